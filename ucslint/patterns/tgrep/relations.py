"""The relations of TGrep2, as arithmetic on where two nodes stand.

None of them looks at pairs of nodes, so none costs more than sorting. The same formulas serve the
columns of a block and the single nodes of an example.
"""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, Protocol

# More than any place, so that a group and a place make one number.
_GROUP = 1 << 31


class Standing(Protocol):
    """Where a node stands, or where some do."""

    id: Any
    parent: Any  # the roots of a sentence share one that is no node
    sister: Any  # the next one, or no node
    place: Any  # its number when each node comes before its children
    end: Any  # the place after its last descendant
    leaf_end: Any  # the place after its first leaf
    next_leaf_end: Any  # that of the first node that follows it in its sentence, or 0
    rank: Any  # its number in the order of first words: its place, unless branches cross
    sentence: Any


class Same(NamedTuple):
    """A and B are related if these two of their values are equal."""

    of_a: str
    of_b: str


class Stretch(NamedTuple):
    """B counts for A if its `point` is from the first of A's `bounds` to before the second."""

    bounds: Callable[[Standing], tuple[Any, Any]]
    point: Callable[[Standing], Any]


class Relation(NamedTuple):
    """`but` holds for some of the pairs that pass the `test`, and takes them out again."""

    kind: Literal["child", "descendant", "sister", "order"]
    test: Same | Stretch
    but: Stretch | None = None


def _later_with_same(group: str, order: str = "place") -> Stretch:
    def bounds(a: Standing) -> tuple[Any, Any]:
        start = getattr(a, group) * _GROUP
        return start + getattr(a, order) + 1, start + _GROUP

    return Stretch(bounds, lambda b: getattr(b, group) * _GROUP + getattr(b, order))


_BELOW = Stretch(lambda a: (a.place + 1, a.end), lambda b: b.place)
_LEFT_EDGE = Stretch(lambda a: (a.place + 1, a.leaf_end), lambda b: b.place)
_SAME_PARENT = Stretch(lambda a: (a.parent, a.parent + 1), lambda b: b.parent)
_ITSELF = Stretch(lambda a: (a.id, a.id + 1), lambda b: b.id)

CHILD = Relation("child", Same("id", "parent"))

# By their signs, and those of their converses.
RELATIONS = {
    ("<", ">"): CHILD,
    ("<<", ">>"): Relation("descendant", _BELOW),
    ("<<,", ">>,"): Relation("descendant", _LEFT_EDGE),
    ("<<`", ">>`"): Relation("descendant", _later_with_same("end")),
    (".", ","): Relation("order", Same("next_leaf_end", "leaf_end")),
    ("..", ",,"): Relation("order", _later_with_same("sentence", "rank"), but=_BELOW),
    ("$.", "$,"): Relation("sister", Same("sister", "id")),
    ("$..", "$,,"): Relation("sister", _later_with_same("parent")),
    ("$", "$"): Relation("sister", _SAME_PARENT, but=_ITSELF),
}
