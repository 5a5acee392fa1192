from collections.abc import Iterator

from ucslint import Convention, Fault, Finding, Habit, Related, rule
from ucslint.model.trees.tiger import TigerGraph

from ._examples import CLAUSE, graph

_SHARING: Habit = Convention(
    "nodes have several primary parents",
    "disco-dop and TIGERSearch refuse that: make all edges to a node but one a <secedge>",
    severity="warning",
)
_DOUBLED = Fault("edges are written twice", "remove the copies")


@rule(
    "tiger/one-parent",
    on=TigerGraph,
    valid=graph(CLAUSE),
    invalid=graph(CLAUSE.removesuffix("</nt>"), '<edge idref="s1_1"/></nt>', at=(6, 1)),
)
def check(tree: TigerGraph) -> Iterator[Finding]:
    """A node has at most one primary edge to it.

    With two, the graph is no tree, and disco-dop refuses it. Make one of them a `<secedge>`.
    """
    if not tree.second_parents or tree.repeated_ids():
        return
    for node, kept, extra in tree.second_parents:
        message = f"the node {tree.name(node)} has two primary parents"
        advice, habit = "remove one edge, or make it a <secedge>", _SHARING
        if extra in tree.doubled_edges:
            message = f"the edge to the node {tree.name(node)} is written twice"
            advice, habit = "remove this copy", _DOUBLED
        yield tree.finding(
            message,
            node=node,
            span=extra,
            help=advice,
            related=[Related(kept, "the other edge")],
            group=_SHARING.what,
            habit=habit,
        )
