"""A tree or a dependency sentence in one shape that can be walked, whatever is wrong with it.

What takes time in proportion to the sentence is done here, once for all findings in it.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from copy import copy
from itertools import accumulate, chain, islice
from typing import ClassVar, NamedTuple, Self

from ucslint.findings.views import ArcView, TreeView
from ucslint.model.graph import cycles

_LONGEST_OPEN_CYCLE = 6
_LONGEST_PATH = 12
# No line has room for more words than this.
_MOST_FORMS = 300


class Word(NamedTuple):
    """`form` is for running text. A node without any word holds its place with a `text` of None."""

    owner: int
    text: str | None
    form: str = ""


class Hierarchy:
    """Nodes under one extra `root`, with the `words` in the order of the sentence.

    A token is a node that owns one word. A cycle is broken at one node, and `cuts` maps that node
    to its true parent. A run is a range of `words`. `forms` are the words for running text.
    """

    # Enough for a finding's sentence and its counterpart, with and without a drawing.
    _recent: ClassVar[deque[tuple[TreeView | ArcView, "Hierarchy"]]] = deque(maxlen=4)

    def __init__(self, view: TreeView | ArcView) -> None:
        # Marking one of these nodes changes the shape, so such a view cannot use the cached one.
        self._shape_changing: set[int] = set()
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
        self._shape_changing |= left_out
        self.marked = view.marked
        self.root = len(parents)
        self.cuts: dict[int, int] = {}
        self._marked_cycle: list[int] = []
        self._cut_cycles(parents)
        self.parents = [self.root if parent < 0 else parent for parent in parents]
        self.children: list[list[int]] = [[] for _ in range(self.root + 1)]
        for node, parent in enumerate(self.parents):
            if node not in left_out:
                self.children[parent].append(node)
        self._arrange()
        self._index_words()
        self._mark(view)

    @classmethod
    def of(cls, view: TreeView | ArcView) -> Self:
        """The shape of a view, shared with the last views of the same sentence."""
        bare = view._replace(marked=None)
        if isinstance(bare, ArcView):
            bare = bare._replace(named=())
        for known, shape in tuple(cls._recent):
            if type(shape) is cls and known == bare:
                break
        else:
            shape = cls(bare)
            cls._recent.append((bare, shape))
        assert isinstance(shape, cls)
        if view.marked in shape._shape_changing:
            return cls(view)
        shape = copy(shape)
        shape._mark(view)
        return shape

    def under(self, top: int) -> list[int]:
        """A node and all below it, each parent before its children."""
        nodes = [top]
        for node in nodes:
            nodes += self.children[node]
        return nodes

    def above(self, node: int) -> Iterator[int]:
        """The ancestors of a node, from its parent up."""
        while node != self.root and (node := self.parents[node]) != self.root:
            yield node

    def runs(self, node: int, *, own_only: bool = False) -> list[range]:
        """The unbroken runs of the words under a node, or of those that it owns itself."""
        if not own_only and self.children[node]:
            first, last, count = (each[node] for each in self._extents())
            if count == last - first + 1:
                return [range(first, last + 1)]
        if (node, own_only) not in self._runs:
            nodes = [node] if own_only else self.under(node)
            slots = sorted(slot for each in nodes for slot in self._own.get(each, ()))
            self._runs[node, own_only] = runs_of(slots)
        return self._runs[node, own_only]

    def form_range(self, run: range) -> range:
        """Where the words of a run are among the `forms`."""
        return range(self._forms_before[run.start], self._forms_before[run.stop])

    def forms_in(self, runs: Sequence[range], between: Sequence[str] = ()) -> list[str]:
        """The forms of some runs. Of very many, only the first ones and the last are given."""
        forms: list[str] = []
        for index, run in enumerate(runs):
            start, stop = self._forms_before[run.start], self._forms_before[run.stop]
            forms += between if index else ()
            forms += self.forms[start : min(stop, start + _MOST_FORMS)]
            if len(forms) >= _MOST_FORMS:
                return [*forms, self.forms[self._forms_before[runs[-1].stop] - 1]]
        return forms

    def _arrange(self) -> None:
        """A hook for `Outline`, which sorts the children. Running text does not need that."""

    def _mark(self, view: TreeView | ArcView) -> None:
        """Take over what differs between the views of one sentence."""
        self.marked = view.marked

    def _index_words(self) -> None:
        self.forms = [word.form or "..." for word in self.words if word.text is not None]
        self._forms_before = [0, *accumulate(word.text is not None for word in self.words)]
        self._runs: dict[tuple[int, bool], list[range]] = {}
        self._own: dict[int, list[int]] = {}
        self._measured: list[list[int]] = []
        for slot, word in enumerate(self.words):
            self._own.setdefault(word.owner, []).append(slot)

    def _extents(self) -> list[list[int]]:
        """The first and the last word under each node, and their number.

        They are measured on demand, since the text for a finding on a word does not need them.
        """
        if self._measured:
            return self._measured
        size = self.root + 1
        first, last, count = [len(self.words)] * size, [-1] * size, [0] * size
        for node, slots in self._own.items():
            first[node], last[node], count[node] = slots[0], slots[-1], len(slots)
        for node in reversed(self.under(self.root)[1:]):
            parent = self.parents[node]
            count[parent] += count[node]
            if first[node] < first[parent]:
                first[parent] = first[node]
            if last[node] > last[parent]:
                last[parent] = last[node]
        self._measured += first, last, count  # in place, for the copies to share
        return self._measured

    def _cut_cycles(self, parents: list[int]) -> None:
        for ring in cycles(parents):
            top = self.marked if self.marked is not None and self.marked in ring else max(ring)
            self.cuts[top], parents[top] = parents[top], -1
            self._shape_changing.update(ring)
            if top == self.marked and len(ring) <= _LONGEST_OPEN_CYCLE:
                self._marked_cycle = list(ring)


class Outline(Hierarchy):
    """For drawing: the children too are in order, and each node without words has a place.

    `centre` are the nodes whose children every drawing shows.
    """

    def _mark(self, view: TreeView | ArcView) -> None:
        super()._mark(view)
        self.named = dict(view.named) if isinstance(view, ArcView) else {}
        if self.marked is None:
            self.centre = self._down_to_first_fork()
        else:
            self.centre = self._marked_cycle + self._up_to_first_fork(self.marked)
        for node in self.named:
            self.centre[:0] = self._path_to_centre(node)

    def _path_to_centre(self, node: int) -> list[int]:
        """The nodes to open so that a node is drawn with the centre. Empty if it is far away."""
        own, other = (
            list(islice(chain([each], self.above(each), [self.root]), _LONGEST_PATH))
            for each in (self.parents[node], self.centre[-1])
        )
        fork = next((each for each in own if each in other), None)
        if fork is None:
            return []
        way = [fork, *own[: own.index(fork)], *other[: other.index(fork)]]
        return way if len(way) <= _LONGEST_PATH else []

    def _arrange(self) -> None:
        self._drop_outer_bracket(self.words)
        self.words = self._in_order(self.words)
        self.place_among_sisters = {
            child: place for sisters in self.children for place, child in enumerate(sisters)
        }

    def _drop_outer_bracket(self, words: list[Word]) -> None:
        """A top node without a label, and with just one child, is not worth drawing."""
        tops = self.children[self.root]
        if len(tops) != 1 or self.labels[top := tops[0]] or top in (self.marked, *self.cuts):
            return
        if len(self.children[top]) == 1 and all(word.owner != top for word in words):
            self._shape_changing.add(top)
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
        """The node and its parent. For an only child, the grandparent gives the context."""
        nodes = [node, self.parents[node]]
        if nodes[-1] != self.root and len(self.children[nodes[-1]]) == 1:
            nodes.append(self.parents[nodes[-1]])
        return nodes

    def _down_to_first_fork(self) -> list[int]:
        nodes = [self.root]
        while len(below := self.children[nodes[-1]]) == 1 and len(nodes) < 4:
            nodes += below
        return nodes


def runs_of(numbers: Sequence[int]) -> list[range]:
    """Ascending numbers as unbroken ranges."""
    runs: list[range] = []
    for number in numbers:
        start = runs.pop().start if runs and runs[-1].stop == number else number
        runs.append(range(start, number + 1))
    return runs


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
