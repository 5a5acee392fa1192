from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.wording import quote

from ._examples import JAGEN, REFERENCE, UILEN, document

_LEFT_OVER = Fault(
    "nodes have an index that nothing refers to", "a query that follows the index finds nothing"
)


@rule(
    "alpino/unused-index",
    on=AlpinoTree,
    severity="warning",
    valid=document(f'{UILEN} index="1"', JAGEN, REFERENCE),
    invalid=document(f'{UILEN} index="1"', JAGEN, at=(3, 1)),
)
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """Another node refers to each full node that has an `index`.

    An index without a reference is left when the referring node was deleted, and its relation is
    lost with it.
    """
    alone = [(index, nodes[0]) for index, nodes in tree.indexed().items() if len(nodes) == 1]
    # A reference with a mistyped or lost index has a finding of its own.
    if alone and not (tree.lost_tags or tree.childless() or tree.unresolved()):
        for index, node in alone:
            yield tree.finding(
                f"no node refers to the index {quote(index)}",
                node=node,
                help="restore the node that stood for this one, or remove the index",
                habit=_LEFT_OVER,
            )
