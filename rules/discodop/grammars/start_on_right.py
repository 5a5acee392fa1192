from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import quote

from ...grammar._examples import SENTENCE, grammar


@rule(
    "discodop/start-on-right",
    on=Grammar,
    severity="warning",
    formats=["plcfrs", "pcfg"],
    valid=grammar("ROOT S 0 1", SENTENCE, "S S S 01 1"),
    invalid=grammar("ROOT S 0 1", SENTENCE, "S ROOT S 01 1", at=(3, 3)),
)
def check(grammar: Grammar) -> Iterator[Batch]:
    """The start symbol is on no right-hand side.

    disco-dop refuses such a grammar. Add a new start symbol with one rule, to the old one.
    """
    if grammar.symbols:
        yield grammar.symbols.start_on_the_right().report(
            lambda field: (
                f"disco-dop does not load a grammar with its start symbol {quote(field.text)} on "
                "a right-hand side"
            ),
            help="add a root above it, or set `start-symbol` in the configuration",
            group="start",
        )
