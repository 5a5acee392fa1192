"""Finding cycles and lost nodes in graphs where each node has at most one parent."""

from collections.abc import Container, Sequence
from operator import itemgetter

__all__ = ["Numbering"]

_FIRST_NUMBERS = (1, 500)  # the numbers of the first word and the first phrase


def cycles(parents: Sequence[int]) -> list[list[int]]:
    """Each cycle, starting at its node with the lowest index. A negative parent means none."""
    if _all_reach_a_root(parents):
        return []
    walk_of = [-1] * len(parents)
    found = []
    for start in range(len(parents)):
        node = start
        while node >= 0 and walk_of[node] < 0:
            walk_of[node] = start
            node = parents[node]
        if node >= 0 and walk_of[node] == start:
            cycle = [node]
            while parents[cycle[-1]] != node:
                cycle.append(parents[cycle[-1]])
            lowest = cycle.index(min(cycle))
            found.append(cycle[lowest:] + cycle[:lowest])
    return found


def _all_reach_a_root(parents: Sequence[int]) -> bool:
    """A quick test for no cycles, by pointer jumping: each round doubles the steps gone up."""
    if not parents or min(parents) < -1:
        return False
    above: Sequence[int] = (*parents, -1)
    for _ in range(len(parents).bit_length()):
        above = itemgetter(*above)(above)
        if above.count(-1) == len(above):
            return True
    return False


class Numbering:
    """Where a lost node belongs, in a sentence whose ids end in consecutive numbers.

    `unnamed` are the nodes that nothing refers to.
    """

    def __init__(self, ids: Sequence[str | None], unnamed: Container[int]) -> None:
        self._numbered = [_numbered(id or "") for id in ids]
        self._node_of = {each: node for node, each in enumerate(self._numbered) if each}
        self._unnamed = unnamed

    def place_of(self, id: str, references: int) -> int | None:
        """The node that has taken the place of `id`, or stands next to it.

        None if nothing shows that a node is lost, so that the reference itself may be wrong.
        """
        if (lost := _numbered(id)) is None:
            return None
        before, after = self._neighbours(lost)
        for node in (None if before is None else before + 1, None if after is None else after - 1):
            if node is not None and node in self._unnamed and self._is_odd(node):
                return node
        if after is not None and (before is not None or lost[1] in _FIRST_NUMBERS):
            return after
        return before if references > 1 else None

    def _neighbours(self, numbered: tuple[str, int]) -> tuple[int | None, int | None]:
        stem, number = numbered
        return self._node_of.get((stem, number - 1)), self._node_of.get((stem, number + 1))

    def _is_odd(self, node: int) -> bool:
        numbered = self._numbered[node]
        return numbered is None or not {node - 1, node + 1}.intersection(self._neighbours(numbered))


def _numbered(id: str) -> tuple[str, int] | None:
    stem = id.rstrip("0123456789")
    return (stem.lstrip("#"), int(id[len(stem) :])) if 0 < len(id) - len(stem) < 10 else None
