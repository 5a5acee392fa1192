from collections.abc import Iterator
from dataclasses import replace

from ucslint import Finding, rule
from ucslint.model.grammars.probs import Weights
from ucslint.wording import plural, quote

from ._examples import archive


@rule("probs/values", on=Weights, valid=archive(1, 0.5, 1), invalid=archive(1, -0.5, 1, at=(1, 1)))
def check(weights: Weights) -> Iterator[Finding]:
    """Each value is finite and positive.

    The parser takes its logarithm without a check, and without normalizing.
    """
    if weights.first_unfit is not None:
        index, value = weights.first_unfit
        message = (
            f"the array {quote(weights.name)} has {plural(weights.unfit, 'value')} that cannot be "
            f"a weight, first {value} at index {index}"
        )
        advice = (
            "store the probabilities themselves, not their logarithms"
            if value < 0
            else "estimate the weights again with smoothing, so that each is finite and above 0"
        )
        yield replace(weights.finding(message, advice), size=weights.unfit)
