"""Choosing what a drawing shows: the nodes around the fault, and the rest folded into words."""

from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from ucslint.report.outline import Outline, Word
from ucslint.report.safety import plain

MOST_NODES = 600
ELLIPSIS = "\N{HORIZONTAL ELLIPSIS}"

_LONGEST_PATH = 4
_LONGEST_NAME = 16


class Omitted(NamedTuple):
    """Neighbouring children for which there is no room."""

    parent: int
    nodes: tuple[int, ...]

    @property
    def text(self) -> str:
        return f"({len(self.nodes):,} more)"


class Focus:
    """The nodes up to `reach` steps from the centre are open, and show `keep` of their children.

    `shown` has those children, and the `top`, each parent before its children. One that is not
    open stands for all below it, which `holders` tells for each node under the top.
    """

    def __init__(self, outline: Outline, reach: int = 0, keep: int = MOST_NODES) -> None:
        self.outline = outline
        self.reach = 0
        self.open = set(outline.centre)
        self._widen(reach, keep)
        self.top = outline.centre[-1]
        while self.top != outline.root and outline.parents[self.top] in self.open:
            self.top = outline.parents[self.top]
        if outline.children[outline.root] == [self.top]:
            self.top = outline.root
            self.open.add(self.top)
        self.shown = [self.top]
        self.omitted: list[Omitted] = []
        self.holders: dict[int, int | Omitted] = {}
        towards_mark = {*outline.centre, *outline.named, *outline.above(outline.centre[-1])}
        for node in self.shown:
            if node in self.open:
                self.holders[node] = node
                self.shown += self._kept(node, keep, towards_mark)
            else:
                self.holders |= dict.fromkeys(outline.under(node), node)
        for each in self.omitted:
            self.holders |= {below: each for node in each.nodes for below in outline.under(node)}

    @property
    def is_whole(self) -> bool:
        return self.top == self.outline.root and len(self.shown) == len(self.holders)

    def is_folded(self, node: int) -> bool:
        return node not in self.open and bool(self.outline.children[node])

    def path(self) -> str:
        """Where the part that is drawn hangs in the whole."""
        labels = (self.outline.labels[node] for node in self.outline.above(self.top))
        names = [label for label in labels if label]
        nearest = [shortened(name, _LONGEST_NAME) for name in names[-_LONGEST_PATH:]]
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
        """The children next to the way to the mark, or else the first and the last."""
        children = self.outline.children[node]
        if len(children) <= keep + 1:
            return children
        wanted = [index for index, child in enumerate(children) if child in towards_mark]
        anchors = wanted or [0, len(children) - 1]
        nearest = sorted(range(len(children)), key=lambda n: min(abs(n - at) for at in anchors))
        kept, start = [], 0
        for index in (*sorted(nearest[: max(keep, len(wanted))]), len(children)):
            if index - start > 1:
                self.omitted.append(Omitted(node, tuple(children[start:index])))
                start = index
            kept += children[start : index + 1]
            start = index + 1
        return kept


def shortened(text: str, room: int) -> str:
    """Text from a file, made plain and cut to so many cells."""
    text = plain(text[: 4 * room + 1])
    return text if cell_len(text) <= room else set_cell_size(text, room - 1).rstrip() + ELLIPSIS


def phrase(words: list[Word], room: int) -> str:
    """Some words as running text. If they take more room, the middle ones are left out."""
    forms = [word.form or "..." for word in words if word.text is not None]
    text = plain(" ".join(forms[: room + 1]))
    if cell_len(text) <= room:
        return text
    for end in (f" {ELLIPSIS} {plain(forms[-1])}", f" {ELLIPSIS}"):
        for count in range(min(len(forms) - len(end.split()), room // 2), 0, -1):
            if cell_len(start := plain(" ".join(forms[:count]))) + cell_len(end) <= room:
                return start + end
    return shortened(" ".join(forms[: room + 1]), room)
