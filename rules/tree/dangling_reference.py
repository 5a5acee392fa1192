from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ucslint import Finding, Related, Span, rule
from ucslint.model.graph import Numbering
from ucslint.model.trees.tiger import TigerGraph
from ucslint.model.trees.tree import LinkedTree
from ucslint.wording import listing, quote

from ..export._examples import CLAUSE, HUNT, VALID, sentence


@rule(
    "tree/dangling-reference",
    on=LinkedTree,
    formats=["export", "tiger"],
    valid=VALID,
    invalid=sentence("Owls NNS -- SB 501", HUNT, CLAUSE, at=(2, 16)),
)
def check(tree: LinkedTree) -> Iterator[Finding]:
    """Each parent, `idref`, `root` and secondary edge names a node of its sentence.

    disco-dop fails with a bare KeyError. A missing node is reported once, however many references
    it has. The finding is where the node belongs, if the numbers of the others show that, and
    otherwise at the first reference.
    """
    if not tree.dangling or tree.repeated_ids():
        return
    known = listing(filter(None, tree.ids)) or "none"
    places = _places(tree)
    for id, role, span, node in {each.id: each for each in reversed(tree.dangling)}.values():
        if (place := places.get(id)) is None:
            message = f"the {role} {quote(id)} is not a node of this sentence"
            advice = f"add that node, or name one of: {known}"
            yield tree.finding(message, node=node, span=span, help=advice)
        else:
            finding = tree.finding(
                f"the sentence has no node {quote(id)}, which belongs here",
                node=node,
                span=place,
                help="restore that node or its id, or else correct the reference",
                related=[Related(span, f"named as the {role}")],
            )
            yield replace(finding, anchor=span.line)


def _places(tree: LinkedTree) -> dict[str, Span]:
    lost: dict[str, Span] = {}
    unnamed = set(tree.childless())
    if isinstance(tree, TigerGraph):
        lost, unnamed = tree.lost_ids(), set(tree.roots()) - {tree.root}
    numbering = Numbering(tree.ids, unnamed)
    counts = Counter(each.id for each in tree.dangling)
    nodes = {id: numbering.place_of(id, count) for id, count in counts.items()}
    return {id: tree.node_span(node) for id, node in nodes.items() if node is not None} | lost
