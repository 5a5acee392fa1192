from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.entries import Entries
from ucslint.wording import quote

from ._examples import SENTENCE, grammar


@rule(
    "grammar/weight",
    on=Entries,
    yields_to=["plcfrs/syntax"],
    valid=grammar(SENTENCE),
    invalid=grammar("S NP VP 01 1/0", at=(1, 12)),
)
def check(entries: Entries) -> Iterator[Batch]:
    """A weight is a finite number that is not negative.

    It may be an integer, a decimal with or without an exponent, a fraction or a hexadecimal float.
    Weights are normalized on loading, so one `nan` or `inf` spoils all rules of its symbol.
    """
    advice = "write a count or a probability, such as 3, 0.5 or 1e-3"
    yield entries.weights("unreadable").report(
        lambda field: f"the weight {quote(field.text)} is not a number", help=advice
    )
    yield entries.weights("padded").report(
        lambda _: "a space follows the weight", help="remove it", group="padded"
    )
    yield entries.weights("non-finite").report(
        lambda field: f"the weight {quote(field.text)} is not finite", help=advice
    )
    yield entries.weights("over zero").report(
        lambda field: f"the weight {quote(field.text)} divides by zero", help=advice
    )
    yield entries.weights("negative").report(
        lambda field: f"the weight {quote(field.text)} is negative",
        help="write the probability itself, not its logarithm",
    )
