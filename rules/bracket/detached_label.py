from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.findings.finding import Counted
from ucslint.model.trees.brackets import DetachedLabels

_SPACED = Convention(
    'a space stands between "(" and the label or first word',
    "disco-dop and EVALB take what follows the space for a word, and the node for unlabelled",
)
_NUMBERED = Convention(
    "the nodes are numbered, as in CorpusSearch's output",
    "other programs take the number for the label: search again with print_indices: false",
)


@rule(
    "bracket/detached-label",
    on=DetachedLabels,
    severity="warning",
    formats=["bracket"],
    valid=Example("a.mrg", "(S (NP Owls) (VP hunt))"),
    invalid=Example("a.mrg", "( S ( NP Owls ) ( VP hunt ) )", at=(1, 1)),
)
def check(labels: DetachedLabels) -> Iterator[Counted]:
    """A label touches its bracket: `(NP`, and not `( NP` or `(2 NP`.

    Where the first trees of a file put a space or a node number before their labels, the labels are
    read all the same. If most trees do, that is one note. A single such space in another file is
    `bracket/unlabelled-node`.
    """
    habit, what = (_NUMBERED, "number") if labels.are_numbered else (_SPACED, "space")
    message, advice = f'a {what} stands between "(" and the label', f"remove the {what}"
    findings = (Finding(message, span, help=advice, habit=habit) for span in labels.spans())
    yield Counted(habit, labels.number, findings)
