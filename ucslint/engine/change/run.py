"""A run with `--since`: check both states, compare them, and report what is new."""

import os
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from tempfile import TemporaryDirectory

from ucslint.engine.change.judging import with_change_rules
from ucslint.engine.change.known import OlderFindings
from ucslint.engine.change.listing import Scope, is_same, missing_paths, resolved, targets_of
from ucslint.engine.change.states import Comparison, State
from ucslint.engine.discover import discover
from ucslint.engine.identification import identified
from ucslint.engine.run import Progress, check_files, report_of
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import FileResult, Report
from ucslint.formats.companions import companions_of, stem_of
from ucslint.formats.identify import Identifier
from ucslint.model.agreement import SENTENCE_FORMATS
from ucslint.model.formats import UNKNOWN
from ucslint.storage.revisions import write_earlier
from ucslint.wording import listing

_LARGE = 4 << 20  # bytes


def check_change(session: Session, progress: Progress | None) -> Report:
    for path in missing_paths(session.invocation.paths, session.changed_files):
        raise UsageError(f"{path}: no such file or folder, now or before the change")
    try:
        with TemporaryDirectory(prefix="ucslint-") as folder:
            return _ChangeRun(session, folder, progress).report()
    except OSError as error:
        raise UsageError(f"--since: cannot compare the two states: {reason_of(error)}") from error


class _ChangeRun:
    """The earlier state is read from copies, under today's paths and so by today's settings."""

    def __init__(self, session: Session, folder: str, progress: Progress | None) -> None:
        self._session, self._progress = session, progress
        self._scope = Scope(session.invocation.paths)
        files = {each.absolute: each for each in session.changed_files}
        targets = targets_of(session, session.changed_files)
        with ThreadPoolExecutor(1) as thread:
            writing = thread.submit(write_earlier, [files[t.absolute] for t in targets], folder)
            self._import_rules([each for each in targets if each.size > _LARGE])
            copies = writing.result()
        changed = [t for t in targets if not is_same(t.absolute, copies.get(t.absolute, ""))]
        self._changed = {each.absolute for each in changed}
        self._names = {path: files[path].earlier_name for path in self._changed}
        self._before = session.for_earlier_state({path: copies.get(path) for path in self._changed})
        self._cells: dict[str, list[object]] = {}
        self._before.on_table_model = self._keep_cells
        self._earlier = self._identified(
            self._before,
            (Target(t.path, t.absolute) for t in changed if t.absolute in copies),
        )
        # A named file that has lost its format is a finding, and not the user's mistake.
        was_ours = {path for path, target in self._earlier.items() if target.format}
        self._present = self._identified(
            session, (t._replace(named=t.named and t.absolute not in was_ours) for t in changed)
        )
        self._add_companions()
        self._others = self._corpus()

    def report(self) -> Report:
        session = self._session
        present = [
            State(session, target, target.path)
            for path, target in self._present.items()
            if path in self._changed and target.format not in (None, UNKNOWN)
        ]
        with ThreadPoolExecutor(1) as thread:
            # A large table leaves a core idle for part of its check.
            large = [s for s in present if s.format.kind == "table" and s.target.size > _LARGE]
            reading = thread.map(_read_cells, large)
            earlier = {_path(each): each for each in self._check_earlier()}
            list(reading)  # raises what the reading raised
        whole = {path for path, each in earlier.items() if each.complete}
        comparison = self._compare(whole, present)
        older = OlderFindings({path: earlier[path] for path in whole}, comparison)
        results, problems, remarks = self._check_present(older)
        mended = older.mended()
        results = {path: replace(each, mended=mended[path]) for path, each in results.items()}
        results = with_change_rules(session, comparison, earlier, results, self._present)
        reported = [results[path] for path in sorted(results) if self._is_reported(path, results)]
        remarks += self._unreadable_before(earlier, reported)
        return report_of(session, reported, problems, remarks)

    def _import_rules(self, targets: list[Target]) -> None:
        """Use the time in which Git unpacks these. A table's rules take as long to import."""
        for target in self._identified(self._session, targets).values():
            if target.format:
                self._session.rules_of(target)

    def _keep_cells(self, target: Target, model: object) -> None:
        """Keep what the check of an earlier table reads, to spare the comparison reading it."""
        if target.stored:
            from ucslint.engine.change.tables import cells_only

            self._cells.setdefault(target.absolute, []).append(cells_only(model))

    def _identified(self, session: Session, targets: Iterable[Target]) -> dict[str, Target]:
        identifier = Identifier(session.files)
        return {t.absolute: identified(session.stored(t), session, identifier) for t in targets}

    def _add_companions(self) -> None:
        """A file that is left behind by its companion is checked too, and one that gains any."""
        for session, targets in ((self._before, self._earlier), (self._session, self._present)):
            folders = Identifier(session.files).folders
            for target in list(targets.values()):
                if (
                    target.absolute in self._changed
                    and target.format
                    and target.format.has_companions
                ):
                    folder, name = os.path.split(target.absolute)
                    for other in companions_of(folders, folder, name, target.format.name):
                        self._add_unchanged(os.path.join(folder, other))

    def _add_unchanged(self, absolute: str) -> None:
        if absolute not in self._changed and not self._session.is_excluded(absolute):
            target = Target(self._scope.shown(absolute), absolute)
            self._earlier |= self._identified(self._before, [target])
            self._present |= self._identified(self._session, [target])

    def _corpus(self) -> list[Target]:
        """The other files, if a rule looks across files: those of the folders that were named."""
        session = self._session
        rules = (session.rules_of(t).by_name.values() for t in self._present.values() if t.format)
        if not any(active.rule.across_files for some in rules for active in some):
            return []
        paths = tuple(resolved(session.invocation.paths))
        if not all(map(os.path.isdir, paths)):
            paths = tuple({os.path.relpath(each.repository) for each in session.changed_files})
        found = discover(paths, session.is_excluded, None)[0]
        return [each for each in found if each.absolute not in self._present]

    def _check_earlier(self) -> list[FileResult]:
        targets = [each for each in self._earlier.values() if each.format]
        return check_files(self._before, [*targets, *self._others], self._progress)[0]

    def _compare(self, whole: set[str], present: list[State]) -> Comparison:
        session = self._session
        earlier = [
            State(self._before, target, self._names[path], cells=self._cells.pop(path, []))
            for path, target in self._earlier.items()
            if path in whole and path in self._changed and target.format
        ]
        comparison = Comparison(earlier, present, session.invocation.show_changes)
        if some := _in_formats(earlier, present, SENTENCE_FORMATS):
            from ucslint.engine.change.sentences import compare_sentences

            compare_sentences(comparison, *some)
        if some := _in_formats(earlier, present, ("ucs", "adb", "plcfrs", "pcfg", "lexicon")):
            from ucslint.engine.change.tables import compare_tables

            compare_tables(comparison, *some)
        comparison.find_other_successors()
        return comparison

    def _check_present(
        self, older: OlderFindings
    ) -> tuple[dict[str, FileResult], list[str], list[str]]:
        """A file is checked again if a record may have brought a finding from another file."""

        def check(targets: Sequence[Target]) -> tuple[list[FileResult], list[str], list[str]]:
            session = self._session.with_older(older.by_file)
            return check_files(session, targets, self._progress)

        targets = list(self._present.values())
        results, problems, remarks = check([*targets, *self._others])
        found = {_path(each): each for each in results}
        for path in self._present:
            older.note_unmet(found[path])
        has_moved = False
        for path, target in self._present.items():
            if found[path].totals and older.offer_unmet(found[path]):
                found[path] = next(each for each in check([target])[0] if _path(each) == path)
                older.note_unmet(found[path])
                has_moved = True
        if has_moved and any(each._across_files for each in found.values()):
            results, problems, remarks = check([*targets, *self._others])
            found = {_path(each): each for each in results}
        for path in found.keys() - self._present.keys():
            found[path] = _only_across_files(found[path])
        return found, problems, remarks

    def _is_reported(self, path: str, results: dict[str, FileResult]) -> bool:
        result = results[path]
        if path not in self._present:
            return bool(result.totals) and path in self._scope
        if result.reason == "deleted" and not result.totals:
            return False
        if path in self._scope:
            return True
        format = self._present[path].format
        companions = (each for each in self._changed if stem_of(each) == stem_of(path))
        return bool(format and format.has_companions) and any(
            each in self._scope for each in companions
        )

    def _unreadable_before(
        self, earlier: dict[str, FileResult], reported: list[FileResult]
    ) -> Iterator[str]:
        paths = [
            each.path
            for each in reported
            if each.status == "checked"
            and (path := _path(each)) in self._changed
            and path in earlier
            and not earlier[path].complete
            and self._earlier[path].size
        ]
        if paths:
            why = "the earlier state is damaged or an LFS pointer"
            yield f"checked whole, since {why}: {listing(paths)}"


def _read_cells(state: State) -> None:
    from ucslint.engine.change.tables import cells_of

    state.cells = list(cells_of(state))


def _in_formats(
    earlier: list[State], present: list[State], formats: Sequence[str]
) -> tuple[list[State], list[State]] | None:
    old, new = (
        [each for each in some if each.format.name in formats] for some in (earlier, present)
    )
    return (old, new) if old or new else None


def _only_across_files(result: FileResult) -> FileResult:
    """A file that has not changed can only be faulted for what the change did in another."""
    rules = result._across_files
    totals = {key: count for key, count in result.totals.items() if key[0] in rules}
    diagnostics = tuple(each for each in result.diagnostics if each.rule in rules)
    return replace(result, diagnostics=diagnostics, totals=totals, baselined=0, hidden=0)


def _path(result: FileResult) -> str:
    return os.path.abspath(result.path)
