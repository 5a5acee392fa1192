"""Scheduling the audits of a corpus. Only the latest matters, so a new one cancels the last."""

import asyncio
import os
from collections.abc import Callable, Set

from lsprotocol import types

from ucslint.config.settings import Invocation
from ucslint.server.audit_process import AuditResult, audit_corpus
from ucslint.server.editor import Editor
from ucslint.wording import plural, visible


class Audits:
    """A corpus is identified by its path. `on_result` is called with the path and each result."""

    def __init__(
        self, editor: Editor, invocation: Invocation, on_result: Callable[[str, AuditResult], None]
    ) -> None:
        self._editor = editor
        self._invocation = invocation
        self._on_result = on_result
        self._running: dict[str, asyncio.Task[None]] = {}
        self._results: dict[str, AuditResult] = {}

    def result_for(self, corpus: str, path: str) -> AuditResult | None:
        """The last result, if it is current for a file. If not, make sure an audit is running."""
        result = self._results.get(corpus)
        if result is not None and result.is_current_for(path):
            return result
        if corpus not in self._running or self._running[corpus].done():
            self.restart(corpus)
        return None

    def restart(self, corpus: str) -> None:
        if corpus in self._running:
            self._running[corpus].cancel()
        self._running[corpus] = self._editor.start(self._audit(corpus))

    def stop_all_but(self, wanted: Set[str | None]) -> None:
        """Cancel the other audits.

        A corpus keeps its last result, unless that was being replaced.
        """
        for corpus in self._running.keys() - wanted:
            if self._running.pop(corpus).cancel():
                self._results.pop(corpus, None)

    async def _audit(self, corpus: str) -> None:
        async with self._editor.busy_with(f"Auditing {visible(os.path.basename(corpus))}"):
            result = await audit_corpus(self._invocation, corpus)
            while result.settings_have_changed():
                result = await audit_corpus(self._invocation, corpus)
        earlier, self._results[corpus] = self._results.get(corpus), result
        if result.problems and not (earlier and earlier.problems == result.problems):
            first, *others = result.problems
            more = f" (and {plural(len(others), 'other problem')})" if others else ""
            self._editor.say(f"the audit is not complete: {first}{more}", types.MessageType.Warning)
        self._on_result(corpus, result)
