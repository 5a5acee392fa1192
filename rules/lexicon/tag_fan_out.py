from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import quote

_RULES = {"g.rules": "S→VP_2→NP→010→1\nVP_2→VB→JJ→0,1→1"}


@rule(
    "lexicon/tag-fan-out",
    on=Grammar,
    formats=["lexicon"],
    valid=Example("g.lex", "is→VB 1\nJohn→NP 1\nrich→JJ 1", companions=_RULES),
    invalid=Example("g.lex", "is→VB 1→VP_2 1\nJohn→NP 1\nrich→JJ 1", companions=_RULES, at=(1, 9)),
)
def check(grammar: Grammar) -> Iterator[Batch]:
    """A tag is not a discontinuous nonterminal.

    One word cannot fill two components, and disco-dop crashes on loading such an entry.
    """
    if grammar.symbols and grammar.lexicon:
        yield grammar.symbols.wide_tags().report(
            lambda field: (
                f"the tag {quote(field.text)} has fan-out {field.facts['fan_out']} in the rules"
            ),
            help="give the word another tag, since a tag has fan-out 1",
        )
