"""A whole run: which process checks which file, and the resulting report."""

import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING

from ucslint.engine.check import FileCheck, Outcome, check_together, result_of_verdict
from ucslint.engine.identification import identified
from ucslint.engine.omissions import remarks_on_omissions
from ucslint.engine.schedule import batches, needs_main_process, part_size, weight
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.results import FileResult, Report
from ucslint.formats.identify import Identifier
from ucslint.source.annex import NOT_FETCHED
from ucslint.wording import listing

if TYPE_CHECKING:
    from ucslint.engine.workers import Workers

# In bytes of text. Starting workers costs about as much as checking a few megabytes.
WORTH_WORKERS = 3 << 20
WORTH_SPLITTING = 3 << 20
# From this many files on, the workers identify the small files that they read.
_MANY_FILES = 1000

# Called with the number of bytes done and the total, both as stored on disk.
Progress = Callable[[int, int], None]


def run(session: Session, targets: Sequence[Target], progress: Progress | None = None) -> Report:
    if session.invocation.since is not None:
        from ucslint.engine.change.run import check_change

        return check_change(session, progress)
    return report_of(session, *check_files(session, targets, progress))


def check_files(
    session: Session, targets: Sequence[Target], progress: Progress | None = None
) -> tuple[list[FileResult], list[str], list[str]]:
    """The results, and the problems and remarks of the rules across files."""
    with ExitStack() as cleanup:
        run = _Run(session, targets, progress, cleanup)
        outcomes = run.outcomes()
        alone = [outcome.result for outcome in outcomes.values()]
        if not any(outcome.gathered for outcome in outcomes.values()):
            return alone, [], []
        from ucslint.engine.across import check_across_files

        results, problems, remarks = check_across_files(session, outcomes, run.workers)
    results = [_with_mended(session, *each) for each in zip(alone, results, strict=True)]
    return results, problems, remarks


def _with_mended(session: Session, alone: FileResult, result: FileResult) -> FileResult:
    """Count as mended the baseline's entries of rules across files that were not found again."""
    absolute = os.path.abspath(result.path)
    baseline = session.baseline(session.plan(absolute).baseline) if result._across_files else None
    if not baseline or not baseline.is_covered_by(session.invocation.paths):
        return result
    recorded = baseline.known(absolute).left(result._across_files)
    met = result.baselined - alone.baselined
    return replace(result, mended=result.mended + max(recorded - met, 0))


def report_of(
    session: Session,
    results: Sequence[FileResult],
    problems: Sequence[str] = (),
    remarks: Sequence[str] = (),
) -> Report:
    problems = [*problems, *_failures(results)]
    since = session.invocation.since
    may_be_idle = session.settings.skip_unknown or since is not None
    if all(each.status == "skipped" for each in results) and not may_be_idle:
        is_excluded = results and all(each.reason == "excluded" for each in results)
        why = "all are excluded" if is_excluded else "none has a known format (see --format)"
        problems.append(f"no file was checked: {why}; --skip-unknown lets that pass")
    remarks = tuple(remarks) + tuple(
        f"{name} was selected, but applies to none of the files that were checked"
        for name in session.idle_selectors(results)
    )
    remarks += tuple(remarks_on_omissions(session, results))
    if session.registry.project_names and since is None:
        from ucslint.engine.pattern_remarks import remarks_on_patterns

        remarks += tuple(remarks_on_patterns(session, results))
    fail_on = session.settings.fail_on or "error"
    return Report(tuple(results), tuple(problems), fail_on, remarks, _since=since)


def _failures(results: Sequence[FileResult]) -> list[str]:
    """A line for each file that failed, but one for all that git-annex has not fetched."""
    failed = [each for each in results if each.status == "failed"]
    lines = [f"{each.path}: {each.reason}" for each in failed if each.reason != NOT_FETCHED]
    if absent := [each.path for each in failed if each.reason == NOT_FETCHED]:
        lines.append(f"git-annex has not fetched {listing(absent)}; run `git annex get`")
    return lines


class _Run:
    """Shares the files out among the workers.

    Tables and grammars are checked last, in this process, since Polars does not survive a fork.
    The `workers` stay for the rules across files, until `cleanup` ends.
    """

    def __init__(
        self,
        session: Session,
        targets: Sequence[Target],
        progress: Progress | None,
        cleanup: ExitStack,
    ) -> None:
        self.workers: Workers | None = None
        self._cleanup = cleanup
        self._session = session
        self._identifier = Identifier(session.files)
        self._jobs = 1 if session.extra_rules else session.settings.jobs or _cores()
        self._has_many = self._jobs > 1 and len(targets) >= _MANY_FILES
        self._targets = {target.absolute: self._identified(target) for target in targets}
        self._outcomes: dict[str, Outcome] = {}
        self._progress = progress
        self._done = 0
        self._total = sum(each.size for each in self._targets.values() if not each.verdict)

    def outcomes(self) -> dict[Target, Outcome]:
        shared = []
        for target in self._targets.values():
            if target.verdict is not None:
                self._outcomes[target.absolute] = Outcome(result_of_verdict(target))
            elif not (target.format and needs_main_process(target, self._identifier)):
                shared.append(target)
        is_worth = self._has_many or sum(map(weight, shared)) >= WORTH_WORKERS
        if self._jobs > 1 and (is_worth or self._session.invocation.block_size):
            self._with_workers(shared, self._jobs)
        else:
            for batch in batches(shared):
                self._record(batch, check_together([self._open(target) for target in batch]))
        for absolute in list(self._targets):
            if absolute not in self._outcomes:
                self._check_here(self._targets[absolute])
        return {target: self._outcomes[absolute] for absolute, target in self._targets.items()}

    def _identified(self, target: Target) -> Target:
        if self._has_many and target.stream is None and not self._is_large(target):
            self._session.plan(target.absolute)  # a wrong configuration ends the run here
            return target
        return identified(target, self._session, self._identifier)

    def _is_large(self, target: Target) -> bool:
        return weight(target) >= WORTH_SPLITTING or bool(self._session.invocation.block_size)

    def _with_workers(self, targets: list[Target], jobs: int) -> None:
        from ucslint.engine.workers import Workers

        self.workers = workers = Workers(self._session, min(jobs, 4 * _cores()))
        self._cleanup.push(lambda error, *_: workers.close(abandon=error is not None))
        self._share_out(targets, workers)

    def _share_out(self, targets: list[Target], workers: "Workers") -> None:
        whole: list[Target] = []
        split: list[Target] = []
        for target in targets:
            splits = target.format and target.format.splits and self._is_large(target)
            (split if splits else whole).append(target)
        started = [(batch, workers.check(batch)) for batch in batches(whole, workers.count)]
        for target in split:
            check = self._open(target, part_size(target, workers.count))
            self._record([target], check_together([check], workers.check_parts))
        for batch, future in started:
            try:
                done = workers.result(future)
            except OSError as error:
                failed = (FileResult(each.path, "failed", reason=str(error)) for each in batch)
                done = [(None, Outcome(result)) for result in failed]
            for target, (format, outcome) in zip(batch, done, strict=True):
                self._targets[target.absolute] = target._replace(format=format)
                if outcome is not None:
                    self._record([target], [outcome])
                    if outcome.gathered:
                        # Import the rules across files now, while the workers still have work.
                        self._session.rules_of(self._targets[target.absolute])

    def _check_here(self, target: Target) -> None:
        check = self._open(target)
        if target.format is None or not target.format.has_companions:
            self._record([target], check_together([check]))
            return
        from ucslint.engine.companions import check_with_companions

        for member, outcome in check_with_companions(check, self._targets, self._identifier):
            known = self._outcomes.get(member.absolute)
            if known is None or known.result.status == "skipped":
                self._targets[member.absolute] = member
                self._record([member], [outcome])

    def _open(self, target: Target, block_size: int | None = None) -> FileCheck:
        check = FileCheck(self._session, target, block_size).open()
        if self._progress is not None and check.is_open:
            check.source.on_progress = self._show
        return check

    def _record(self, targets: Sequence[Target], outcomes: Sequence[Outcome]) -> None:
        for target, outcome in zip(targets, outcomes, strict=True):
            self._outcomes[target.absolute] = outcome
            self._done += target.size
        self._show(0)

    def _show(self, position: int) -> None:
        if self._progress is not None:
            self._progress(self._done + position, self._total)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
