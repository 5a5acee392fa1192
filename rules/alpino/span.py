from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.trees.alpino import AlpinoTree

from ._examples import JAGEN, UILEN, VALID, document

_WRONG_SPANS = Fault(
    "phrases do not begin and end with their children",
    "queries on word order give wrong answers: work out begin and end again",
)


@rule("alpino/span", on=AlpinoTree, valid=VALID, invalid=document(UILEN, JAGEN, end=3, at=(2, 1)))
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """A phrase begins with its first child and ends with its last.

    A node with only an `index` has the span of the full node. Queries on word order rely on these
    attributes, and give wrong answers if they are stale.
    """
    if tree.has_sound_positions() and not tree.lost_tags:
        for node, begin, end in tree.wrong_spans():
            source = (
                "the node that it stands for has"
                if tree.is_reference(node)
                else "its children have"
            )
            yield tree.finding(
                f"the node {tree.name(node)} has begin {tree.begins[node]} and end "
                f"{tree.ends[node]}, but {source} {begin} and {end}",
                node=node,
                help=f'write begin="{begin}" end="{end}"',
                habit=_WRONG_SPANS,
            )
