"""What the server tells the editor without being asked."""

import asyncio
import itertools
from collections.abc import AsyncIterator, Coroutine
from contextlib import asynccontextmanager

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from ucslint.wording import visible


class Editor:
    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self._progress_tokens = itertools.count(1)

    @property
    def folders(self) -> list[str]:
        """The folders that the editor has open as projects."""
        workspace = self._server.workspace
        uris = [*(folder.uri for folder in workspace.folders.values()), workspace.root_uri]
        return [path for uri in uris if uri and (path := to_fs_path(uri))]

    def publish(self, uri: str, shown: list[types.Diagnostic], version: int | None = None) -> None:
        self._server.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(uri, shown, version)
        )

    def say(self, message: str, kind: types.MessageType) -> None:
        self._server.window_show_message(
            types.ShowMessageParams(kind, f"ucslint: {visible(message)}")
        )

    def start(self, work: Coroutine[None, None, None]) -> asyncio.Task[None]:
        """Do something in the background, and say if it fails."""

        def report_failure(task: asyncio.Task[None]) -> None:
            if not task.cancelled() and (error := task.exception()):
                message = f"internal error, please report it: {type(error).__name__}: {error}"
                self.say(message, types.MessageType.Error)

        task = asyncio.create_task(work)
        task.add_done_callback(report_failure)
        return task

    @asynccontextmanager
    async def busy_with(self, title: str) -> AsyncIterator[None]:
        """Show a title in the status line meanwhile, if the editor can."""
        window = self._server.client_capabilities.window
        if not (window and window.work_done_progress):
            yield
            return
        token, progress = next(self._progress_tokens), self._server.work_done_progress
        await progress.create_async(token)
        progress.begin(token, types.WorkDoneProgressBegin(title))
        try:
            yield
        finally:
            progress.end(token, types.WorkDoneProgressEnd())
