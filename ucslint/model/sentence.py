"""What trees and dependency sentences have in common, one at a time and as columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from ucslint.findings.finding import Finding, Span
from ucslint.findings.suggestion import Suggestion

if TYPE_CHECKING:
    import polars as pl

__all__ = ["Address", "Columns", "Deferred", "Sentence"]

# What can be replaced at a node or token. In a dependency sentence, "tag" is the universal tag.
Field = Literal[
    "word",
    "lemma",
    "tag",
    "fine tag",
    "features",
    "head",
    "relation",
    "misc",
    "category",
    "function",
    "label",
]


@dataclass(slots=True, kw_only=True, eq=False)
class Sentence:
    """A `Tree` or a `DependencySentence`. `span` is where it starts."""

    format: str
    id: str | None
    span: Span

    @property
    def length(self) -> int:
        """The number of words or tokens."""
        raise NotImplementedError

    def sentence(self) -> list[str]:
        """The words in their order."""
        raise NotImplementedError

    def finding_at(self, index: int, message: str, **more: Any) -> Finding:
        """A finding at a node of a tree, or at a token of a dependency sentence."""
        raise NotImplementedError

    def suggest(
        self, index: int, field: Field, value: str, *, old: str | None = None
    ) -> Suggestion | None:
        """The edit that gives a node or token another value, and keeps all that stands around it.

        A new category keeps the label's functions and co-index, and a new head or relation takes
        its copy in DEPS along. A "label" is category and functions in one, as brackets write
        them. `old` names the part of the field that is meant, such as one of several functions.
        There is no suggestion where the file has no such field, or cannot hold the value in it.
        """
        from ucslint.model.editing import suggest

        return suggest(self, index, field, value, old)


class Address(NamedTuple):
    """Where a sentence starts."""

    path: str
    line: int
    column: int


@dataclass(frozen=True)
class Deferred:
    """A finding across files on sentences that are no longer in memory.

    The engine reads them again, and calls `describe` with a `Sentence` for each address. The
    finding belongs to the file of the first.
    """

    addresses: tuple[Address, ...]
    describe: Callable[..., Finding]
    # The same finding at other copies of the sentence, one of which a baseline may have.
    _alternatives: tuple["Deferred", ...] = ()


@lru_cache(256)
def storable(path: str) -> str:
    """A path as an `Address` holds it: escaped, since Polars refuses a name that is not UTF-8."""
    return path.encode("utf-8", "backslashreplace").decode()


class Columns:
    """Whole sentences as a frame: `Nodes` or `Tokens`.

    A block may be part of a file or hold several small ones, so a verdict on a sentence must not
    depend on which others are in it. The rows of a sentence are adjacent. In `frame`, `row`
    counts the rows, `sentence` the sentences, and `index` is that of the node or token in its
    sentence.
    """

    def __init__(
        self,
        format: str,
        base: "pl.DataFrame",
        paths: Sequence[str],
        sentence_at: Callable[[int], Sentence],
        starts: Callable[[], Sequence[tuple[int, int]]],
    ) -> None:
        self.format = format
        self._base = base
        self._paths = paths
        self._sentence_at = sentence_at
        self._starts = starts

    @property
    def size(self) -> int:
        return self._base.height

    @property
    def frame(self) -> "pl.DataFrame":
        return self._base

    @cached_property
    def addresses(self) -> "pl.DataFrame":
        """The `path`, `line` and `column` of each sentence, which make its `Address`."""
        import polars as pl

        lines, columns = zip(*self._starts(), strict=True)
        return pl.DataFrame(
            {"path": list(map(storable, self._paths)), "line": lines, "column": columns},
            schema={"path": pl.String, "line": pl.UInt32, "column": pl.UInt32},
        )

    def sentences(self) -> list[Sentence]:
        """All sentences of the block. Bracketed trees have to be built for this, which is slow."""
        return list(map(self._sentence_at, range(len(self._paths))))

    def locate(self, row: int) -> tuple[Sentence, int]:
        """The sentence that has a row, and the index of the row's node or token in it."""
        return self._sentence_at(self._base["sentence"][row]), self._base["index"][row]

    def finding(self, row: int, message: str, **more: Any) -> Finding:
        """A finding at a row. `more` goes to the `finding` of its sentence, as `help` does."""
        sentence, index = self.locate(row)
        path = self._paths[self._base["sentence"][row]]
        return replace(sentence.finding_at(index, message, **more), path=path)
