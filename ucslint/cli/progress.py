"""The progress bar, which appears on a terminal after half a second."""

import sys
import time
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.results import Report

if TYPE_CHECKING:
    from rich.progress import Progress

_DELAY = 0.5
_INTERVAL = 0.1


def run_with_progress(session: Session, targets: Sequence[Target]) -> Report:
    if session.settings.quiet or not sys.stderr.isatty():
        return run(session, targets)
    bar = _Bar()
    try:
        return run(session, targets, bar.update)
    finally:
        bar.close()


class _Bar:
    def __init__(self) -> None:
        self._due = time.monotonic() + _DELAY
        self._progress: Progress | None = None

    def update(self, done: int, total: int) -> None:
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + _INTERVAL
        self._progress = self._progress or _start()
        # A pipe has no known size, so its bar only shows activity.
        self._progress.update(
            self._progress.task_ids[0],
            completed=done,
            total=total if done <= total else None,
            refresh=True,
        )

    def close(self) -> None:
        if self._progress is not None:
            self._progress.stop()


def _start() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, DownloadColumn, Progress, TimeRemainingColumn

    # No refresh thread, since a process with threads cannot fork its workers.
    progress = Progress(
        "Checking",
        BarColumn(),
        DownloadColumn(),
        TimeRemainingColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
    )
    progress.add_task("", total=None)
    progress.start()
    return progress
