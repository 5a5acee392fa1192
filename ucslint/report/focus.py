"""Choosing what a drawing shows: the nodes around the fault, and the rest folded into words."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from ucslint.report.outline import Outline
from ucslint.report.safety import plain

MOST_NODES = 600
ELLIPSIS = "\N{HORIZONTAL ELLIPSIS}"

_LONGEST_PATH = 4
_LONGEST_NAME = 16


class Omitted(NamedTuple):
    """Neighbouring children for which there is no room: the `first` one, and how `many`."""

    parent: int
    first: int
    many: int

    @property
    def text(self) -> str:
        return f"({self.many:,} more)"


class Focus:
    """The part of an outline that is drawn.

    A node is `open` if its children are drawn, at most `keep` of them. The outline's
    centre is open, and so are the nodes up to `reach` steps from it. `shown` has all drawn nodes
    from the `top` down. One that is not open is folded: only its words are drawn below it.
    """

    def __init__(self, outline: Outline, reach: int = 0, keep: int = MOST_NODES) -> None:
        self.outline = outline
        self.reach = 0
        centre = outline.centre
        self.open = set(centre)
        self._widen(reach, keep)
        self.top = centre[-1]
        while self.top != outline.root and outline.parents[self.top] in self.open:
            self.top = outline.parents[self.top]
        if outline.children[outline.root] == [self.top]:
            self.top = outline.root
            self.open.add(self.top)
        self.shown = [self.top]
        self.omitted: list[Omitted] = []
        towards_mark = {*centre, *outline.named, *islice(outline.above(centre[-1]), len(self.open))}
        for node in self.shown:
            if node in self.open:
                self.shown += self._kept(node, keep, towards_mark)

    @property
    def is_whole(self) -> bool:
        is_cut = self.top != self.outline.root or self.omitted
        return not (is_cut or any(map(self.is_folded, self.shown)))

    def is_folded(self, node: int) -> bool:
        return node not in self.open and bool(self.outline.children[node])

    def path(self) -> str:
        """The labels above the part that is drawn, as in "under S > VP"."""
        labels = (self.outline.labels[node] for node in self.outline.above(self.top))
        names = list(islice(filter(None, labels), _LONGEST_PATH + 1))
        nearest = [shortened(name, _LONGEST_NAME) for name in reversed(names[:_LONGEST_PATH])]
        steps = [ELLIPSIS, *nearest] if len(names) > _LONGEST_PATH else nearest
        return f"under {' > '.join(steps)}" if steps else ""

    def _widen(self, reach: int, keep: int) -> None:
        outline = self.outline
        edge = list(self.open)
        size = sum(min(len(outline.children[node]), keep) for node in edge)
        while self.reach < reach:
            above = (outline.parents[node] for node in edge if node != outline.root)
            below = (child for node in edge for child in outline.children[node])
            near = {*above, *below} - self.open
            edge = [node for node in near if outline.children[node]]
            size += sum(min(len(outline.children[node]), keep) for node in edge)
            if not edge or size > MOST_NODES:
                return
            self.open.update(edge)
            self.reach += 1

    def _kept(self, node: int, keep: int, towards_mark: set[int]) -> list[int]:
        """The children nearest to the one that leads to the mark, or else those at both ends."""
        children = self.outline.children[node]
        if len(children) <= keep + 1:
            return children
        parents, places = self.outline.parents, self.outline.place_among_sisters
        wanted = [places[each] for each in towards_mark if each in places and parents[each] == node]
        anchors = wanted or [0, len(children) - 1]
        near = {n for at in anchors for n in range(max(at - keep, 0), at + keep + 1)}
        nearest = sorted(
            (n for n in near if n < len(children)),
            key=lambda n: (min(abs(n - at) for at in anchors), n),
        )
        kept, start = [], 0
        for index in (*sorted(nearest[: max(keep, len(wanted))]), len(children)):
            if index - start > 1:
                self.omitted.append(Omitted(node, children[start], index - start))
                start = index
            kept += children[start : index + 1]
            start = index + 1
        return kept


def shortened(text: str, room: int) -> str:
    """Text from a file, made plain and cut to `room` terminal cells."""
    text = plain(text[: 4 * room + 1])
    return text if cell_len(text) <= room else set_cell_size(text, room - 1).rstrip() + ELLIPSIS


def phrase(forms: Sequence[str], room: int) -> str:
    """Some words as running text. If they take more room, the middle ones are left out."""
    text = plain(" ".join(forms[: room + 1]))
    if cell_len(text) <= room:
        return text
    for end in (f" {ELLIPSIS} {plain(forms[-1])}", f" {ELLIPSIS}"):
        for count in range(min(len(forms) - len(end.split()), room // 2), 0, -1):
            if cell_len(start := plain(" ".join(forms[:count]))) + cell_len(end) <= room:
                return start + end
    return shortened(" ".join(forms[: room + 1]), room)
