from collections.abc import Iterator, Mapping

from ucslint import Batch, Finding, rule
from ucslint.model.change import Differences

from ._texts import TREES, changed


@rule(
    "change/annotation",
    on=Differences,
    severity="note",
    enabled=False,
    valid=changed(TREES.replace(" (VP", "\n   (VP")),
    invalid=changed(TREES.replace("NNS Bats", "NNPS Bats"), at=(2, 12)),
)
def check(differences: Differences) -> Iterator[Batch]:
    """Each node, token or cell that has another value or parent is listed for review.

    `--show-changes` turns this on, with `--since` or with `--against`. Layout, order and
    compression make no difference. These notes are shown without `--notes`.
    """

    def describe(index: int, texts: Mapping[int, str]) -> Finding:
        difference = differences.describe(index, texts[differences.lines[index]])
        there = "in the other file" if differences.is_against else "before the change"
        return difference.places.finding(difference.message, there=there)

    yield Batch(differences.lines, describe)
