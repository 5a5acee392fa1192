"""What the engine can learn from regular trees while they are still text."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ucslint.formats.unbuilt import UnbuiltTrees

if TYPE_CHECKING:
    from ucslint.model.trees.nodes import Nodes

# A word with its brackets and labels takes about 30 bytes, and twice the memory once it is built.
_BYTES_A_WORD = 60
_LEAF = re.compile(r"\(([^\s()]++)\s++([^\s()]++)", re.ASCII)


class UnbuiltBracketTrees(UnbuiltTrees):
    def rough_length(self) -> int:
        return sum(map(len, self.texts)) // _BYTES_A_WORD

    def tagged_words(self, index: int) -> tuple[Sequence[str], Sequence[str]] | None:
        text = self.texts[index].decode()
        if "(METADATA" in text:  # what is under this node is not part of the sentence
            return None
        tags, words = zip(*_LEAF.findall(text), strict=True)
        return words, tags

    @staticmethod
    def nodes_of(items: Sequence[tuple[str, UnbuiltTrees]]) -> "Nodes":
        from ucslint.formats.bracket.nodes import nodes_of_text  # imports Polars

        return nodes_of_text(items)
