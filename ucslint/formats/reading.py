"""What passes between the engine and a reader.

A reader is a module with `read(source, request)`, which yields model objects for the rules and
the markers below for the engine.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from ucslint.findings.finding import Habit
from ucslint.model.trees.tree import RegularTrees, Tree
from ucslint.source.source import Source

if TYPE_CHECKING:
    from ucslint.model.trees.nodes import Nodes


class Request(NamedTuple):
    """`wanted` are the model classes that some rule looks at; a reader need not build others.

    `earlier` has the summaries of the companions that were read before this file. If only the
    sentences on some `lines` are of interest, a reader may yield those before all else.
    """

    format: str
    wanted: frozenset[type]
    earlier: Sequence[object] = ()
    lines: Collection[int] = ()


class Records(NamedTuple):
    """So many more rows, trees or rules have been met. Of these, `unread` were shown to no rule."""

    number: int
    unread: int = 0


class Part(NamedTuple):
    """A stretch of the file that another process can read, by calling a module's function."""

    function: Callable[..., Iterable[object]]
    arguments: tuple[object, ...]

    def read(self) -> Iterable[object]:
        return self.function(*self.arguments)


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


class SameFindings(NamedTuple):
    """Records in which the rules will find nothing but one `habit`, `counts[n]` times in each.

    The engine shows the rules `model(n)` for the first few, and adds up the counts of the rest.
    """

    habit: Habit
    counts: Sequence[int]
    model: Callable[[int], object]


class Incomplete:
    """The flaw that was handed over last keeps the rest of the file from being checked."""


class Summary(NamedTuple):
    """What a file's companions are checked against."""

    model: object


class Companion(NamedTuple):
    """A file that has been read, as one of a set of companions."""

    format: str
    source: Source
    summary: object
    start_symbol: str | None


class SharedModel(Protocol):
    """The model that a set of companions makes."""

    @property
    def is_whole(self) -> bool:
        """False if a file that its rules need is missing or could not be read."""
