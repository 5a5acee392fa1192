"""The findings of the earlier state, which a check of the change leaves out."""

import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from ucslint.engine.change.states import Comparison, LineMap
from ucslint.findings.results import FileResult
from ucslint.storage.known import Entry, Moved, Older, entries_of


class OlderFindings:
    """The earlier findings as baseline entries. `by_file` has those that excuse each present file.

    An entry keeps the path of its earlier file wherever it goes.
    """

    def __init__(self, earlier: Mapping[str, FileResult], comparison: Comparison) -> None:
        self.by_file: dict[str, Older] = defaultdict(Older)
        self._faults: set[Entry] = set()
        self._unmet: dict[str, list[Entry]] = {}
        states = {each.target.absolute: each for each in comparison.earlier}
        # A file that has not changed is its own successor.
        self._successors = {path: path for path in earlier if path not in states} | {
            old.target.absolute: new.target.absolute for old, new in comparison.successors.items()
        }
        for path, result in earlier.items():
            entries = [entry for each in result.diagnostics for entry in entries_of(path, each)]
            if path in self._successors:
                self.by_file[self._successors[path]].entries += entries
            else:
                self._unmet[path] = entries
            self._faults.update(_faults(path, result))
            if path in states and entries:
                self._follow_records(result, comparison.line_maps.get(states[path], ()))
        for old, new in comparison.moved:
            if comparison.successors.get(old) is not new:
                path = old.target.absolute
                self.by_file[new.target.absolute].entries += (
                    entry
                    for each in earlier[path].diagnostics
                    if each._detail.is_convention or 0 < each._detail.line <= old.header_lines
                    for entry in entries_of(path, each)
                )
        for path, lines in comparison.changed_lines.items():
            self.by_file[path].changed_lines = lines

    def _follow_records(self, result: FileResult, maps: Iterable[LineMap]) -> None:
        places = [
            (each.rule, place)
            for each in result.diagnostics
            for place in each._detail.places or (each._detail,)
            if place.extent == 1
        ]
        for path, where in maps:
            lines = where({place.line for _, place in places})
            self.by_file[path].moved += (
                Moved(rule, place.fingerprint, place.message, now)
                for rule, place in places
                for now in lines.get(place.line, ())
            )

    def note_unmet(self, result: FileResult) -> None:
        """Remember the entries that a present file has not used up."""
        if result._unmet is not None:
            path = os.path.abspath(result.path)
            origins = {each.path for each in self.by_file[path].entries}
            self._unmet[path] = [
                each
                for each in result._unmet
                if each.path in origins and each.rule not in result._across_files
            ]

    def offer_unmet(self, result: FileResult) -> bool:
        """Give a file the other files' unmet entries of the rules that fault it, if there are any.

        Their records may have moved there.
        """
        path, rules = os.path.abspath(result.path), {rule for rule, _ in result.totals}
        offered: list[Entry] = []
        for other in [each for each in self._unmet if each != path]:
            entries = self._unmet.pop(other)
            offered += (each for each in entries if each.rule in rules)
            if kept := [each for each in entries if each.rule not in rules]:
                self._unmet[other] = kept
        self.by_file[path].entries += offered
        return bool(offered)

    def mended(self) -> Counter[str]:
        """By the path of a present file, how many of its errors and warnings are nowhere now."""
        counts: Counter[str] = Counter()
        for entry in (each for entries in self._unmet.values() for each in entries):
            if entry.path in self._successors and entry._replace(repeats=1) in self._faults:
                counts[self._successors[entry.path]] += entry.repeats
        return counts


def _faults(path: str, result: FileResult) -> Iterable[Entry]:
    for each in result.diagnostics:
        if not (each.severity == "note" or each.rule in result._across_files):
            yield from entries_of(path, each)
