"""Matching on a block of trees. A set of nodes is a Boolean series with an entry for each node.

Of `n` rows, row `r` is node `r`, and the word under it is node `n + r`. In preorder (`place`) they
are `2r` and `2r + 1`. Indexing a series is much quicker than its `gather`, which goes through a
query.
"""

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import polars as pl

from ucslint.model.trees.nodes import Nodes
from ucslint.patterns.tgrep.relations import InRange, Relation, Same
from ucslint.patterns.tgrep.terms import Labels, Named, Term, matches

# An expression for which Polars finds at least all that `regex` finds, so that it can serve as a
# first filter. Polars never backtracks, so it needs no time limit.
_PORTABLE = re.compile(
    r"(?:[^\\\[\]{}(]|\\[-.*+?$^|()\[\]\\/]|\((?!\?|\*)|\(\?:|\[\^?(?:\w(?:-\w)?)+-?\])*"
)

# If at most one row in this many has a word to test, that first filter is skipped.
_SPARSE_RATIO = 16

_blocks: "WeakKeyDictionary[Nodes, _Block]" = WeakKeyDictionary()


def matches_in(term: Term, nodes: Nodes) -> tuple[pl.Series, pl.Series]:
    """The row of each match, in order, and whether the match is that row's word."""
    if nodes not in _blocks:
        _blocks[nodes] = _Block(nodes)
    block = _blocks[nodes]
    ids = block.id.filter(matches(term, block, block.everything))
    if ids.is_empty():
        return ids, ids
    places = block.place[ids].sort()
    return places // 2, places % 2 == 1


class _Block:
    """A `Forest`, whose columns are made when a pattern first needs them."""

    def __init__(self, nodes: Nodes) -> None:
        self._labels, self._label_count = Labels(nodes.labels), len(nodes.labels)
        self._frame = nodes._linked
        self._size = size = nodes.size
        self._row = self._frame["row"].cast(pl.Int64)
        self.id = _both(self._frame["row"], self._frame["row"] + size)
        has_word = self._frame["word"].is_not_null()
        self._all_rows = has_word | True
        self._no_rows = ~self._all_rows
        self._bare = self._no_rows
        if any(label.text is None for label in nodes.labels):
            self._bare = nodes.by_label(lambda label: label.text is None, pl.Boolean)
        self._tags = has_word & ~self._bare
        self.everything = _both(self._all_rows, self._tags)
        self.above_words = _both(self._all_rows, self._no_rows)
        self._nothing = _both(self._no_rows, self._no_rows)
        self._masks: dict[object, pl.Series] = {}

    def is_empty(self, nodes: pl.Series) -> bool:
        return not nodes.any()

    def below(self, nodes: pl.Series) -> pl.Series:
        return _both(self._all_rows, nodes[: self._size] & self._tags)

    def around(self, nodes: pl.Series) -> pl.Series:
        sentence = self._frame["sentence"]
        own = sentence.filter(nodes[: self._size] | nodes[self._size :])
        rows = self._no_rows.clone().scatter(own, True)[sentence]
        return _both(rows, rows & self._tags)

    def named(self, term: Named, among: pl.Series) -> pl.Series:
        found = self._mask(term, lambda: self._labelled(term))
        if (among & self._word_nodes).any():
            found = found | self._matching_words(term, among)
        return among & found

    def nth(self, number: int) -> pl.Series:
        def mask() -> pl.Series:
            words = self._tags if abs(number) == 1 else self._no_rows
            if number == 1:
                return _both(self._is_first, words)
            if number == -1:
                return _both(self.sister[: self._size] == self._no_node, words)
            return _both((self._from_first if number > 0 else self._from_last) == number, words)

        return self._mask(number, mask)

    def related(
        self, among: pl.Series, relation: Relation, is_converse: bool, others: pl.Series
    ) -> pl.Series:
        own, other = (
            _Selection(self, self.id.filter(among)),
            _Selection(self, self.id.filter(others)),
        )
        if own.ids.is_empty() or other.ids.is_empty():
            return self._nothing
        if isinstance(relation.test, Same):
            mine, theirs = reversed(relation.test) if is_converse else relation.test
            marks = self._unmarked.clone().scatter(getattr(other, theirs), True)
            holds = marks[getattr(own, mine)]
        else:
            count = _count(relation.test, own, other, is_converse)
            holds = count > (
                _count(relation.excluding, own, other, is_converse) if relation.excluding else 0
            )
        return self._nothing.clone().scatter(own.ids.filter(holds), True)

    def _mask(self, key: object, make: Callable[[], pl.Series]) -> pl.Series:
        if key not in self._masks:
            self._masks[key] = make()
        return self._masks[key]

    def _labelled(self, term: Named) -> pl.Series:
        codes, column = self._labels.codes(term), self._frame["code"]
        if not codes:
            return self._nothing
        if len(codes) == 1:
            return _both(column == codes.pop(), self._no_rows)
        fitting = [0] * self._label_count
        for code in codes:
            fitting[code] = 1
        return _both(pl.Series(fitting, dtype=pl.UInt8)[column] == 1, self._no_rows)

    def _matching_words(self, term: Named, among: pl.Series) -> pl.Series:
        """The words that match a term. Those outside `among` may be left out."""
        wanted = (among[: self._size] & self._bare) | among[self._size :]
        if wanted.sum() > self._size // _SPARSE_RATIO:
            wanted = wanted & self._mask(("words", term), lambda: self._candidate_rows(term))
        rows = self._frame["row"].filter(wanted)
        words = self._frame["word"][rows].to_list() if len(rows) else []
        if not (fitting := term.among(set(words))):
            return self._nothing
        rows = rows.filter(pl.Series(list(map(fitting.__contains__, words)), dtype=pl.Boolean))
        found = self._no_rows.clone().scatter(rows, True)
        return _both(found & self._bare, found & self._tags)

    def _candidate_rows(self, term: Named) -> pl.Series:
        """The rows whose word may match. One search of the joined words often rules out all."""
        words, candidates = self._frame["word"], self._no_rows
        if len(term.names) == 1:
            candidates = words.eq_missing(*term.names)
        elif term.names:
            candidates = words.is_in(term.names)
        for regex in term.regexes:
            if not _PORTABLE.fullmatch(regex.pattern):
                return self._all_rows
            try:
                if self._text.str.contains(f"(?m){regex.pattern}")[0]:
                    candidates = candidates | words.str.contains(f"(?m){regex.pattern}")
            except pl.exceptions.ComputeError:
                return self._all_rows
        return candidates

    @cached_property
    def _word_nodes(self) -> pl.Series:
        return _both(self._bare, self._tags)

    @cached_property
    def _text(self) -> pl.Series:
        return self._frame["word"].str.join("\n")

    @property
    def _no_node(self) -> int:
        return 3 * self._size

    @cached_property
    def _unmarked(self) -> pl.Series:
        """All false, with an entry for each node, each sentence's virtual root and `_no_node`."""
        return pl.concat([self._nothing, self._nothing], rechunk=True)

    @cached_property
    def _parent_row(self) -> pl.Series:
        parent = self._frame["parent"]
        return parent.zip_with(parent.is_not_null(), self._frame["sentence"] + 2 * self._size)

    @cached_property
    def _next_row(self) -> pl.Series:
        """The row after each one's descendants. Past the last row it wraps round to 0."""
        return (self._frame["end"] + 1) % self._size

    @cached_property
    def parent(self) -> pl.Series:
        return _both(self._parent_row.cast(pl.Int64), self._row)

    @cached_property
    def sister(self) -> pl.Series:
        following, none = self._next_row, self._frame["row"] * 0 + self._no_node
        is_sister = (self._parent_row[following] == self._parent_row) & (following > 0)
        return _both(following.zip_with(is_sister, none), none)

    @cached_property
    def place(self) -> pl.Series:
        return _both(self._row * 2, self._row * 2 + 1)

    @cached_property
    def end(self) -> pl.Series:
        return _both(self._frame["end"].cast(pl.Int64) * 2 + 2, self._row * 2 + 2)

    @cached_property
    def leaf_end(self) -> pl.Series:
        is_leaf = self._frame["end"] == self._frame["row"]
        ends = self._row.filter(is_leaf)[is_leaf.cum_sum() - is_leaf] * 2 + 2
        return _both(ends, ends)

    @cached_property
    def next_leaf_end(self) -> pl.Series:
        following = self._next_row
        if self._order is not None:
            following = _following(self._order.to_list(), self._frame["end"].to_list())
        sentence = self._frame["sentence"]
        ends = self.leaf_end[following] * ((sentence[following] == sentence) & (following > 0))
        return _both(ends, ends)

    @cached_property
    def rank(self) -> pl.Series:
        if self._order is None:
            return self.place
        ranks = self._row.clone().scatter(self._order, self._row) * 2
        return _both(ranks, ranks + 1)

    @cached_property
    def sentence(self) -> pl.Series:
        return _both(self._frame["sentence"], self._frame["sentence"]).cast(pl.Int64)

    @cached_property
    def _order(self) -> pl.Series | None:
        """The rows in the order of their first words, if branches cross."""
        if "first" not in self._frame.columns or self._frame["first"].is_sorted():
            return None
        return self._frame.sort("first", "row")["row"]

    @property
    def _is_first(self) -> pl.Series:
        """A first child follows its parent, and the first root starts its sentence."""
        depth, sentence = self._frame["depth"], self._frame["sentence"]
        return (depth > depth.shift(1)) | sentence.ne_missing(sentence.shift(1))

    @cached_property
    def _from_first(self) -> pl.Series:
        """Sisters are neighbours among the rows of one depth, which `by_depth` lists in order."""
        parent = self._parent_row[self._frame["by_depth"]]
        is_first = parent.ne_missing(parent.shift(1))
        firsts = self._row.filter(is_first)[is_first.cum_sum() - 1]
        return self._row.clone().scatter(self._frame["by_depth"], self._row - firsts + 1)

    @cached_property
    def _from_last(self) -> pl.Series:
        is_last = self.nth(-1)[: self._size]
        counts = pl.zeros(self._no_node, pl.Int64, eager=True)
        counts.scatter(self._parent_row.filter(is_last), self._from_first.filter(is_last))
        return self._from_first - counts[self._parent_row] - 1


class _Selection:
    """The `Position` of the nodes with these `ids`. Each column is looked up on first use."""

    def __init__(self, block: _Block, ids: pl.Series) -> None:
        self._block = block
        self.ids = ids

    def __getattr__(self, name: str) -> Any:
        values = self.ids.cast(pl.Int64) if name == "id" else getattr(self._block, name)[self.ids]
        setattr(self, name, values)
        return values


def _both(of_rows: pl.Series, of_words: pl.Series) -> pl.Series:
    return of_rows.clone().append(of_words).rechunk()


def _count(test: InRange, own: Any, other: Any, is_converse: bool) -> pl.Series:
    """For each `own` node, how many `other` nodes are in its range (or, conversely, contain it)."""
    if is_converse:
        (starts, stops), points = test.bounds(other), test.point(own)
        opened: pl.Series = starts.sort().search_sorted(points, "right")
        closed: pl.Series = stops.sort().search_sorted(points, "right")
        return opened - closed
    starts, stops = test.bounds(own)
    before: pl.Series = test.point(other).sort().search_sorted(_both(starts, stops))
    return before[len(starts) :] - before[: len(starts)]


def _following(order: list[int], ends: list[int]) -> pl.Series:
    """For each row, the next row in `order` that is not its descendant, or 0 if there is none."""
    beyond = [0] * len(order)
    for rank in reversed(range(len(order))):
        row, later = order[rank], rank + 1
        while later < len(order) and row < order[later] <= ends[row]:
            later = beyond[order[later]]
        beyond[row] = later
    return pl.Series([*order, 0], dtype=pl.UInt32)[beyond]
