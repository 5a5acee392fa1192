"""The relations of TGrep2, as arithmetic on where two nodes stand.

None of them looks at pairs of nodes, so none costs more than sorting. The same formulas serve the
columns of a block and the single nodes of an example.
"""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, Protocol

# Larger than any place, so that `group * _GROUP + place` sorts by group and then by place.
_GROUP = 1 << 31


class Position(Protocol):
    """Where a node is in its tree: numbers for one node, or columns of numbers for several."""

    id: Any
    parent: Any  # the roots of a sentence share a virtual parent
    sister: Any  # the next sister, or a value that is no node's id
    place: Any  # its number in preorder
    end: Any  # the place after its last descendant
    leaf_end: Any  # the place after its first leaf
    next_leaf_end: Any  # the `leaf_end` of the next node to its right in the sentence, or 0
    rank: Any  # its number in the order of first words: its place, unless branches cross
    sentence: Any


class Same(NamedTuple):
    """A and B are related if these two of their values are equal."""

    of_a: str
    of_b: str


class InRange(NamedTuple):
    """A and B are related if B's `point` is in the half-open range of A's `bounds`."""

    bounds: Callable[[Position], tuple[Any, Any]]
    point: Callable[[Position], Any]


class Relation(NamedTuple):
    """The pairs that pass `test`, minus those that pass `excluding`, which must be a subset."""

    kind: Literal["child", "descendant", "sister", "order"]
    test: Same | InRange
    excluding: InRange | None = None


def _later_with_same(group: str, order: str = "place") -> InRange:
    def bounds(a: Position) -> tuple[Any, Any]:
        start = getattr(a, group) * _GROUP
        return start + getattr(a, order) + 1, start + _GROUP

    return InRange(bounds, lambda b: getattr(b, group) * _GROUP + getattr(b, order))


_BELOW = InRange(lambda a: (a.place + 1, a.end), lambda b: b.place)
_LEFT_EDGE = InRange(lambda a: (a.place + 1, a.leaf_end), lambda b: b.place)
_SAME_PARENT = InRange(lambda a: (a.parent, a.parent + 1), lambda b: b.parent)
_ITSELF = InRange(lambda a: (a.id, a.id + 1), lambda b: b.id)

CHILD = Relation("child", Same("id", "parent"))

# Each key is the operator of a relation and that of its converse.
RELATIONS = {
    ("<", ">"): CHILD,
    ("<<", ">>"): Relation("descendant", _BELOW),
    ("<<,", ">>,"): Relation("descendant", _LEFT_EDGE),
    ("<<`", ">>`"): Relation("descendant", _later_with_same("end")),
    (".", ","): Relation("order", Same("next_leaf_end", "leaf_end")),
    ("..", ",,"): Relation("order", _later_with_same("sentence", "rank"), excluding=_BELOW),
    ("$.", "$,"): Relation("sister", Same("sister", "id")),
    ("$..", "$,,"): Relation("sister", _later_with_same("parent")),
    ("$", "$"): Relation("sister", _SAME_PARENT, excluding=_ITSELF),
}
