"""Telling whether a finding is one that was recorded before."""

import math
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ucslint.findings.results import Detail, Diagnostic

# The audit may blame another field of the same token or node than it did before.
_AUDIT_RULES = tuple(
    f"audit/{name}"
    for name in (
        *("agreement", "attachment", "enhanced", "features", "lemma", "phrase", "rare-label"),
        *("relation", "repeated-child", "tag", "two-analyses"),
    )
)
# For a rule that took over some findings, the rules under which earlier releases recorded them.
_FORMER_RULES = {
    **dict.fromkeys(_AUDIT_RULES, _AUDIT_RULES),
    "bracket/detached-label": ("bracket/unlabelled-node", "bracket/mixed-children"),
    "bracket/escaped-parenthesis": ("bracket/syntax",),
    "bracket/failed-parse": ("bracket/syntax", "discbracket/syntax"),
    "bracket/hidden-tree": ("bracket/syntax", "discbracket/syntax"),
    "bracket/indentation": ("bracket/mixed-children",),
    "conllu/columns": ("conll/columns",),
    "conllu/range": ("conll/token-id",),
    "conllu/white-space": ("conll/token-id",),
    "conllu/word-id": ("conll/token-id", "dependency/sentence-break"),
}


class Entry(NamedTuple):
    """A recorded finding. `text` is only for the reviewer, and `extent` counts its places.

    `size` is that of a fault which can grow in its place. An entry without one excuses any size.
    """

    path: str
    rule: str
    text: str
    fingerprint: str
    repeats: int
    extent: int
    size: int | None = None


class Moved(NamedTuple):
    """An older finding whose record now stands on some `lines`, perhaps edited."""

    rule: str
    fingerprint: str
    message: str
    lines: range


@dataclass
class Older:
    """What a check of a change knows of a present file: the findings that its records had before,
    and the lines of the sentences that have changed.
    """

    entries: list[Entry] = field(default_factory=list)
    moved: list[Moved] = field(default_factory=list)
    changed_lines: Sequence[range] = ()


def entries_of(path: str, diagnostic: Diagnostic) -> Iterator[Entry]:
    """One entry, or one for each place of a folded finding that lists them."""
    for each in diagnostic._detail.places or (diagnostic._detail,):
        yield Entry(path, diagnostic.rule, each.sample, each.fingerprint, 1, each.extent, each.size)


def _is_uncounted(entry: Entry) -> bool:
    """Whether an entry records a file's damaged words as one finding, without their number."""
    return entry.rule.startswith("word/") and entry.text.startswith("(") and entry.extent == 1


class Known:
    """The faults that are excused in one file. Each recorded place excuses one finding.

    `rules` are those whose findings may be among them. With `notes`, notes may be too.
    """

    def __init__(
        self, entries: Collection[Entry] = (), moved: Iterable[Moved] = (), *, notes: bool = False
    ) -> None:
        self._moved: dict[tuple[str, str], list[Moved]] = {}
        for each in sorted(moved, key=_first_line):
            self._moved.setdefault((each.rule, _without_numbers(each.message)), []).append(each)
        self.notes = notes
        recorded = {entry.rule for entry in entries}
        self.rules = frozenset(recorded).union(
            rule for rule, former in _FORMER_RULES.items() if recorded.intersection(former)
        )
        self._entries = entries
        self._places: Counter[tuple[str, str]] = Counter()
        self._sizes: dict[tuple[str, str], float] = {}
        self._uncounted = {(e.rule, e.fingerprint) for e in entries if _is_uncounted(e)}
        for entry in entries:
            key = entry.rule, entry.fingerprint
            self._places[key] += entry.repeats * entry.extent
            size = math.inf if entry.size is None else entry.size
            self._sizes[key] = max(self._sizes.get(key, 0), size)

    def excuses(self, rule: str, detail: Detail) -> bool:
        """Use up a known fault. One that has grown is not excused, nor counted as mended."""
        if detail.places and self.among(rule, detail.places) == len(detail.places):
            return all(self.excuses(rule, place) for place in detail.places)
        keys = ((name, detail.fingerprint) for name in (rule, *_FORMER_RULES.get(rule, ())))
        key = next((key for key in keys if self._places[key] > 0), None)
        if key is None:
            return False
        may_spread = detail.is_convention or key in self._uncounted
        has_spread = detail.extent > self._places[key] and not may_spread
        self._places[key] -= 1 if may_spread else detail.extent
        return not (detail.is_fatal or has_spread or (detail.size or 0) > self._sizes[key])

    def excuses_moved(self, rule: str, detail: Detail) -> bool:
        """Use up a fault that has another line, but the same message in the same record."""
        like = self._moved.get((rule, _without_numbers(detail.message)), [])
        at = bisect_right(like, detail.line, key=_first_line)
        while (at := at - 1) >= 0 and detail.line in like[at].lines:
            if self.excuses(rule, detail._replace(fingerprint=like[at].fingerprint)):
                return True
        return False

    def among(self, rule: str, details: Iterable[Detail]) -> int:
        """How many of some faults are known. None is used up."""
        counts = Counter((rule, detail.fingerprint) for detail in details)
        return sum(min(count, max(self._places[key], 0)) for key, count in counts.items())

    def unmet(self, *, in_part: bool = False) -> Iterator[Entry]:
        """The entries that excused no finding.

        With `in_part`, also the unused rest of the others.
        """
        places = self._places.copy()
        for entry in self._entries:
            key = entry.rule, entry.fingerprint
            if (repeats := min(entry.repeats, places[key] // max(entry.extent, 1))) > 0:
                places[key] -= repeats * entry.extent
                yield entry._replace(repeats=repeats)
            elif in_part and places[key] > 0:
                yield entry._replace(repeats=1, extent=places.pop(key))

    def left(self, rules: Collection[str]) -> int:
        return sum(entry.repeats for entry in self.unmet() if entry.rule in rules)


def known_from_both(older: Older, recorded: Collection[Entry]) -> Known:
    """Merge the faults from before a change with a baseline's, counting those in both once."""
    had, has = Known(older.entries)._places, Known(recorded)._places
    more = {key for key, places in has.items() if places > had[key]}
    entries = [each for each in older.entries if (each.rule, each.fingerprint) not in more]
    entries += (each for each in recorded if (each.rule, each.fingerprint) in more)
    return Known(entries, older.moved, notes=True)


def _first_line(moved: Moved) -> int:
    return moved.lines.start


def _without_numbers(message: str) -> str:
    """Drop the numbers of lines, nodes and tokens, which shift when a record is edited."""
    return re.sub(r"\d+", "", message)
