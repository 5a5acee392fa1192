"""A sentence of Alpino XML, which says where each word is in three ways that must agree."""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple

from ucslint.findings.finding import Finding, Span
from ucslint.model.trees.markup import XmlTree, in_entry
from ucslint.model.trees.tree import Tree

__all__ = ["AlpinoTree", "Coverage"]


class Coverage(NamedTuple):
    """Where the words fail to cover each position once.

    `misshapen` words have an end that does not fit their begin. `repeated` pairs a word with an
    earlier one at its position, and `missing` are the positions without a word.
    """

    misshapen: Sequence[int] = ()
    repeated: Sequence[tuple[int, int]] = ()
    missing: Sequence[range] = ()
    is_unknown: bool = False


@dataclass(slots=True, kw_only=True, eq=False)
class AlpinoTree(XmlTree):
    """`begins` and `ends` are -1 where they are missing or no number.

    `texts` are those of the `<sentence>` elements, of which there should be one. `entry` is
    the document's name in the index of a compact corpus. A tree `is_bare` if its top node is the
    whole document. If it `has_steps`, its words begin at 10, 20 and so on, and `positions` count
    them from 0 all the same.

    A wrong position also makes the spans above it and the match with the sentence wrong. These are
    checked only if the positions are right, so that one fault has one finding.
    """

    attributes: Sequence[Mapping[str, str]]
    begins: Sequence[int]
    ends: Sequence[int]
    texts: Sequence[str]
    sentence_span: Callable[[int], Span]
    entry: str | None
    is_bare: bool = False
    has_steps: bool = False
    _coverage: Coverage | None = field(default=None, init=False)
    _indexed: dict[str, list[int]] | None = field(default=None, init=False)
    _names: set[str] | None = field(default=None, init=False)
    _drawn: Tree | None = field(default=None, init=False)

    @property
    def text(self) -> str | None:
        return self.texts[0] if self.texts else None

    @property
    def text_span(self) -> Span:
        return self.sentence_span(0) if self.texts else self.span

    def finding(self, message: str, **details: Any) -> Finding:
        if self._drawn is None:
            # A reference has no label, so it is drawn as its index.
            named = zip(self.labels, self.attributes, strict=True)
            labels = [label or "*" + each.get("index", "") for label, each in named]
            self._drawn = replace(self, labels=labels)
        return Tree.finding(self._drawn, message + in_entry(self.entry), **details)

    def attribute_names(self) -> set[str]:
        """The attributes that any node has."""
        if self._names is None:
            self._names = set().union(*self.attributes)
        return self._names

    def is_reference(self, node: int) -> bool:
        """Whether a node is empty and only refers to the full node with the same index."""
        attributes = self.attributes[node]
        return (
            "index" in attributes
            and "word" not in attributes
            and "cat" not in attributes
            and self.parents[node + 1 : node + 2] != [node]
        )

    def childless(self) -> list[int]:
        return [node for node in Tree.childless(self) if not self.is_reference(node)]

    def indexed(self) -> dict[str, list[int]]:
        """The nodes that have each index."""
        if self._indexed is None:
            self._indexed = {}
            for node in [node for node, each in enumerate(self.attributes) if "index" in each]:
                self._indexed.setdefault(self.attributes[node]["index"], []).append(node)
        return self._indexed

    def unresolved(self) -> list[str]:
        """The indices that no full node has."""
        return [
            index for index, nodes in self.indexed().items() if all(map(self.is_reference, nodes))
        ]

    def misses(self, lost: str) -> bool:
        return " word=" in lost and bool(self.coverage().missing)

    def coverage(self) -> Coverage:
        if self._coverage is None:
            self._coverage = self._cover()
        return self._coverage

    def has_sound_positions(self) -> bool:
        return not any(self.coverage())

    def tokens(self) -> list[tuple[int, str]]:
        """Each token of the sentence as the tree has it, with the word that it is from."""
        order = sorted(range(len(self.words)), key=self.positions.__getitem__)
        return [(word, token) for word in order for token in self._tokens_of(word)]

    def wrong_spans(self) -> Iterator[tuple[int, int, int]]:
        """The lowest nodes whose begin and end are wrong, each with the right ones."""
        wrong = self._unlike_children(self.parents)
        if wrong and self.indexed():
            # Some corpora leave a reference out of the span of its parent.
            parents = [-1 if self.is_reference(n) else at for n, at in enumerate(self.parents)]
            excused = set(parents) - self._unlike_children(parents).keys()
            wrong = {node: span for node, span in wrong.items() if node not in excused}
        for nodes in self.indexed().values():
            full = [node for node in nodes if not self.is_reference(node)]
            if len(full) == 1 and full[0] not in wrong:
                span = self.begins[full[0]], self.ends[full[0]]
                wrong |= {
                    node: span for node in nodes if (self.begins[node], self.ends[node]) != span
                }
        if not wrong:
            return iter(())
        spans = zip(self.begins, self.ends, strict=True)
        unread = {node for node, span in enumerate(spans) if -1 in span}
        above = {self.parents[node] for node in (*wrong, *unread)}
        return (
            (node, *wrong[node])
            for node in sorted(wrong.keys() - above - unread)
            if -1 not in wrong[node]
        )

    def _unlike_children(self, parents: Sequence[int]) -> dict[int, tuple[int, int]]:
        """The span that its children cover, for each node whose own begin and end differ."""
        begins, ends = self.begins, self.ends
        # One extra slot at the end takes the parent -1.
        firsts, lasts = [sys.maxsize] * (len(parents) + 1), [-1] * (len(parents) + 1)
        for parent, begin, end in zip(parents, begins, ends, strict=True):
            if begin < firsts[parent]:
                firsts[parent] = begin
            if end > lasts[parent]:
                lasts[parent] = end
        return {
            node: (firsts[node], lasts[node])
            for node in set(parents)
            if node >= 0 and (firsts[node] != begins[node] or lasts[node] != ends[node])
        }

    def _tokens_of(self, word: int) -> list[str]:
        """Old corpora have several tokens in one word, which then spans as many positions."""
        node, text = self.owners[word], self.words[word]
        return (
            text.split(" ")
            if self.ends[node] - self.begins[node] == text.count(" ") + 1
            else [text]
        )

    def _cover(self) -> Coverage:
        if self.has_steps:
            return Coverage()
        positions, count = self.positions, len(self.positions)
        ends = [self.ends[node] - 1 for node in self.owners]
        length = self.ends[0] if self.ends else 0
        if ends == positions and length <= count and sorted(positions) == list(range(count)):
            return Coverage()
        if -1 in positions or -2 in ends or self.childless():
            return Coverage(is_unknown=True)  # the node at fault has a finding of another rule
        sizes = [len(self._tokens_of(word)) for word in range(count)]
        if misshapen := [
            word for word in range(count) if ends[word] + 1 - positions[word] != sizes[word]
        ]:
            return Coverage(misshapen=misshapen)
        taken: dict[int, int] = {}
        pairs = [
            (word, taken.setdefault(at, word))
            for word in range(count)
            for at in range(positions[word], ends[word] + 1)
        ]
        # The last word counts as missing only if both the root's `end` and the sentence include it.
        stop = (
            [length]
            if length > max(taken, default=-1) and length == len((self.text or "").split())
            else []
        )
        edges = [-1, *sorted(taken), *stop]
        missing = [range(a + 1, b) for a, b in pairwise(edges) if b > a + 1]
        return Coverage((), [(word, twin) for word, twin in pairs if word != twin], missing)
