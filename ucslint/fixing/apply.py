"""Fixing the files of a report, or showing what that would change."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TextIO

from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import reason_of
from ucslint.findings.results import Report
from ucslint.fixing.diff import Diff
from ucslint.fixing.lines import FixedLines
from ucslint.fixing.write import reason_to_leave, write_fixed
from ucslint.source.compression import StreamCorrupt, StreamEndsEarly
from ucslint.source.source import Source

_HARD_LINKS = "fixed, but its other hard links keep the old content"
_ONLY_SHOWN = "its diff is only a comment, since no patch can safely carry it; use --fix"


class Fixer:
    """Remembers the paths that it has `changed`, or would change, and what went wrong."""

    def __init__(self, session: Session, targets: Sequence[Target], *, unsafe: bool) -> None:
        self.changed: set[str] = set()
        self._problems: dict[str, str] = {}
        self._remarks: dict[str, str] = {}
        self._session = session
        self._targets = {target.path: target for target in targets}
        self._unsafe = unsafe

    def added_to(self, report: Report) -> Report:
        """Add a problem for each fix that failed, and a remark for each file left on purpose."""
        problems, remarks = (
            [f"{path}: {text}" for path, text in texts.items()]
            for texts in (self._problems, self._remarks)
        )
        return replace(
            report, problems=(*report.problems, *problems), remarks=(*report.remarks, *remarks)
        )

    def write(self, report: Report) -> bool:
        """Fix the files, and say whether any changed."""
        has_changed = False
        for source, lines in self._fixable(report):
            with self._noting_failure(source.path):
                if not source.is_on_disk:
                    raise OSError("a pipe cannot be written back; use --diff")
                has_hard_links = os.stat(source.path).st_nlink > 1
                if write_fixed(source, lines):
                    self.changed.add(source.path)
                    has_changed = True
                    if has_hard_links:
                        self._remarks[source.path] = _HARD_LINKS
        return has_changed

    def show(self, report: Report, out: TextIO) -> None:
        """Print the diff of each file: on a terminal to be read, and elsewhere to be applied."""
        for source, lines in self._fixable(report):
            diff = None
            with self._noting_failure(source.path):
                diff = Diff(_patched_name(source), lines)
            if not diff:
                continue
            self.changed.add(source.path)
            if out.isatty() or not hasattr(out, "buffer"):
                out.writelines(diff.readable())
            elif diff.can_be_a_patch:
                out.flush()
                out.buffer.writelines(diff.patch())
            else:
                out.writelines(f"# {line}" for line in diff.readable())
                self._remarks[source.path] = _ONLY_SHOWN

    def _fixable(self, report: Report) -> Iterator[tuple[Source, FixedLines]]:
        """Each file once, even if links give it several names."""
        seen = set()
        for file in report.files:
            fixes = [fix for fix in file._fixes if fix.safe or self._unsafe]
            if not fixes or file.path in self._problems:
                continue
            target = self._targets.get(file.path) or Target(file.path, os.path.abspath(file.path))
            with self._noting_failure(file.path):
                source = target.source(self._session.plan(target.absolute).encoding)
                if reason := reason_to_leave(source, target.absolute):
                    self._remarks[file.path] = f"not fixed: {reason}"
                elif (real := os.path.realpath(target.absolute)) not in seen:
                    seen.add(real)
                    yield source, FixedLines(source, fixes)

    @contextmanager
    def _noting_failure(self, path: str) -> Iterator[None]:
        """Let one file fail without the others."""
        try:
            yield
        except (OSError, UnicodeError, StreamCorrupt, StreamEndsEarly) as error:
            reason = reason_of(error) if isinstance(error, OSError) else "it cannot be read"
            self._problems[path] = f"not fixed, and left as it was: {reason}"


def _patched_name(source: Source) -> str:
    """`patch` and `git apply` follow no link, and take only a plain path from where they run."""
    here = os.path.join(os.getcwd(), "")
    real = os.path.realpath(source.path) if source.is_on_disk else os.path.abspath(source.path)
    name = real.removeprefix(here) if real.startswith(here) else source.path
    return name.replace(os.sep, "/")
