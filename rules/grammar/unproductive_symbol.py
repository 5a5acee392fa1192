from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import quote

from ._examples import SENTENCE, grammar


@rule(
    "grammar/unproductive-symbol",
    on=Grammar,
    severity="warning",
    formats=["plcfrs", "pcfg"],
    yields_to=["grammar/unreachable-symbol"],
    valid=grammar(SENTENCE),
    invalid=grammar(SENTENCE, "S PP 0 1", "PP PP NP 01 1", at=(3, 1)),
)
def check(grammar: Grammar) -> Iterator[Batch]:
    """Each nonterminal derives some words.

    If all of its rules are recursive, no derivation from it ends, and their probability is lost.
    Add the rule that ends the recursion.
    """
    if grammar.symbols:
        yield grammar.symbols.unproductive().report(
            lambda field: (
                f"{quote(field.text)} derives no words: "
                "each of its rules leads into a recursion without end"
            ),
            help="add a rule for it that leads to tags",
        )
