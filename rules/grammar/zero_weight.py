from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.entries import Entries
from ucslint.wording import quote

from ._examples import SENTENCE, grammar


@rule(
    "grammar/zero-weight",
    on=Entries,
    severity="warning",
    yields_to=["plcfrs/syntax", "plcfrs/yield-arity"],
    valid=grammar(SENTENCE),
    invalid=grammar("S NP VP 01 0", at=(1, 12)),
)
def check(entries: Entries) -> Iterator[Batch]:
    """A weight is above zero.

    An entry with weight 0 can never be used in a parse. bitpar allows it, but disco-dop refuses the
    grammar, also for a weight such as `1e-400` that is too small for a double.
    """
    yield entries.weights("zero").report(
        lambda field: f"the weight {quote(field.text)} is zero",
        help="remove the entry, or smooth its weight",
    )
