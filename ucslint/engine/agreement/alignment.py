"""Aligning two lists of sentences in near-linear time.

`difflib` is quadratic where sentences recur, and on lists that have little in common.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ucslint.model.subsequence import longest_sorted

# After a difference, how many sentences to try skipping in each list, the fewest first.
_STEPS = sorted(product(range(4), repeat=2), key=lambda step: (sum(step), max(step)))
_LONG_RUN = 50
_MAX_MISSES = 30


class Stretch(NamedTuple):
    """Sentences of the two lists that stand in the same place. One side may have none."""

    ours: range
    theirs: range


def differences(ours: Sequence[Hashable], theirs: Sequence[Hashable]) -> Iterator[Stretch]:
    """The stretches in which the two lists differ."""
    a = b = 0
    for end_a, end_b in (*_anchors(ours, theirs), (len(ours), len(theirs))):
        if a < end_a or b < end_b:
            yield from _walk(ours, theirs, a, b, end_a, end_b)
        a, b = end_a + 1, end_b + 1


def pairs(
    stretch: Stretch, ours: Sequence[str], theirs: Sequence[str]
) -> Iterator[tuple[Stretch, bool]]:
    """Cut a difference into pairs of sentences that are alike, marked True, and the rest."""
    own, other = stretch
    ahead = list(_alike(own, other, ours, theirs))
    if ahead:
        own, other = range(ahead[-1][0] + 1, own.stop), range(ahead[-1][1] + 1, other.stop)
    behind = list(_alike(own[::-1], other[::-1], ours, theirs))
    a, b = stretch.ours.start, stretch.theirs.start
    for end_a, end_b in (*ahead, *reversed(behind), (own.stop, other.stop)):
        if a < end_a or b < end_b:
            yield Stretch(range(a, end_a), range(b, end_b)), False
        a, b = end_a + 1, end_b + 1
        if end_a < own.stop:
            yield Stretch(range(end_a, a), range(end_b, b)), True


def _anchors(ours: Sequence[Hashable], theirs: Sequence[Hashable]) -> list[tuple[int, int]]:
    """The longest chain of unique sentences that are in the same order in both lists."""
    own, other = Counter(ours), Counter(theirs)
    places = {each: b for b, each in enumerate(theirs) if other[each] == 1 == own[each]}
    found = [(a, places[each]) for a, each in enumerate(ours) if each in places]
    return [found[index] for index in longest_sorted(b for _, b in found)]


def _walk(
    ours: Sequence[Hashable], theirs: Sequence[Hashable], a: int, b: int, end_a: int, end_b: int
) -> Iterator[Stretch]:
    """The differences between two anchors. Each ends where the lists agree again."""
    while a < end_a and b < end_b and ours[end_a - 1] == theirs[end_b - 1]:
        end_a, end_b = end_a - 1, end_b - 1

    def run(step: tuple[int, ...]) -> int:
        i, j = a + step[0], b + step[1]
        most = min(_LONG_RUN, end_a - i, end_b - j)
        return next((n for n in range(most) if ours[i + n] != theirs[j + n]), max(most, 0))

    def nearest() -> tuple[int, ...]:
        own: dict[Hashable, int] = {}
        other: dict[Hashable, int] = {}
        for n in range(max(end_a - a, end_b - b)):
            if a + n < end_a and own.setdefault(ours[a + n], n) == n and ours[a + n] in other:
                return n, other[ours[a + n]]
            if b + n < end_b and other.setdefault(theirs[b + n], n) == n and theirs[b + n] in own:
                return own[theirs[b + n]], n
        return end_a - a, end_b - b

    while a < end_a or b < end_b:
        if a < end_a and b < end_b and ours[a] == theirs[b]:
            a, b = a + 1, b + 1
            continue
        step = max(_STEPS, key=run)
        if not run(step):
            step = nearest()
        yield Stretch(range(a, a + step[0]), range(b, b + step[1]))
        a, b = a + step[0], b + step[1]


def _alike(
    own: range, other: range, ours: Sequence[str], theirs: Sequence[str]
) -> Iterator[tuple[int, int]]:
    """Pair similar sentences from the start of two ranges, until many in a row find no match."""
    misses = 0
    while own and other and misses < _MAX_MISSES:
        steps = ((i, j) for i, j in _STEPS if i < len(own) and j < len(other))
        # Take the most similar pair, since in a repetitive corpus the first may be wrong.
        best, (i, j) = 0.0, (0, 0)
        for step in steps:
            likeness = _likeness(ours[own[step[0]]], theirs[other[step[1]]])
            if likeness > best:
                best, (i, j) = likeness, step
            if best > 0.5 and len(own) == len(other):
                break
        if best > 0.5:
            yield own[i], other[j]
            own, other, misses = own[i + 1 :], other[j + 1 :], 0
        else:
            own, other, misses = own[1:], other[1:], misses + 1


def _likeness(one: str, other: str) -> float:
    a, b = set(one.casefold().split()), set(other.casefold().split())
    return 2 * len(a & b) / (len(a) + len(b))
