"""Running the rules that compare all files of a corpus, in a process of their own.

A process can be stopped when its audit is outdated, and takes no time from the checks that follow
keystrokes. It is spawned, since Polars does not survive a fork.
"""

import asyncio
import multiprocessing
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from multiprocessing.connection import Connection
from pathlib import PurePath
from typing import NamedTuple

from ucslint.config.files import Configs
from ucslint.config.settings import Invocation
from ucslint.engine.processor import UnfitProcessor, stop_before_polars_crashes
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.engine.spawning import safe_import_path
from ucslint.engine.target import Target
from ucslint.errors import UsageError
from ucslint.findings.results import Diagnostic
from ucslint.plugins.registry import Registry
from ucslint.storage.atomic import Stamps, stamps

_LOW_PRIORITY = 10


class AuditResult(NamedTuple):
    """The outcome of one audit. Files are given by absolute path, with the stamps they had."""

    findings: dict[str, list[Diagnostic]]
    encodings: dict[str, str | None]
    files: Stamps
    settings: Stamps
    problems: Sequence[str] = ()

    def settings_have_changed(self) -> bool:
        return stamps(self.settings) != self.settings

    def is_current_for(self, path: str) -> bool:
        is_unchanged = stamps([path])[path] == self.files.get(path)
        return is_unchanged and not self.settings_have_changed()

    def saved_lines(self, path: str) -> list[str] | None:
        """The lines in which a file's findings stand, or None if it has been changed since."""
        try:
            blocks = Target(path, path).source(self.encodings[path]).blocks()
            lines = b"".join(block.data for block in blocks).decode().split("\n")
        except OSError:
            return None
        return lines if self.is_current_for(path) else None


def corpus_of(path: str, invocation: Invocation, workspace_folders: Iterable[str]) -> str:
    """The folder of a file's configuration, or else the editor's folder, or else the file alone."""
    folders = list(workspace_folders)
    if invocation.config is None and not invocation.isolated:
        config = Configs(Registry(invocation.plugins)).nearest(os.path.dirname(path))
        folders = [config.folder] if config else folders
    return next((folder for folder in folders if PurePath(path).is_relative_to(folder)), path)


async def audit_corpus(invocation: Invocation, corpus: str) -> AuditResult:
    """Audit the files as they are on disk. Cancelling this ends the process."""
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    invocation = invocation._replace(
        settings=replace(invocation.settings, jobs=1, skip_unknown=True), paths=(corpus,)
    )
    process = context.Process(target=_audit_and_send, args=(invocation, sender), daemon=True)
    with sender, safe_import_path():
        process.start()

    def receive() -> AuditResult:
        try:
            with receiver:
                result: AuditResult = receiver.recv()
        except (EOFError, OSError):
            return _failure("its process ended early, perhaps for lack of memory")
        return result

    try:
        return await asyncio.to_thread(receive)
    finally:
        process.kill()


def _audit_and_send(invocation: Invocation, sender: Connection) -> None:
    if hasattr(os, "nice"):
        os.nice(_LOW_PRIORITY)
    stop_before_polars_crashes()
    try:
        result = _audit(Session(invocation))
    except (UsageError, UnfitProcessor) as error:
        result = _failure(str(error))
    _end_if_orphaned()
    sender.send(result)


def _audit(session: Session) -> AuditResult:
    targets = session.discover()
    before = stamps(target.absolute for target in targets)
    settings = stamps(session.settings_paths())
    report = run(session, targets, _end_if_orphaned)
    findings: dict[str, list[Diagnostic]] = {}
    for each in report.diagnostics:
        if session.registry[each.rule].across_files:
            findings.setdefault(os.path.abspath(each.path), []).append(each)
    encodings = {path: session.plan(path).encoding for path in findings}
    return AuditResult(findings, encodings, before, settings, report.problems)


def _failure(reason: str) -> AuditResult:
    return AuditResult({}, {}, {}, {}, [reason])


def _end_if_orphaned(done: int = 0, total: int = 0) -> None:
    """Exit if the server has died. A killed server cannot stop this process itself."""
    server = multiprocessing.parent_process()
    if server is not None and not server.is_alive():
        os._exit(1)
