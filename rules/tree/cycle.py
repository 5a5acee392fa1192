from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.trees.tree import LinkedTree
from ucslint.wording import listing

from ..export._examples import HUNT, OWLS, VALID, sentence


@rule(
    "tree/cycle",
    on=LinkedTree,
    formats=["export", "tiger"],
    valid=VALID,
    invalid=sentence(OWLS, HUNT, "#500 S -- OC 501", "#501 VP -- OC 500", at=(5, 1)),
)
def check(tree: LinkedTree) -> Iterator[Finding]:
    """No node is its own ancestor.

    Such nodes never reach the root, and disco-dop silently leaves their words out of the tree.
    """
    cycles = tree.cycles()
    for cycle in cycles if cycles and not tree.repeated_ids() else ():
        # Parents are usually listed after their children, so the last node's link is the odd one.
        node = max(cycle)
        message = f"the nodes {listing(map(tree.name, cycle))} are each other's ancestors"
        if len(cycle) == 1:
            message = f"the node {tree.name(node)} is its own parent"
        related = (
            [Related(tree.node_span(tree.parents[node]), "its parent")] if len(cycle) > 1 else []
        )
        yield tree.finding(message, node=node, help="attach one of them higher up", related=related)
