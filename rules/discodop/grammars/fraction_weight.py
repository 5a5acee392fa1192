from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.entries import Entries

from ...grammar._examples import grammar


@rule(
    "discodop/fraction-weight",
    on=Entries,
    severity="warning",
    valid=grammar("S NP VP 01 0.667"),
    invalid=grammar("S NP VP 01 2/3", at=(1, 12)),
)
def check(entries: Entries) -> Iterator[Batch]:
    """Weights are not fractions.

    The manual shows them, but disco-dop keeps the numerator and ignores the rest. That is harmless
    only if all weights of a symbol have the same denominator. Write counts or decimals.
    """
    yield entries.weights("fraction").report(
        lambda field: (
            f"disco-dop reads the weight {field.text[:40]} as {field.text.partition('/')[0][:40]}"
        ),
        help="write a count or a decimal",
        group="fractions",
    )
