"""A sentence of Tiger XML."""

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ucslint.findings.finding import Span
from ucslint.model.trees.markup import XmlTree

__all__ = ["SecondParent", "TigerGraph"]


class Lack(NamedTuple):
    """An element that lacks an attribute which the format, the head or similar elements require."""

    tag: str
    attribute: str
    span: Span


class SecondParent(NamedTuple):
    """A node with two parents: the edge that is `kept` in the tree, and the `extra` one."""

    node: int
    kept: Span
    extra: Span


@dataclass(slots=True, kw_only=True, eq=False)
class TigerGraph(XmlTree):
    """The terminals are the first nodes. `root` is the node that `<graph>` names.

    `graphs` counts the `<graph>` elements, and `stray_edges` stand outside any `<nt>`. Each of
    the `doubled_edges` joins the same two nodes as an earlier edge. `word_attributes` says where
    the word was found, for each `<t>` that has it under another name than `word`.
    """

    root: int | None
    second_parents: Sequence[SecondParent]
    graphs: int = 1
    lacking: Sequence[Lack] = ()
    stray_edges: Sequence[Span] = ()
    doubled_edges: Container[Span] = ()
    word_attributes: Mapping[Span, str] = field(default_factory=dict)
    _cycles: list[list[int]] | None = field(default=None, init=False)
    _childless: list[int] | None = field(default=None, init=False)
    _repeated_ids: list[tuple[int, int]] | None = field(default=None, init=False)

    # These three are cached, since several rules ask for each.
    def childless(self) -> list[int]:
        if self._childless is None:
            self._childless = XmlTree.childless(self)
        return self._childless

    def repeated_ids(self) -> list[tuple[int, int]]:
        if self._repeated_ids is None:
            self._repeated_ids = XmlTree.repeated_ids(self)
        return self._repeated_ids

    def cycles(self) -> list[list[int]]:
        if self._cycles is None:
            self._cycles = XmlTree.cycles(self)
        return self._cycles

    def is_punctuation(self, node: int) -> bool:
        """Whether a node is a word without letters and digits, or is tagged as punctuation."""
        if node >= len(self.words):
            return False
        is_tagged = self.labels[node].lower().startswith(("$", "punc", "ponct"))
        return is_tagged or not any(map(str.isalnum, self.words[node]))

    def lost_ids(self) -> dict[str, Span]:
        """The nodes that have lost their `<`, by id."""
        found = ((re.search(r"""\sid=["']([^"']*)""", text), at) for text, at in self.lost_tags)
        return {match[1]: span for match, span in found if match}

    def misses(self, lost: str) -> bool:
        return bool(self.dangling) and lost.split()[0] in ("t", "nt")
