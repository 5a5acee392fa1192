"""Showing the rules of the family `change` what a comparison has found."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ucslint.engine.change.folders import with_folders
from ucslint.engine.change.listing import is_same
from ucslint.engine.change.states import Comparison, State
from ucslint.engine.check import FileCheck
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.finding import Span
from ucslint.findings.results import FileResult
from ucslint.model.change import BothStates, FileChange, Gap, NewConvention, Place
from ucslint.source.compression import split_suffix

_COUNTED = {
    "bracket-fragments": "fragment",
    "discbracket-fragments": "fragment",
    "headrules": "head rule",
}


def with_change_rules(
    session: Session,
    comparison: Comparison,
    earlier: Mapping[str, FileResult],
    results: Mapping[str, FileResult],
    targets: Mapping[str, Target],
) -> dict[str, FileResult]:
    """The present `results` and their `targets`, like the `earlier` ones, are by absolute path."""
    models: dict[Target, list[object]] = {}
    skipped = _Skipped(results, targets)
    for old in comparison.earlier:
        new = comparison.successors.get(old)
        change = comparison.change(old, new)
        change.records = change.records or earlier[old.target.absolute].records
        if (new is None or _has_same_name(old, new)) and change.records:
            _note_fate(change, old, new, results[old.target.absolute], skipped)
    _note_shorter_files(comparison, earlier, results)
    _note_conventions(comparison, earlier, results)
    changes = []
    for (old, new), change in comparison.changes.items():
        if change.format != change.earlier_format:
            change = replace(change, lost=0, gaps=[], altered=0, other_words=[], conventions=[])
        if new is not None and _has_unread_fault(new, comparison, results[new.target.absolute]):
            change = replace(change, layers=[])
            result = results[new.target.absolute]
            # These counts include the records that cannot be read.
            fewer = earlier[old.target.absolute].records - result.records
            if not result.complete or 2 * fewer <= change.lost:
                change = replace(change, lost=0, gaps=[])
        changes.append(((new or old).target, change))
    for target, change in with_folders(changes):
        models.setdefault(target, []).append(change)
    for new, differences in comparison.differences:
        models.setdefault(new.target, []).append(differences)
    judged = dict(results)
    for target, some in models.items():
        check = FileCheck(session.without_baseline(), target).open()
        if check.is_open and judged[target.absolute].status != "failed":
            for model in some:
                check.collector.visit(model, check.rules)
            judged[target.absolute] = check.with_findings(judged[target.absolute])
    return _with_totals(judged, comparison) if comparison.with_differences else judged


def _has_same_name(old: State, new: State) -> bool:
    return split_suffix(old.target.absolute)[0] == split_suffix(new.target.absolute)[0]


class _Skipped:
    """The changed files that are not checked, any of which may be a deleted one by a new name."""

    def __init__(self, results: Mapping[str, FileResult], targets: Mapping[str, Target]) -> None:
        self._by_name: dict[str, FileResult] = {}
        self._by_size: dict[int, list[tuple[str, FileResult]]] = {}
        for path, target in targets.items():
            if (result := results[path]).status == "skipped" and result.reason != "deleted":
                self._by_name[split_suffix(path)[0]] = result
                self._by_size.setdefault(target.size, []).append((path, result))

    def in_place_of(self, deleted: Target) -> FileResult | None:
        """One with the same bytes, or the same name but for a compression's suffix."""
        some = self._by_size.get(deleted.size, ())
        same = (result for path, result in some if is_same(path, deleted.stored or ""))
        return self._by_name.get(split_suffix(deleted.absolute)[0]) or next(same, None)


def _note_fate(
    change: FileChange, old: State, new: State | None, result: FileResult, skipped: _Skipped
) -> None:
    """Say in a file's change whether it is now skipped, in another format, or deleted."""
    if new is not None:
        change.format = new.format.name
        return
    if result.reason != "deleted":
        change.format, change.reason = None, result.reason or ""
        if result.status != "skipped":
            change.records = 0  # it is too damaged to show a format, and has an error for that
        return
    if renamed := skipped.in_place_of(old.target):
        change.format, change.reason = None, f"as {renamed.path}: {renamed.reason}"
        return
    change.is_deleted = True
    if not old.is_compared:
        change.noun = _COUNTED.get(old.format.name, "record")
        change.lost = change.records
        change.gaps = [
            Gap(BothStates(Place(old.target.path, Span.at()), change.earlier), change.lost)
        ]


def _note_shorter_files(
    comparison: Comparison, earlier: Mapping[str, FileResult], results: Mapping[str, FileResult]
) -> None:
    """Records that are not compared are counted, in all changed files of their format."""
    fewer: Counter[str] = Counter()
    for old in comparison.earlier:
        fewer[old.format.name] += earlier[old.target.absolute].records
    for new in comparison.present:
        fewer[new.format.name] -= results[new.target.absolute].records
    for old, new in comparison.successors.items():
        result, change = results[new.target.absolute], comparison.change(old, new)
        lost = min(change.records - result.records, fewer[old.format.name])
        if old.format.name in _COUNTED and result.complete and lost > 0:
            change.noun, change.lost = _COUNTED[old.format.name], lost
            here = Place(new.name, Span.at())
            change.gaps = [Gap(BothStates(here, change.earlier._replace(text="")), lost)]


def _has_unread_fault(state: State, comparison: Comparison, result: FileResult) -> bool:
    """Whether a new error may be why records or layers seem lost."""
    has_error = any(severity == "error" for _, severity in result.totals)
    return has_error and (state in comparison.unreadable or not result.complete)


def _note_conventions(
    comparison: Comparison, earlier: Mapping[str, FileResult], results: Mapping[str, FileResult]
) -> None:
    sources: dict[State, list[State]] = {}
    for old, new in (*comparison.successors.items(), *comparison.moved):
        if earlier[old.target.absolute].records:
            sources.setdefault(new, []).append(old)
    for old, new in comparison.successors.items():
        if origins := sources.pop(new, None):
            before = [earlier[each.target.absolute] for each in origins]
            found = _new_conventions(before, results[new.target.absolute], old)
            comparison.change(old, new).conventions += found


def _new_conventions(
    earlier: list[FileResult], result: FileResult, old: State
) -> Iterator[NewConvention]:
    """A notation is not new if the file used it before, at over half of the present rate."""
    for key, now in result._conventions.items():
        uses = [use for each in earlier if (use := each._conventions.get(key))]
        if now.is_throughout and not any(
            use.is_throughout or 2 * use.share > now.share for use in uses
        ):
            first = now.first
            here = Place(result.path, first.span, "", first.record)
            yield NewConvention(key[1], now.misread, now.number, BothStates(here, old.start()))


def _with_totals(results: dict[str, FileResult], comparison: Comparison) -> dict[str, FileResult]:
    totals: dict[str, Counter[str]] = {}
    for (state, kind), count in comparison.counts.items():
        totals.setdefault(state.target.absolute, Counter())[kind] += count
    for state, differences in comparison.differences:
        totals.setdefault(state.target.absolute, Counter()).update(differences.totals)
    return results | {path: replace(results[path], _changes=+each) for path, each in totals.items()}
