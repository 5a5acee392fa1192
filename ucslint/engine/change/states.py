"""The files of a change in their two states, and which came from which."""

import os
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.finding import Span
from ucslint.formats.names import stem_and_suffix
from ucslint.model.change import Differences, FileChange, Place
from ucslint.model.formats import Format
from ucslint.source.source import Source


@dataclass(eq=False)
class State:
    """One state of a checked file. `name` is the path that a report gives for it."""

    session: Session
    target: Target
    name: str
    # Whether its records are compared. Settings, for instance, are only checked.
    is_compared: bool = False
    # The lines before a table's first row, which each part of it takes along when it is split.
    header_lines: int = 0
    # The blocks of a table that has been read already, for the comparison.
    cells: list[object] = field(default_factory=list)

    @property
    def format(self) -> Format:
        assert self.target.format is not None
        return self.target.format

    def source(self) -> Source:
        return self.target.source(self.session.plan(self.target.absolute).encoding)

    def start(self) -> Place:
        """The first line that is not blank."""
        lines = enumerate(self.source().head.split("\n"), 1)
        number, text = next(((n, text) for n, text in lines if text.strip()), (1, ""))
        return Place(self.name, Span.at(number), " ".join(text.split()))


class LineMap(NamedTuple):
    """`where` gives, for some lines of an earlier file, the lines of their records in `path`."""

    path: str
    where: Callable[[Collection[int]], Mapping[int, Sequence[range]]]


@dataclass
class Comparison:
    """What comes of comparing the `earlier` states of some files with the `present` ones.

    `moved` counts the records of each earlier file that each present one has. `changed_lines` are
    those of the sentences that are new or have another annotation. `counts` has the records that
    were added and removed, for the totals of a review.
    """

    earlier: list[State]
    present: list[State]
    with_differences: bool = False
    # To count what agrees, the sentences that are the same must be compared too.
    with_agreement: bool = False
    moved: Counter[tuple[State, State]] = field(default_factory=Counter)
    changes: dict[tuple[State, State | None], FileChange] = field(default_factory=dict)
    differences: list[tuple[State, Differences]] = field(default_factory=list)
    changed_lines: dict[str, list[range]] = field(default_factory=dict)
    line_maps: dict[State, list[LineMap]] = field(default_factory=dict)
    counts: Counter[tuple[State, str]] = field(default_factory=Counter)
    # The present files with a place where the reader gave up.
    unreadable: set[State] = field(default_factory=set)
    successors: dict[State, State] = field(default_factory=dict)

    def __post_init__(self) -> None:
        by_path = {each.target.absolute: each for each in self.present}
        for old in self.earlier:
            if new := by_path.get(old.target.absolute):
                self.successors[old] = new

    def change(self, old: State, new: State | None) -> FileChange:
        """The model on which the rules judge what became of one file's records in another."""
        if (old, new) not in self.changes:
            self.changes[old, new] = FileChange(
                earlier=old.start(), earlier_format=old.format.name, format=old.format.name
            )
        return self.changes[old, new]

    def likely_pairs(
        self, earlier: list[State], present: list[State]
    ) -> Iterator[tuple[State | None, State | None]]:
        """Each file once: with itself in the other state, or else with one that has none either."""
        wanted = set(present)
        kept = {old: self.successors[old] for old in earlier if self.successors.get(old) in wanted}
        yield from kept.items()
        taken = set(kept.values())
        added = [new for new in present if new not in taken]
        for old in (each for each in earlier if each not in kept):
            yield old, added.pop(0) if added else None
        yield from ((None, new) for new in added)

    def find_successors(self, sizes: dict[State, int]) -> None:
        """A file that is gone lives on in one that is mostly made of it, or else has its name.

        `sizes` has the number of records in each file.
        """
        for state in sizes:
            state.is_compared = True
        for (old, new), count in self.moved.most_common():
            if old in sizes and 2 * count >= min(sizes[old], sizes[new]):
                self.successors.setdefault(old, new)
        taken = set(self.successors.values())
        by_name = {_name(new): new for new in self.present if new in sizes and new not in taken}
        for old in self.earlier:
            if old in sizes and old not in self.successors and _name(old) in by_name:
                self.successors[old] = by_name.pop(_name(old))

    def find_other_successors(self) -> None:
        """Where records are not compared, a new file of its format stands for one that is gone."""
        taken = set(self.successors.values())
        added = [new for new in self.present if not new.is_compared and new not in taken]
        for old in self.earlier:
            new = next((each for each in added if each.format == old.format), None)
            if new and not old.is_compared and old not in self.successors:
                self.successors[old] = new
                added.remove(new)


def _name(state: State) -> tuple[str, str]:
    """A file's name without the suffix of a compression."""
    return stem_and_suffix(os.path.basename(state.target.absolute))
