"""Checking files again in another process, so that the browser still responds to keys.

A thread would compete with the screen for the interpreter, and could not be stopped.
"""

import asyncio
import os
import pickle
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ucslint.config.settings import Invocation
from ucslint.engine.processor import UnfitProcessor, stop_before_polars_crashes
from ucslint.engine.recheck import recheck
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import Diagnostic, Report
from ucslint.storage.atomic import stamp

Stamps = Mapping[str, tuple[int, ...]]

# With -P, Python imports nothing from the working directory, which is the corpus's.
_COMMAND = sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"


class Checked(NamedTuple):
    """A check, with the stamps that its files had before they were read."""

    session: Session
    report: Report
    stamps: Stamps


class _Request(NamedTuple):
    """Check the `changed` files of an `earlier` report, or all files if that is None."""

    invocation: Invocation
    earlier: Report | None
    changed: set[str]


class _Answer(NamedTuple):
    """`kept` are the paths of the files that were not read again."""

    report: Report
    stamps: Stamps
    kept: frozenset[str]


def stamps_of(paths: Iterable[str]) -> Stamps:
    """The stamp of each file that is there."""
    stamps = {}
    for path in paths:
        with suppress(OSError):
            stamps[path] = stamp(path)
    return stamps


class PendingCheck:
    """What the next check has to read, and the settings that the user has changed for it."""

    def __init__(self, invocation: Invocation) -> None:
        self.has_changed_files = False
        self._invocation = invocation
        self._paths: set[str] = set()
        self._is_all = False

    def add(self, path: str, *, is_changed: bool = False) -> None:
        self._paths |= {os.path.abspath(path), os.path.realpath(path)}
        self.has_changed_files |= is_changed

    def add_all(self) -> None:
        self._is_all = True

    def set_cap(self, cap: int) -> None:
        settings = replace(self._invocation.settings, max_per_rule=cap)
        self._invocation = self._invocation._replace(settings=settings)
        self.add_all()

    def toggle_folding(self, each: Diagnostic) -> bool:
        """Unfold the findings of this rule in this file, or fold them again. False if neither."""
        key, unfolded = (os.path.abspath(each.path), each.rule), self._invocation.unfolded
        if each._detail.extent > 1:
            unfolded |= {key}
        elif key in unfolded:
            unfolded -= {key}
        else:
            return False
        self._invocation = self._invocation._replace(unfolded=unfolded)
        self.add(each.path)
        return True

    async def check(self, earlier: Report) -> Checked:
        """Bring a report up to date. The result of a file that is not read stays the same object.

        If this is cancelled or fails, all stays pending.

        Raises:
            UsageError: The check could not be made.
        """
        # The other process needs no findings to tell which files it has to read.
        bare = Report(tuple(replace(file, diagnostics=()) for file in earlier.files))
        request = _Request(self._invocation, None if self._is_all else bare, self._paths)
        output = await _ask(pickle.dumps(request))
        answer: _Answer | UsageError = await asyncio.to_thread(pickle.loads, output)
        if isinstance(answer, UsageError):
            raise answer
        kept = {file.path: file for file in earlier.files if file.path in answer.kept}
        files = tuple(kept.get(file.path, file) for file in answer.report.files)
        report = replace(answer.report, files=files)
        session = await asyncio.to_thread(_session_for, self._invocation, report)
        self._paths, self._is_all, self.has_changed_files = set(), False, False
        return Checked(session, report, answer.stamps)


def serve() -> None:
    """The other process: read a request from standard input, and write the answer."""
    with open(os.dup(1), "wb") as out:
        os.dup2(2, 1)  # what a plug-in prints is no part of the answer
        if hasattr(os, "nice"):
            os.nice(5)
        stop_before_polars_crashes()
        answer: _Answer | UsageError
        try:
            answer = _check(pickle.load(sys.stdin.buffer))
        except (UsageError, UnfitProcessor) as error:
            answer = UsageError(str(error))
        except OSError as error:
            answer = UsageError(reason_of(error))
        pickle.dump(answer, out)


async def _ask(request: bytes) -> bytes:
    pipe = asyncio.subprocess.PIPE
    try:
        process = await asyncio.create_subprocess_exec(
            *_COMMAND, stdin=pipe, stdout=pipe, stderr=pipe
        )
    except OSError as error:
        raise UsageError(f"the check could not be started: {reason_of(error)}") from error
    try:
        output, errors = await process.communicate(request)
    finally:
        if process.returncode is None:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()
    if process.returncode:
        reason = errors.decode(errors="replace").strip().rpartition("\n")[2]
        raise UsageError(f"the check failed: {reason or 'its process was killed'}")
    return output


def _check(request: _Request) -> _Answer:
    invocation, earlier, changed = request
    session = Session(invocation)
    targets = session.discover()
    stamps = stamps_of(target.path for target in targets)
    if earlier is None or (report := recheck(session, earlier, changed)) is None:
        return _Answer(run(session, targets), stamps, frozenset())
    old = set(map(id, earlier.files))
    return _Answer(report, stamps, frozenset(f.path for f in report.files if id(f) in old))


def _session_for(invocation: Invocation, report: Report) -> Session:
    """A session knows a project's own rules only once it has read their configuration."""
    session = Session(invocation)
    for file in report.files:
        if file.diagnostics:
            session.plan(os.path.abspath(file.path))
    return session
