from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.trees.brackets import OddTree

_CROWDED = Convention(
    "trees share their lines",
    "disco-dop refuses that, and EVALB takes a line for one sentence: put each on its own line",
)


@rule(
    "bracket/shared-line",
    on=OddTree,
    severity="warning",
    valid=Example("a.mrg", "(S (NP Owls) (VP hunt))"),
    invalid=Example("a.mrg", "(NP Owls) (VP hunt)", at=(1, 11)),
)
def check(tree: OddTree) -> Iterator[Finding]:
    """Each tree starts on a line of its own.

    disco-dop refuses two on a line. Either a newline is lost, or the node that joins them.
    """
    if tree.crowded:
        yield tree.finding(
            "a second tree starts on this line",
            help="start it on a new line, or add the root that joins them",
            habit=_CROWDED,
        )
