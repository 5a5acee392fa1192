"""When a corpus is audited. Only its latest count is wanted, so a new one ends the one before."""

import asyncio
import os
from collections.abc import Callable, Set

from lsprotocol import types

from ucslint.config.settings import Invocation
from ucslint.server.counting import Count, count_corpus
from ucslint.server.editor import Editor
from ucslint.wording import plural, visible


class Audits:
    """A corpus is known by its path. `on_count` is given that and each finished count."""

    def __init__(
        self, editor: Editor, invocation: Invocation, on_count: Callable[[str, Count], None]
    ) -> None:
        self._editor = editor
        self._invocation = invocation
        self._on_count = on_count
        self._running: dict[str, asyncio.Task[None]] = {}
        self._counts: dict[str, Count] = {}

    def count_for(self, corpus: str, path: str) -> Count | None:
        """The last count, if it holds for a file. If not, one is under way after this call."""
        count = self._counts.get(corpus)
        if count is not None and count.is_current_for(path):
            return count
        if corpus not in self._running or self._running[corpus].done():
            self.restart(corpus)
        return None

    def restart(self, corpus: str) -> None:
        if corpus in self._running:
            self._running[corpus].cancel()
        self._running[corpus] = self._editor.start(self._audit(corpus))

    def stop_all_but(self, wanted: Set[str | None]) -> None:
        """The count of a corpus is kept, unless it was about to be replaced."""
        for corpus in self._running.keys() - wanted:
            if self._running.pop(corpus).cancel():
                self._counts.pop(corpus, None)

    async def _audit(self, corpus: str) -> None:
        async with self._editor.busy_with(f"Auditing {visible(os.path.basename(corpus))}"):
            count = await count_corpus(self._invocation, corpus)
            while count.settings_have_changed():
                count = await count_corpus(self._invocation, corpus)
        earlier, self._counts[corpus] = self._counts.get(corpus), count
        if count.problems and not (earlier and earlier.problems == count.problems):
            first, *others = count.problems
            more = f" (and {plural(len(others), 'other problem')})" if others else ""
            self._editor.say(f"the audit is not complete: {first}{more}", types.MessageType.Warning)
        self._on_count(corpus, count)
