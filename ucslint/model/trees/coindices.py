"""The numbers that tie a trace to its antecedent, and a gapped phrase to its full parallel."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ucslint.model.trees.tree import Tree

__all__ = ["Coindexed"]

_TRACE = re.compile(r"\*(?:([A-Za-z?]+)\*)?((?:-[0-9]+)+)")
# Other empty words take a case or a remark after their hyphen: *con*-D, *XXX*-unsure.
_BAD_TRACE = re.compile(r"\*(?:(?:T|ICH|RNR|EXP|PPA|CL)\*-(.*)|(?:[A-Za-z]+\*)?-(NaN|undefined))")
_BAD_LABEL = re.compile(r".[-=](NaN|undefined)(?![^-=;])")
_GAP = re.compile(r"[A-Z][A-Z0-9$+^-]*=([0-9]+)(?:-[0-9]+)*(?:;.*)?")
_NUMBER = re.compile(r"(?<=.)[-=]([0-9]+)")
_LAST_NUMBER = re.compile(r"(?:\A|[-=])([0-9]+)\Z")


class Coindex(NamedTuple):
    """The `number` in the `text` of a node's label or, for a trace, of a `word` under it.

    A "trace" is `*T*-1` and a "gap" `NP=1`; both need a partner. An "antecedent" needs none. An
    "empty" word such as `*exp*-1` needs one too, and may itself be the antecedent of a trace.
    """

    number: str
    role: Literal["trace", "gap", "empty", "antecedent"]
    text: str
    node: int
    word: int | None = None


@dataclass(frozen=True)
class Coindexed:
    """A bracketed tree whose co-indices failed the reader's quick test, and may be wrong."""

    tree: Tree

    def indices(self) -> Iterator[Coindex]:
        """The co-indices that are well-formed numbers."""
        tree = self.tree
        for node, label in enumerate(tree.labels):
            gap = _GAP.fullmatch(label)
            for index in _NUMBER.findall(label):
                yield Coindex(
                    index, "gap" if gap and gap[1] == index else "antecedent", label, node
                )
        for word, text in enumerate(tree.words):
            node = tree.owners[word]
            if (trace := _TRACE.fullmatch(text)) and not tree.is_markup(node):
                for index in trace[2][1:].split("-"):
                    is_empty = trace[1] and trace[1].islower()
                    yield Coindex(index, "empty" if is_empty else "trace", text, node, word)

    def malformed(self) -> Iterator[Coindex]:
        """What stands in the place of an index, and is no number."""
        tree = self.tree
        for node, words in tree.words_by_node().items():
            text = tree.words[words[0]]
            bad = len(words) == 1 and not _TRACE.fullmatch(text) and _BAD_TRACE.fullmatch(text)
            if bad and not tree.is_markup(node):
                yield Coindex(bad[1] or bad[2] or "", "trace", text, node, words[0])
        for node, label in enumerate(tree.labels):
            if bad := _BAD_LABEL.search(label):
                yield Coindex(bad[1], "antecedent", label, node)

    def may_have_lost(self, index: str) -> bool:
        """Whether a label with this index may be gone or broken in two, which is another fault."""
        return index in self._doubtful or "" in self._doubtful

    @cached_property
    def _doubtful(self) -> set[str]:
        tree = self.tree
        if not all(tree.labels[1:]):
            return {""}
        phrases = set(tree.parents)
        firsts = (
            tree.words[words[0]]
            for node, words in tree.words_by_node().items()
            if node in phrases or len(words) > 1
        )
        return {end[1] for word in firsts if word[0] != "*" and (end := _LAST_NUMBER.search(word))}
