"""Grew's conditions on where nodes and edges stand, as arithmetic on positions.

Each function takes numbers or columns of numbers, so it uses `&` and `|`, not `and` and `or`.
"""

import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from ucslint.patterns.grew.request import Order

SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    "≤": operator.le,
    ">=": operator.ge,
    "≥": operator.ge,
}


class Measure(NamedTuple):
    """A number that follows from the positions of some nodes."""

    nodes: tuple[str, ...]
    of: Callable[..., Any]


DISTANCES: dict[str, Callable[[Any, Any], Any]] = {
    "length": lambda one, other: abs(other - one),
    "delta": lambda one, other: other - one,
}


def compared(left: Measure, sign: str, right: Measure) -> Order:
    holds, cut = SIGNS[sign], len(left.nodes)
    return Order(
        (*left.nodes, *right.nodes),
        lambda *positions: holds(left.of(*positions[:cut]), right.of(*positions[cut:])),
    )


def is_between(node: Any, source: Any, target: Any) -> Any:
    first, last = _ends(source, target)
    return (first < node) & (node < last)


def are_disjoint(*ends: Any) -> Any:
    """Two edges that share only an end are disjoint."""
    (first, last), (other_first, other_last) = _ends(*ends[:2]), _ends(*ends[2:])
    return (last <= other_first) | (other_last <= first)


def is_covered(*ends: Any) -> Any:
    """The first edge lies under the second, with which it may share one end."""
    (first, last), (other_first, other_last) = _ends(*ends[:2]), _ends(*ends[2:])
    is_shorter = last - first < other_last - other_first
    overlaps = (other_first < last) & (first < other_last)
    return (other_first <= first) & (last <= other_last) & is_shorter & overlaps


def cross(*ends: Any) -> Any:
    (first, last), (other_first, other_last) = _ends(*ends[:2]), _ends(*ends[2:])
    starts_first = (first < other_first) & (other_first < last) & (last < other_last)
    starts_second = (other_first < first) & (first < other_last) & (other_last < last)
    return starts_first | starts_second


def _ends(one: Any, other: Any) -> tuple[Any, Any]:
    """The smaller and the larger. `min` and `max` would not work on columns."""
    first = (one + other - abs(one - other)) // 2
    return first, one + other - first
