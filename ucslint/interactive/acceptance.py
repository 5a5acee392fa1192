"""Accepting findings into a baseline, one at a time, and taking that back."""

import itertools
import os
from collections import Counter
from contextlib import suppress
from dataclasses import replace

from ucslint.config.project import SEARCH_IS_NOT_RECORDED
from ucslint.engine.session import Session
from ucslint.errors import UsageError
from ucslint.findings.results import Diagnostic, FileResult, Report
from ucslint.report.advice import BASELINE
from ucslint.storage.baseline import Baseline, can_be_excused
from ucslint.wording import plural


class Acceptance:
    """Each change is written at once, to the baseline as it is on disk at that moment.

    An accepted finding stays in the report until its file is checked again. Where no baseline is
    set, a fallback in the working directory is written. No check reads that file, so this class
    marks the findings in it as accepted.
    """

    def __init__(self, session: Session, report: Report) -> None:
        self._fallback = _fallback_path()
        self._is_fallback_used = False
        self._created: set[str] = set()
        self._history: list[tuple[Diagnostic, str, bool]] = []
        self._net: Counter[str] = Counter()
        # Keyed by id(), not equality: if a later check reports an equal finding, the baseline did
        # not excuse it, so it must not count as accepted.
        self._accepted: dict[int, Diagnostic] = {}
        self.follow(session, report)

    def __contains__(self, each: object) -> bool:
        return id(each) in self._accepted

    def __len__(self) -> int:
        """How many findings of the last check are accepted."""
        return len(self._accepted.keys() & self._listed)

    def follow(self, session: Session, report: Report) -> None:
        """Update to the result of a new check."""
        self._session = session
        self._listed = set(map(id, report.diagnostics))
        if (fallback := _loaded(self._fallback)) is None:
            return
        for file in report.files:
            if file.diagnostics and self._configured(file.path) is None:
                known = fallback.known(os.path.abspath(file.path))
                for each in sorted(file.diagnostics, key=lambda each: each not in self):
                    if can_be_excused(each) and known.excuses(each.rule, each._detail):
                        self._accepted[id(each)] = each
                        self._is_fallback_used = True

    def toggle(self, each: Diagnostic) -> str:
        """Accept a finding, or withdraw one that is accepted, and say what was done."""
        if each.severity == "note":
            raise UsageError("a note fails no run, so no baseline records it")
        if each.rule == "project/find" and self._session.invocation.find is not None:
            raise UsageError(SEARCH_IS_NOT_RECORDED)
        if not can_be_excused(each):
            raise UsageError("the file is not read beyond this fault: mend the file or exclude it")
        path, accept = self._configured(each.path) or self._fallback, each not in self
        message = self._write(each, path, accept)
        self._history.append((each, path, accept))
        return message

    def undo(self) -> tuple[Diagnostic, str]:
        """Take back the last change. Return its finding, and say what was done."""
        each, path, accepted = self._history[-1]
        message = self._write(each, path, not accepted)
        self._history.pop()
        return each, message

    def applied_to(self, report: Report) -> Report:
        """The report as a check with the baselines would give it."""
        paths = {each.path for each in self._accepted.values()}
        files = (self._excused(file) if file.path in paths else file for file in report.files)
        return replace(report, files=tuple(files)) if paths else report

    def summary(self) -> list[str]:
        lines = [
            f"Accepted {plural(count, 'finding')} into {_shown(path)}."
            if count > 0
            else f"Withdrew {plural(-count, 'finding')} from {_shown(path)}."
            for path, count in self._net.items()
            if count
        ]
        if self._is_fallback_used and os.path.exists(self._fallback):
            name = _shown(self._fallback)
            lines.append(
                f"No baseline is set. To have checks use this one, pass --baseline {name}, "
                f'or put baseline = "{name}" in a ucslint.toml beside it.'
            )
        return lines

    def _configured(self, path: str) -> str | None:
        return self._session.plan(os.path.abspath(path)).baseline

    def _write(self, each: Diagnostic, path: str, accept: bool) -> str:
        is_new = not os.path.lexists(path)
        baseline = Baseline(path) if is_new else Baseline.load(path)
        (baseline.accept if accept else baseline.withdraw)(each)
        baseline.save()
        if is_new and path == self._fallback:
            self._created.add(path)
        if path in self._created and not len(baseline):
            with suppress(OSError):
                os.remove(path)
        self._net[path] += 1 if accept else -1
        if not accept:
            self._accepted.pop(id(each), None)
            return f"Withdrawn from {_shown(path)}."
        self._accepted[id(each)] = each
        if self._configured(each.path) is not None:
            return f"Accepted into {_shown(path)}; z undoes it."
        self._is_fallback_used = True
        return f"Accepted; z undoes it. Next time pass --baseline {_shown(path)}"

    def _excused(self, file: FileResult) -> FileResult:
        gone = Counter((each.rule, each.severity) for each in file.diagnostics if each in self)
        return replace(
            file,
            diagnostics=tuple(each for each in file.diagnostics if each not in self),
            totals=Counter(file.totals) - gone,
            baselined=file.baselined + gone.total(),
        )


def _fallback_path() -> str:
    """The first name that is free, or is a baseline already."""
    stem, suffix = os.path.splitext(os.path.abspath(BASELINE))
    numbered = (f"{stem}-{number}{suffix}" for number in itertools.count(2))
    paths = itertools.chain([stem + suffix], numbered)
    return next(path for path in paths if not os.path.lexists(path) or _loaded(path) is not None)


def _loaded(path: str) -> Baseline | None:
    try:
        return Baseline.load(path) if os.path.isfile(path) else None
    except UsageError:
        return None


def _shown(path: str) -> str:
    inside = os.path.abspath(path).removeprefix(os.getcwd() + os.sep)
    return inside if len(inside) < len(path) else path
