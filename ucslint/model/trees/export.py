"""A sentence of the export format, and what a file says about its sentences."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ucslint.findings.finding import Span
from ucslint.model.sentence import Field
from ucslint.model.trees.tree import LinkedTree

__all__ = ["ExportSentence", "ExportTable", "ExportVersion"]


@dataclass(slots=True, kw_only=True, eq=False)
class ExportSentence(LinkedTree):
    """Each line between `#BOS` and `#EOS` is a node, in the order of the file; a word's has no id.

    The root is not written, so each of its children has the parent -1. `misnumbered` nodes have a
    number outside 500 to 999. `secondary_edges` pair a node with its secondary parent, if known.

    `keywords` are the lines of `#BOS` and `#EOS`, by number, and `blank_lines` those between them
    with at most a comment. `odd_spaces` has the first white space outside ASCII on each line.
    `hidden_rows` stand at the end of the `#BOS` line or of a comment.
    """

    misnumbered: Sequence[int]
    secondary_edges: Sequence[tuple[int, int | None]]
    keywords: Sequence[tuple[int, str]] = ()
    blank_lines: Sequence[int] = ()
    odd_spaces: Sequence[tuple[str, Span]] = ()
    hidden_rows: Sequence[Span] = ()
    # Gives a field of a node with its place, or None if the file has no column for it.
    _field_at: Callable[[int, Field], tuple[str, Span] | None] | None = None


@dataclass(frozen=True)
class ExportVersion:
    """The version that a `#FORMAT` line states, or that of a sentence which is unlike the rest.

    `usual` is that of most lines in the file; None for a `#FORMAT` that is not compared with them.
    """

    version: str
    usual: int | None
    span: Span
    is_stated: bool = True
    record: str | None = None


@dataclass(frozen=True)
class ExportTable:
    """A table's name after `#BOT` and after `#EOT`, each with its place; None without that line.

    `unnumbered` are the rows that do not start with a number.
    """

    opening: tuple[str, Span] | None
    closing: tuple[str, Span] | None
    unnumbered: Sequence[Span] = ()
