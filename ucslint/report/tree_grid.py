"""Laying out a tree with its words in the order of the sentence, so that branches may cross."""

from dataclasses import dataclass, field
from itertools import accumulate

from rich.cells import cell_len

from ucslint.report.focus import ELLIPSIS, MOST_NODES, Focus, Omitted, phrase, shortened
from ucslint.report.outline import Outline, runs_of

_GAP = 2
_LONGEST_LABEL = 28
_MOST_RUNS = 4
# Of a node with very many gaps, only this many runs and the last are looked at.
_MOST_RUNS_SEEN = 40
_MOST_LEVELS = 5
_WIDEST_PHRASE = 32
# Tried in turn until the tree fits: the cells for a phrase, and the children shown of each node.
_SIZES = [(room, 24) for room in (_WIDEST_PHRASE, 24, 18, 14, 11, 9)] + [
    (room, keep) for keep in range(12, 0, -1) for room in (14, 10, 7)
]


@dataclass(eq=False)
class Item:
    """A node, or a leaf: some words, a node without any, or a count of omitted nodes.

    `x` is the column of its middle, and `level` counts down from the top. `slots` are the numbers
    of the leaves under it. The `text` of a marked label is ">NP<", and `bare` is then "NP".
    """

    text: str
    role: str
    is_marked: bool = False
    bare: str = ""
    children: list["Item"] = field(default_factory=list)
    slots: list[int] = field(default_factory=list)
    level: int = 0
    x: int = 0

    def __post_init__(self) -> None:
        if not cell_len(self.text):  # a lone combining mark
            self.text = "\N{DOTTED CIRCLE}" + self.text

    @property
    def bar(self) -> tuple[int, int]:
        """The ends of the line that joins a node to its children."""
        xs = [self.x, *(child.x for child in self.children)]
        return min(xs), max(xs)


class TreeGrid:
    """The `leaves` from left to right, and the other `nodes` with each parent before its children.

    The role of an item is "label", "word", "folded" or "omitted".
    """

    def __init__(self, focus: Focus, room: int = _WIDEST_PHRASE) -> None:
        self.focus = focus
        self.leaves: list[Item] = []
        outline = focus.outline
        items = {node: _labelled(outline, node) for node in focus.shown if node != outline.root}
        for node, item in items.items():
            if node != focus.top and (parent := outline.parents[node]) in items:
                items[parent].children.append(item)
        self._add_leaves(items, room)
        self.nodes = [item for item in items.values() if item.children]
        self.width = self._assign_columns()
        self.levels = self._assign_levels()

    @classmethod
    def fitted(cls, outline: Outline, width: int) -> "TreeGrid":
        """The whole tree if it is small, and else as much around the mark as there is room for."""
        if len(outline.words) <= width // 3 and outline.root <= width:
            whole = cls(Focus(outline, MOST_NODES))
            if whole.width <= width and whole.levels <= _MOST_LEVELS:
                return whole
        tried: dict[int, TreeGrid] = {}
        most = max(len(outline.children[node]) for node in outline.centre)
        for room, keep in _SIZES:
            keep = min(keep, most)
            last = tried.get(keep)
            # Less room changes nothing unless a leaf needs more.
            if last is None or any(cell_len(leaf.text) > room for leaf in last.leaves):
                tried[keep] = cls(last.focus if last else Focus(outline, 0, keep), room)
            if (grid := tried[keep]).width <= width:
                break
        return grid

    def _add_leaves(self, items: dict[int, Item], room: int) -> None:
        """Each unbroken run of a node's words is a leaf."""
        focus, outline = self.focus, self.focus.outline
        marked = outline.marked
        in_mark = {marked}
        for node in items:
            if outline.parents[node] in in_mark:
                in_mark.add(node)
        counts: dict[int, int] = {}
        for holder, runs in _leaves(focus):
            word = outline.words[runs[0].start]
            if isinstance(holder, Omitted):
                leaf, parent = Item(holder.text, "omitted"), items.get(holder.parent)
            elif word.text is None and not focus.is_folded(holder):
                leaf, parent = items[holder], None
            elif counts.get(holder, 0) == _MOST_RUNS:
                continue
            else:
                counts[holder] = counts.get(holder, 0) + 1
                parent, is_folded = items[holder], focus.is_folded(holder)
                if sum(map(len, runs)) == 1 and not is_folded:
                    text = word.text if holder == marked else word.form
                    most = max(room, _LONGEST_LABEL if holder == marked else len(parent.text))
                    text = shortened(text or "...", most)
                else:
                    forms = outline.forms_in(runs, between=[ELLIPSIS])
                    text = phrase(forms, max(room, len(parent.text))) or ELLIPSIS
                leaf = Item(text, "folded" if is_folded else "word", holder in in_mark)
            self.leaves.append(leaf)
            if parent is not None:
                parent.children.append(leaf)

    def _assign_columns(self) -> int:
        """Give each item its column, and return the width.

        A node stands over its longest unbroken run of leaves. No other branch passes there, so
        lines cross only lines, never labels.
        """
        widths = [cell_len(leaf.text) + _GAP for leaf in self.leaves]
        for slot, leaf in enumerate(self.leaves):
            leaf.slots = [slot]
        runs = []
        for item in reversed(self.nodes):
            item.slots = sorted(slot for child in item.children for slot in child.slots)
            runs.append(run := max(runs_of(item.slots), key=len))
            taken = sum(widths[run.start : run.stop])
            widths[run[-1]] += max(cell_len(item.text) + _GAP - taken, 0)
        edges = [0, *accumulate(widths)]
        for slot, leaf in enumerate(self.leaves):
            leaf.x = edges[slot] + (widths[slot] - _GAP) // 2
        for item, run in zip(reversed(self.nodes), runs, strict=True):
            left, right, size = edges[run.start], edges[run.stop] - _GAP, cell_len(item.text)
            inside = [child.x for child in item.children if left <= child.x < right]
            middle = (min(inside) + max(inside)) // 2 if inside else (left + right) // 2
            item.x = min(max(middle, left + size // 2), right - size + size // 2)
        return max(edges[-1] - _GAP, 0)

    def _assign_levels(self) -> int:
        """Put each node as near to its parent as other bars allow. Return the level of words."""
        bars: dict[int, list[tuple[int, int]]] = {}
        for item in self.nodes:
            left, right = item.bar
            if left < right or item.children[0].role == "folded":  # a plain line may cross a bar
                while any(low <= right and left <= high for low, high in bars.get(item.level, ())):
                    item.level += 1
                bars.setdefault(item.level, []).append((left, right))
            for child in item.children:
                child.level = item.level + 1
        lowest = max((leaf.level for leaf in self.leaves), default=0)
        for leaf in self.leaves:
            if leaf.role in ("word", "folded"):
                leaf.level = lowest
        return lowest


def _labelled(outline: Outline, node: int) -> Item:
    label, cut = shortened(outline.labels[node] or "()", _LONGEST_LABEL), ""
    if node in outline.cuts:
        cut = f" (under {shortened(outline.labels[outline.cuts[node]], _LONGEST_LABEL)})"
    if node == outline.marked:
        return Item(f">{label}<{cut}", "label", True, label + cut)
    return Item(label + cut, "label")


def _leaves(focus: Focus) -> list[tuple[int | Omitted, list[range]]]:
    """The leaves from left to right, each as a node and some runs of its words.

    Runs with no other leaf between them make one leaf. Omitted nodes stand at their first word.
    """
    outline = focus.outline
    held: list[tuple[range, int | Omitted]] = [
        (outline.runs(each.first)[0], each) for each in focus.omitted
    ]
    for node in focus.shown:
        runs = outline.runs(node, own_only=node in focus.open)
        held += ((run, node) for run in {*runs[:_MOST_RUNS_SEEN], *runs[-1:]})
    leaves: list[tuple[int | Omitted, list[range]]] = []
    for run, holder in sorted(held, key=lambda pair: pair[0].start):
        if leaves and leaves[-1][0] == holder:
            leaves[-1][1].append(run)
        else:
            leaves.append((holder, [run]))
    return leaves
