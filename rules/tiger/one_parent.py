from collections.abc import Iterator

from ucslint import Convention, Finding, Related, rule
from ucslint.model.tiger import TigerGraph

from ._examples import CLAUSE, graph

_SHARING = Convention(
    "nodes have several primary parents",
    "disco-dop and TIGERSearch refuse that: make all edges to a node but one a <secedge>",
    severity="warning",
)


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
    for node, kept, extra in (
        tree.second_parents if tree.second_parents and not tree.repeated_ids() else ()
    ):
        yield tree.finding(
            f"the node {tree.name(node)} has two primary parents",
            node=node,
            span=extra,
            help="remove one edge, or make it a <secedge>",
            related=[Related(kept, "the other edge")],
            habit=_SHARING,
        )
