"""Trees that a reader hands over as text.

They are not in `reading`, so that other formats need not import the model of trees.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ucslint.model.trees.tree import RegularTrees, Tree

if TYPE_CHECKING:
    from ucslint.model.trees.nodes import Nodes


class UnbuiltTrees(RegularTrees, ABC):
    """Trees that are still text, and can answer the engine's questions without being built.

    To want these is to want every sentence in its cheapest form. A reader then yields each
    sentence once, either among these or as a `Sentence`.
    """

    @abstractmethod
    def rough_length(self) -> int:
        """The number of built words that would take as much memory."""

    @abstractmethod
    def tagged_words(self, index: int) -> tuple[Sequence[str], Sequence[str]] | None:
        """The words of a tree and their tags, or None if it has to be built for that."""

    @staticmethod
    @abstractmethod
    def nodes_of(items: "Sequence[tuple[str, UnbuiltTrees]]") -> "Nodes":
        """One frame for the trees of some files, which come with their paths."""


class AlsoUnbuilt(Tree):
    """A tree that is built for a rule on `Tree`, and that is among the `UnbuiltTrees` too."""

    __slots__ = ()
