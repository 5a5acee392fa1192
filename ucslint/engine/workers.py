"""Worker processes, for batches of files and for the parts of a large file."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from typing import Any, TypeVar

from ucslint.config.settings import Invocation
from ucslint.engine.calling import call_rules
from ucslint.engine.check import FileCheck
from ucslint.engine.collector import Collector, Quota
from ucslint.engine.column_buffer import ColumnBuffer
from ucslint.engine.processor import UnfitProcessor, stop_before_polars_crashes
from ucslint.engine.schedule import Done, check_batch
from ucslint.engine.session import Session
from ucslint.engine.spawning import safe_import_path
from ucslint.engine.target import Target
from ucslint.errors import UsageError
from ucslint.findings.finding import Finding
from ucslint.formats.identify import Identifier
from ucslint.formats.reading import Part
from ucslint.model.sentence import Deferred

T = TypeVar("T")

_MOST_ON_WINDOWS = 61  # the most processes that Windows can wait for

_session: Session | None = None
_identifier = Identifier()


class WorkerLost(OSError):
    """A worker ended without giving its result."""

    def __init__(self) -> None:
        super().__init__("a worker process was killed, perhaps for lack of memory; try --jobs 1")


class Workers:
    """A pool that never outlives its owner, and never waits for a process that is gone."""

    def __init__(self, session: Session, count: int) -> None:
        self.count = count = min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count
        # Forking is quickest, but neither Polars nor any other thread survives it.
        fork = (
            sys.platform == "linux"
            and "polars" not in sys.modules
            and threading.active_count() == 1
        )
        context = multiprocessing.get_context("fork" if fork else "spawn")
        self._others = set(multiprocessing.active_children())
        with safe_import_path():
            self._pool = ProcessPoolExecutor(
                count, context, _start, (session if fork else session.invocation,)
            )
        # Block Ctrl-C until the workers have started and ignore it, so that only this process
        # handles it.
        masked = hasattr(signal, "pthread_sigmask")
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT}) if masked else ()
        try:
            for _ in range(count):
                self._submit(int)
        finally:
            self._processes = set(multiprocessing.active_children()) - self._others
            if masked:
                signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def close(self, *, abandon: bool) -> None:
        lost = abandon or not all(process.is_alive() for process in self._processes)
        if lost:
            for process in set(multiprocessing.active_children()) - self._others:
                process.kill()
        self._pool.shutdown(wait=not lost, cancel_futures=not lost)

    def check(self, targets: Sequence[Target]) -> "Future[list[Done]]":
        return self._submit(_check_files, targets)

    def describe(
        self, deferred: Sequence[Deferred], targets: Mapping[str, Target]
    ) -> "Future[list[Finding | str]]":
        return self._submit(_describe, deferred, targets)

    def check_parts(self, check: FileCheck, parts: Iterable[Part]) -> Iterator[Collector]:
        """Keep the workers busy with the parts of one file, with a bounded number under way."""
        where = check.target, check.collector.quota
        pending: deque[Future[Collector]] = deque()
        for part in parts:
            pending.append(self._submit(_check_part, *where, part))
            if len(pending) > 2 * self.count:
                yield self.result(pending.popleft())
        while pending:
            yield self.result(pending.popleft())

    def result(self, future: "Future[T]") -> T:
        # The executor itself waits for ever if a worker dies halfway through sending a result.
        while not wait([future], timeout=0.5).done:
            if not all(process.is_alive() for process in self._processes):
                raise WorkerLost
        try:
            return future.result()
        except BrokenExecutor as error:
            raise WorkerLost from error
        except UnfitProcessor as error:
            raise UsageError(str(error)) from error

    def _submit(self, function: Callable[..., T], *arguments: Any) -> "Future[T]":
        try:
            with safe_import_path():  # the pool starts its processes as work comes
                return self._pool.submit(function, *arguments)
        except BrokenExecutor as error:
            failed: Future[T] = Future()
            failed.set_exception(error)
            return failed


def _start(origin: Session | Invocation) -> None:
    global _session, _identifier
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    os.environ["POLARS_MAX_THREADS"] = "1"  # there is a worker for each core
    stop_before_polars_crashes()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _session = origin if isinstance(origin, Session) else Session(origin)
    _identifier = Identifier(_session.files)


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)


def _check_files(targets: Sequence[Target]) -> list[Done]:
    assert _session is not None
    return check_batch(_session, _identifier, targets)


def _describe(deferred: Sequence[Deferred], targets: Mapping[str, Target]) -> list[Finding | str]:
    from ucslint.engine.deferred import described

    assert _session is not None
    return described(_session, deferred, targets)


def _check_part(target: Target, quota: Quota, part: Part) -> Collector:
    assert _session is not None
    collector, buffer = Collector(quota), ColumnBuffer()
    call_rules(part.read(), target.path, collector, _session.rules_of(target), buffer)
    buffer.flush()
    return collector
