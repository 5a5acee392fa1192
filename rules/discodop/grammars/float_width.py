from collections.abc import Iterator
from dataclasses import replace

from ucslint import Finding, rule
from ucslint.model.grammars.probs import Weights
from ucslint.wording import quote

from ...probs._examples import archive


@rule(
    "discodop/float-width",
    on=Weights,
    severity="warning",
    valid=archive(1, 1, 1),
    invalid=archive(1, 1, 1, dtype="<f4", at=(1, 1)),
)
def check(weights: Weights) -> Iterator[Finding]:
    """Alternative weights are float64.

    disco-dop fails on any other float, but only once that model is selected.
    """
    if weights.is_float_vector and weights.dtype != "<f8":
        message = (
            f"disco-dop cannot use the array {quote(weights.name)}, "
            f"whose type is {quote(weights.dtype)}"
        )
        yield replace(weights.finding(message, "store it as float64"), group="width")
