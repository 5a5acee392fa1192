from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.grammars.grammar import Grammar

from ._examples import SENTENCE, grammar


@rule(
    "grammar/missing-lexicon",
    on=Grammar,
    severity="note",
    formats=["plcfrs", "pcfg"],
    valid=grammar(SENTENCE),
    invalid=Example("g.rules", "S→NP→VP→01→1", at=(1, 1)),
)
def check(grammar: Grammar) -> Iterator[Finding]:
    """A rules file has its lexicon beside it, under the same stem.

    For `g.rules` that is `g.lex` or `g.lexicon`, compressed or not. Without it, a tag cannot be
    told from a symbol that is not defined.
    """
    if grammar.rules and not grammar.lexicon:
        why = "its lexicon is damaged" if "lexicon" in grammar.paths else "no lexicon was found"
        yield Finding(
            f"{why}, so undefined and unproductive symbols, "
            "the fan-out of tags and the length of alternative weights were not checked",
            Span.at(),
            help="put it beside this file, with the same stem and .lex or .lexicon",
            group="lexicon",
        )
