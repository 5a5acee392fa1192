"""The requests and notifications that the server answers."""

import logging
import os
import signal
import sys
from typing import BinaryIO

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from ucslint.config.settings import Invocation
from ucslint.server.actions import quick_fixes
from ucslint.server.completion import TRIGGER_CHARACTERS, completions
from ucslint.server.diagnostics import marks_at
from ucslint.server.documents import Document, Documents
from ucslint.server.editor import Editor
from ucslint.server.hover import hover
from ucslint.server.text import Text
from ucslint.version import __version__

_QUICK_FIX = types.CodeActionKind.QuickFix


def serve(invocation: Invocation) -> int:
    """Run until the editor says to exit or closes the connection, and return the exit code."""
    # The server writes no file, so a signal may end it at once. pygls would wait for more input.
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    # pygls tells the editor of each error, and would also print its traceback.
    logging.getLogger("pygls").addHandler(logging.NullHandler())
    # Each change brings the whole text. pygls would apply a partial one to the wrong line of a
    # text with a form feed or U+2028.
    server = LanguageServer("ucslint", __version__, types.TextDocumentSyncKind.Full)
    documents = Documents(Editor(server), invocation)
    _follow_documents(server, documents)
    _answer_requests(server, documents)
    exit_code = 1  # as the protocol asks, unless the editor has announced the end

    @server.feature(types.SHUTDOWN)
    def shutdown(params: None) -> None:
        nonlocal exit_code
        exit_code = 0

    server.start_io(*_take_standard_streams())
    return exit_code


def _take_standard_streams() -> tuple[BinaryIO, BinaryIO]:
    """Keep them for the protocol. What a plug-in prints goes to standard error from now on."""
    streams = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return streams


def _follow_documents(server: LanguageServer, documents: Documents) -> None:
    def text_of(uri: str) -> Text:
        workspace = server.workspace
        return Text(workspace.get_text_document(uri).source, workspace.position_codec)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: types.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        documents.opened(item.uri, item.version, text_of(item.uri))

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def changed(params: types.DidChangeTextDocumentParams) -> None:
        item = params.text_document
        documents.changed(item.uri, item.version, text_of(item.uri))

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def saved(params: types.DidSaveTextDocumentParams) -> None:
        documents.saved(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        documents.closed(params.text_document.uri)


def _answer_requests(server: LanguageServer, documents: Documents) -> None:
    def edit_of(document: Document, edits: list[types.TextEdit]) -> types.WorkspaceEdit:
        """With a version, the editor refuses the edit if the text has changed meanwhile."""
        workspace = server.client_capabilities.workspace
        if workspace and workspace.workspace_edit and workspace.workspace_edit.document_changes:
            name = types.OptionalVersionedTextDocumentIdentifier(document.uri, document.version)
            return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(name, edits)])
        return types.WorkspaceEdit(changes={document.uri: edits})

    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([_QUICK_FIX]))
    async def code_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        document = await documents.once_checked(params.text_document.uri)
        is_wanted = not params.context.only or _QUICK_FIX in params.context.only
        if not (document and document.checked and is_wanted):
            return []
        return [
            types.CodeAction(title, _QUICK_FIX, mends, edit=edit_of(document, edits))
            for title, edits, mends in quick_fixes(
                marks_at(document.marks, params.range), document.checked
            )
        ]

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hovered(params: types.HoverParams) -> types.Hover | None:
        document = await documents.once_checked(params.text_document.uri)
        if not (document and document.checked):
            return None
        client = server.client_capabilities.text_document
        kinds = (client and client.hover and client.hover.content_format) or ()
        marks = marks_at(document.marks, types.Range(params.position, params.position))
        return hover(marks, document.checked, as_markdown=types.MarkupKind.Markdown in kinds)

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(TRIGGER_CHARACTERS))
    async def complete(params: types.CompletionParams) -> types.CompletionList | None:
        # Any earlier check tells the format and the schema, so this need not wait for the latest.
        document = documents.get(params.text_document.uri)
        if document and not document.checked:
            document = await documents.once_checked(document.uri)
        if not (document and document.checked):
            return None
        return completions(document.text, params.position, document.checked)
