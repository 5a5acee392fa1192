"""The table that restores the fragments of a Double-DOP grammar."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ucslint.model.trees.tree import Tree

__all__ = ["Alignment", "Template"]


@dataclass(frozen=True)
class Template:
    """A line that failed the reader's quick test of regularity. Its words are placeholders."""

    tree: Tree


class Backtransform(NamedTuple):
    """For each line, its root label and a hash of its shape; None where it could not be read."""

    roots: Sequence[str | None]
    shapes: Sequence[int | None]


class Alignment(NamedTuple):
    """How a backtransform compares with a companion that it must match line for line.

    `differing` are the backtransform's lines that do not match. If the number of `lines` is not the
    `expected` one, it has only the line at which the two files first differ.
    """

    lines: int
    expected: int
    differing: Sequence[int]

    @property
    def off_by(self) -> int:
        return abs(self.lines - self.expected)


def align(own: Sequence[object], theirs: Sequence[object]) -> Alignment:
    pairs = enumerate(zip(own, theirs, strict=False), 1)
    differing = [line for line, (a, b) in pairs if a != b and a is not None and b is not None]
    if len(own) != len(theirs):
        differing = differing[:1] or [min(len(own), len(theirs) + 1)]
    return Alignment(len(own), len(theirs), differing)
