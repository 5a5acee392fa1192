"""What passes between the engine and a reader.

A reader is a module with `read(source, request)`, which yields model objects for the rules and
the markers below for the engine.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple, Protocol

from ucslint.findings.finding import Habit
from ucslint.source.source import Source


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
