from collections.abc import Iterator

from ucslint import Fault, Finding, Habit, rule
from ucslint.findings.finding import Counted
from ucslint.model.trees.tiger import TigerGraph
from ucslint.wording import quote

from ._examples import CLAUSE, graph

_MISREAD = "disco-dop refuses such a sentence: for that, attach them to a virtual root"
# Not every sentence has punctuation, so a smaller share than usual makes this a convention.
_PUNCTUATION = Habit("punctuation is left unattached", _MISREAD, fewest=1, share=0.4)


def _finding(tree: TigerGraph, node: int, habit: Habit) -> Finding:
    message = f"the node {tree.name(node)} is not attached to the tree"
    return tree.finding(message, node=node, help="add an edge to it", habit=habit)


@rule(
    "tiger/unattached",
    on=TigerGraph,
    severity="warning",
    valid=graph(CLAUSE),
    invalid=graph('<nt id="s1_500" cat="S"><edge idref="s1_1"/></nt>', at=(3, 1)),
)
def check(tree: TigerGraph) -> Iterator[Finding | Counted]:
    """Each node but the root has an edge to it.

    Some corpora leave punctuation unattached, but disco-dop refuses such a sentence. Attach the
    node to the root, or to a virtual root above it.
    """
    if tree.parents.count(-1) == 1 and tree.root is not None and tree.parents[tree.root] < 0:
        return
    if tree.lost_tags or not tree.is_intact() or tree.childless():
        return
    marks = []
    for node in tree.roots():
        if node == tree.root:
            continue
        if tree.is_punctuation(node):
            marks.append(node)
        else:
            what = f"nodes labelled {quote(tree.labels[node])} are left unattached"
            yield _finding(tree, node, Fault(what, _MISREAD))
    if marks:
        yield Counted(_PUNCTUATION, len(marks), (_finding(tree, n, _PUNCTUATION) for n in marks))
