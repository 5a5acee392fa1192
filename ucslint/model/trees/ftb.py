"""A sentence of the French Treebank."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ucslint.model.trees.tree import LinkedTree

__all__ = ["FtbSentence"]


@dataclass(slots=True, kw_only=True, eq=False)
class FtbSentence(LinkedTree):
    """Each element is a node, with its name in `tags` and the text directly in it in `texts`.

    A `w` with children is a compound, and one without is a word.
    """

    tags: Sequence[str]
    attributes: Sequence[Mapping[str, str]]
    texts: Sequence[str]
    # Gives the text of the sentence's element, for suggestions.
    _written: Callable[[], str] | None = None
