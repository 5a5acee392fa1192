"""Bringing a report up to date after some files have changed."""

import os
from collections.abc import Collection

from ucslint.engine.run import report_of, run
from ucslint.engine.session import Session
from ucslint.findings.results import Report
from ucslint.formats.companions import stem_of


def recheck(session: Session, report: Report, changed: Collection[str]) -> Report | None:
    """Read again what changed or is new, with its companions. None if the run has no such file."""
    targets = session.discover()
    if session.invocation.since is not None:  # a record may have moved to any file of the change
        return run(session, targets)
    stems = {stem_of(path) for path in changed}
    known = {os.path.abspath(file.path): file for file in report.files}
    stale = [
        t
        for t in targets
        if t.absolute not in known
        or stem_of(t.absolute) in stems
        or os.path.realpath(t.absolute) in changed
    ]
    if not stale and not any(stem_of(path) in stems for path in known):
        return None
    # A file that was not read to the end may have been identified by its neighbours, which have
    # changed.
    folders = {folder for folder, _ in stems}
    unsure = {p for p, file in known.items() if not file.complete and os.path.dirname(p) in folders}
    unsure -= {target.absolute for target in stale}
    stale += [target for target in targets if target.absolute in unsure]
    for path, file in known.items():
        rules = session.plan(path).rules(file.format).by_name.values() if file.format else ()
        if any(active.rule.across_files for active in rules):
            return run(session, targets)
    if not session.settings_paths().isdisjoint(changed):  # other files depend on the changed one
        return run(session, targets)
    fresh = {os.path.abspath(file.path): file for file in run(session, stale).files}
    kept = {
        path: file
        for path, file in known.items()
        if stem_of(path) not in stems and os.path.exists(path)
    }
    order = dict.fromkeys([*(target.absolute for target in targets), *kept, *fresh])
    files = kept | fresh
    return report_of(session, [files[path] for path in order if path in files])
