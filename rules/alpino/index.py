from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.wording import quote

from ._examples import JAGEN, REFERENCE, UILEN, document


@rule(
    "alpino/index",
    on=AlpinoTree,
    valid=document(f'{UILEN} index="1"', JAGEN, REFERENCE),
    invalid=document(UILEN, JAGEN, REFERENCE, at=(5, 1)),
)
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """Each `index` is on exactly one full node, which has a word or children.

    The other nodes with that index stand for it. Without a full node, disco-dop fails with a bare
    KeyError; with two, they are ambiguous.
    """
    for index, nodes in tree.indexed().items():
        full = [node for node in nodes if not tree.is_reference(node)]
        # If the word with this index is lost, `alpino/positions` reports that.
        if not full and not (tree.lost_tags or tree.coverage().missing):
            yield tree.finding(
                f"no full node has the index {quote(index)}",
                node=nodes[0],
                help="give the index to the node that this one stands for",
            )
        for node in full[1:] if full[1:] and not tree.repeated_ids() else ():
            twin = Related(tree.node_span(full[0]), "the first")
            yield tree.finding(
                f"two full nodes have the index {quote(index)}",
                node=node,
                help="give one of them another index",
                related=[twin],
            )
