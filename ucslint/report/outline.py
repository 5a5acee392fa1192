"""A tree or a dependency sentence in one shape that can be walked, whatever is wrong with it."""

from collections.abc import Sequence
from typing import NamedTuple

from ucslint.findings.views import ArcView, TreeView
from ucslint.model.graph import cycles

_LONGEST_WAY = 12
_LONGEST_OPEN_CYCLE = 6


class Word(NamedTuple):
    """`form` is for running text. A node without any word holds its place with a `text` of None."""

    owner: int
    text: str | None
    form: str = ""


class Hierarchy:
    """Nodes under one extra `root`, with the `words` in the order of the sentence.

    A token is a node that owns one word. A cycle is cut, and `cuts` has the parent that a node lost
    by that. `centre` are the nodes whose children every drawing shows.
    """

    def __init__(self, view: TreeView | ArcView) -> None:
        if isinstance(view, ArcView):
            self.labels: Sequence[str] = view.words
            parents = [-1 if head is None else head for head in view.heads]
            self.words = [Word(token, form, form) for token, form in enumerate(view.words)]
            left_out: set[int] = set()
        else:
            self.labels, parents = _labels(view), list(view.parents)
            left_out, forms = _markup(view), view.forms()
            self.words = [
                Word(view.owners[word], view.words[word], forms[word])
                for word in sorted(range(len(view.words)), key=view.positions.__getitem__)
                if view.owners[word] not in left_out
            ]
        self.marked = view.marked
        self.named = dict(view.named) if isinstance(view, ArcView) else {}
        self.root = len(parents)
        self.cuts: dict[int, int] = {}
        self.centre: list[int] = []
        self._cut_cycles(parents)
        self.parents = [self.root if parent < 0 else parent for parent in parents]
        self.children: list[list[int]] = [[] for _ in range(self.root + 1)]
        for node, parent in enumerate(self.parents):
            if node not in left_out:
                self.children[parent].append(node)

    def under(self, top: int) -> list[int]:
        """A node and all below it, each parent before its children."""
        nodes = [top]
        for node in nodes:
            nodes += self.children[node]
        return nodes

    def above(self, node: int) -> list[int]:
        """The ancestors of a node, from the top down."""
        nodes = []
        while node != self.root and (node := self.parents[node]) != self.root:
            nodes.append(node)
        return nodes[::-1]

    def _cut_cycles(self, parents: list[int]) -> None:
        for ring in cycles(parents):
            top = self.marked if self.marked is not None and self.marked in ring else max(ring)
            self.cuts[top], parents[top] = parents[top], -1
            if top == self.marked and len(ring) <= _LONGEST_OPEN_CYCLE:
                self.centre += ring


class Outline(Hierarchy):
    """For drawing: the children too are in order, and each node without words has a place."""

    def __init__(self, view: TreeView | ArcView) -> None:
        super().__init__(view)
        self._drop_outer_bracket(self.words)
        self.words = self._in_order(self.words)
        if self.marked is None:
            self.centre = self._down_to_first_fork()
        else:
            self.centre += self._up_to_first_fork(self.marked)
        for node in self.named:
            self.centre[:0] = self._way_to_centre(node)

    def _way_to_centre(self, node: int) -> list[int]:
        """The nodes that must be open for one to be shown with the centre, unless it is far off."""
        own, other = (
            [self.root, *self.above(each), each] if each != self.root else [each]
            for each in (self.parents[node], self.centre[-1])
        )
        shared = len(set(own) & set(other))
        way = own[shared - 1 :] + other[shared:]
        return way if len(way) <= _LONGEST_WAY else []

    def _drop_outer_bracket(self, words: list[Word]) -> None:
        """One without a label says nothing if it has just one child."""
        tops = self.children[self.root]
        if len(tops) != 1 or self.labels[top := tops[0]] or top in (self.marked, *self.cuts):
            return
        if len(self.children[top]) == 1 and all(word.owner != top for word in words):
            self.children[self.root] = self.children[top]
            self.parents[self.children[top][0]] = self.root

    def _in_order(self, words: list[Word]) -> list[Word]:
        """Sort the children, and give a node without words a place before its next sister."""
        first: dict[int, float] = {}
        last: dict[int, float] = {}
        for slot, word in enumerate(words):
            first.setdefault(word.owner, slot)
            last[word.owner] = slot
        downwards = self.under(self.root)
        for node in reversed(downwards[1:]):
            if node in first:
                parent = self.parents[node]
                first[parent] = min(first[node], first.get(parent, len(words)))
                last[parent] = max(last[node], last.get(parent, 0))
        places: list[tuple[float, int, Word]] = [(slot, 0, each) for slot, each in enumerate(words)]
        for node in downwards:
            place = last[node] + 0.25 if node in last else first.get(node, 0)
            for child in reversed(self.children[node]):
                if child in last:
                    place = first[child] - 0.25
                else:
                    first[child] = place
                    if not self.children[child]:
                        places.append((place, child, Word(child, None)))
            self.children[node].sort(key=first.__getitem__)
        return [word for _, _, word in sorted(places, key=lambda each: each[:2])]

    def _up_to_first_fork(self, node: int) -> list[int]:
        """An only child has no sisters to be judged by, so its parent's are shown."""
        nodes = [node, self.parents[node]]
        if nodes[-1] != self.root and len(self.children[nodes[-1]]) == 1:
            nodes.append(self.parents[nodes[-1]])
        return nodes

    def _down_to_first_fork(self) -> list[int]:
        nodes = [self.root]
        while len(below := self.children[nodes[-1]]) == 1 and len(nodes) < 4:
            nodes += below
        return nodes


def _labels(view: TreeView) -> Sequence[str]:
    if view.functions is None:
        return view.labels
    return [
        "-".join(filter(None, dict.fromkeys((label, function.strip("-")))))
        for label, function in zip(view.labels, view.functions, strict=True)
    ]


def _markup(view: TreeView) -> set[int]:
    """The preterminals that are no part of the analysis, unless the finding is about one."""
    nodes = {node for node in view.owners if view.labels[node] in view.markup} - {*view.parents}
    return set() if view.marked in nodes else nodes
