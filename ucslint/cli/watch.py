"""Checking files again as they are saved.

It polls. Notifications would miss a folder that is moved or made anew, the target of a link, a
configuration above the paths and anything on a network drive; running discovery again does not.
"""

import os
import sys
import time

from ucslint.cli.output import print_error, show
from ucslint.engine.recheck import recheck
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.errors import UsageError
from ucslint.findings.results import Report
from ucslint.storage.atomic import Stamps, stamps

_SHORTEST_PAUSE = 0.25
_PAUSE_PER_WORK = 5


def watch(session: Session, output_file: str | None) -> int:
    """Run until Ctrl-C. Only the saved files are read again, unless the settings have changed."""
    watcher = _Watcher(session, output_file)
    while True:
        start = time.monotonic()
        changed = watcher.changes()
        pause = max(_PAUSE_PER_WORK * (time.monotonic() - start), _SHORTEST_PAUSE)
        try:
            if changed and watcher.update(changed):
                _show(watcher, output_file)
        except UsageError as error:
            print_error(str(error))
        time.sleep(pause)


def _show(watcher: "_Watcher", output_file: str | None) -> None:
    if sys.stdout.isatty() and output_file is None:
        sys.stdout.write("\x1b[2J\x1b[H")
    show(watcher.report, watcher.session, output_file)
    if not watcher.session.settings.quiet:
        print(f"[{time.strftime('%X')}] Watching for changes; Ctrl-C stops.", file=sys.stderr)


class _Watcher:
    def __init__(self, session: Session, output_file: str | None) -> None:
        self.session = session
        self.report = Report(())
        self._output = output_file and os.path.abspath(output_file)
        self._stamps: Stamps = {}
        self._targets: set[str] = set()
        self._settings: set[str] = set()
        self._is_stale = True

    def changes(self) -> set[str]:
        """The paths that differ since the last call. The first call gives all."""
        try:
            paths = {target.absolute for target in self.session.discover()}
        except UsageError:  # a configuration is broken, which `update` reports once
            paths = self._targets
        # Git may come to ignore a file, or to track it, without the file being touched.
        moved, self._targets = paths ^ self._targets, paths
        paths = paths | {os.path.abspath(file.path) for file in self.report.files}
        self._settings |= self.session.settings_paths()
        before, self._stamps = (
            self._stamps,
            stamps((paths | self._settings) - {self._output or ""}),
        )
        changed = {path for path, now in self._stamps.items() if now != before.get(path)}
        return changed | (moved - {self._output}) if before else set(self._stamps)

    def update(self, changed: set[str]) -> bool:
        """Check what is needed, and say whether there is a new report."""
        self._is_stale |= bool(changed & self._settings)
        if self._is_stale:
            self.session = Session(self.session.invocation)
            self.report = run(self.session, self.session.discover())
            self._is_stale = False
            return True
        before, self.report = (
            self.report,
            recheck(self.session, self.report, changed) or self.report,
        )
        files = (file for report in (before, self.report) for file in report.files)
        return any(
            file.status != "skipped" and os.path.abspath(file.path) in changed for file in files
        )
