from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.grammars.probs import Weights
from ucslint.wording import plural, quote

from ._examples import archive


@rule(
    "probs/array",
    on=Weights,
    valid=archive(1, 1, 1),
    invalid=archive(1, 1, 1, dtype="<i8", at=(1, 1)),
)
def check(weights: Weights) -> Iterator[Finding]:
    """Each array is one-dimensional and holds floats.

    An array of objects is a pickle, which runs code when loaded; ucslint never opens one.
    """
    if not weights.is_float_vector:
        found = (
            f"has {plural(len(weights.shape), 'dimension')}"
            if len(weights.shape) != 1
            else f"has the type {quote(weights.dtype)}"
        )
        if weights.dtype.startswith("|O"):
            found = "holds pickled objects"
        yield weights.finding(
            f"the array {quote(weights.name)} {found}", "store a one-dimensional array of float64"
        )
