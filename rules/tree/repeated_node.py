from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.trees.tree import LinkedTree
from ucslint.wording import quote

from ..export._examples import CLAUSE, HUNT, OWLS, VALID, sentence


@rule(
    "tree/repeated-node",
    on=LinkedTree,
    formats=["export", "tiger", "alpino", "alpinocompact"],
    valid=VALID,
    invalid=sentence(OWLS, HUNT, CLAUSE, "#500 NP -- -- 0", at=(5, 1)),
)
def check(tree: LinkedTree) -> Iterator[Finding]:
    """No two nodes of a sentence have the same id.

    A reference to it is ambiguous, and disco-dop gives both nodes the same children.
    """
    for node, twin in tree.repeated_ids():
        yield tree.finding(
            f"the id {quote(tree.ids[node] or '')} is given to two nodes",
            node=node,
            help="give this node an id of its own",
            related=[Related(tree.node_span(twin), "first used here")],
        )
