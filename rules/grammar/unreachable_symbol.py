from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import quote

from ._examples import SENTENCE, grammar


@rule(
    "grammar/unreachable-symbol",
    on=Grammar,
    severity="warning",
    formats=["plcfrs", "pcfg"],
    valid=grammar("ROOT S 0 1", SENTENCE),
    invalid=grammar("ROOT S 0 1", SENTENCE, "PP NP NP 01 1", at=(3, 1)),
)
def check(grammar: Grammar) -> Iterator[Batch]:
    """Each nonterminal can be reached from the start symbol.

    The rules of an unreachable symbol are never used, so its name is misspelt, or the rule that
    uses it is lost. Symbols that are unreachable only because it is are not reported.
    """
    if grammar.symbols and (start := grammar.symbols.start):
        advice = "remove its rules, or add the one that uses it"
        if start.origin == "inferred":
            advice += "; if the start symbol is another, set `start-symbol` in the configuration"
        yield grammar.symbols.unreachable().report(
            lambda field: (
                f"{quote(field.text)} cannot be reached from the start symbol {quote(start.name)}"
            ),
            help=advice,
        )
