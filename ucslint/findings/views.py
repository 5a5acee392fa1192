"""What a report can draw beside a finding, whatever format it came from."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple


class RowView(NamedTuple):
    """A row of a table under the names of its columns."""

    names: Sequence[str]
    values: Sequence[str]
    marked: range


class TreeView(NamedTuple):
    """A tree, laid out as in `ucslint.model.trees.tree.Tree`, with one node to mark.

    The nodes with a label in `markup` are not part of the analysis.
    """

    labels: Sequence[str]
    parents: Sequence[int]
    words: Sequence[str]
    positions: Sequence[int]
    owners: Sequence[int]
    marked: int | None
    functions: Sequence[str] | None = None
    markup: Sequence[str] = ()

    def forms(self) -> Sequence[str]:
        """The words, without their lemmas if the tree writes each as `form-lemma`."""
        if not self.markup:
            return self.words
        spoken = [
            "-" in word[1:-1]
            for word, node in zip(self.words, self.owners, strict=True)
            if self.labels[node] not in self.markup and not _is_empty_element(word)
        ]
        has_lemmas = sum(spoken) > max(len(spoken) * 0.8, 1)
        return list(map(_without_lemma, self.words)) if has_lemmas else self.words


class ArcView(NamedTuple):
    """A dependency sentence with one token to mark. A head is a token's index, -1 for the root.

    `named` has other tokens to point out, each with a name, such as the nodes of a request.
    """

    words: Sequence[str]
    tags: Sequence[str]
    heads: Sequence[int | None]
    relations: Sequence[str]
    marked: int | None
    named: Sequence[tuple[int, str]] = ()


View = RowView | TreeView | ArcView


def _is_empty_element(word: str) -> bool:
    return word == "0" or word.startswith("*")


@lru_cache(1 << 14)
def _without_lemma(word: str) -> str:
    """Cut `form-lemma` at the middle hyphen, since a form's own hyphens recur in its lemma."""
    parts = [] if _is_empty_element(word) else word.split("-")
    return "-".join(parts[: len(parts) // 2]) or word
