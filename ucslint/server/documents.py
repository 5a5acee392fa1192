"""The open files: when each is checked and audited, and what the editor is told."""

import asyncio
import os
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from lsprotocol import types
from pygls.uris import to_fs_path, urlparse

from ucslint.config.settings import Invocation
from ucslint.errors import UsageError
from ucslint.findings.results import Diagnostic
from ucslint.server.audit_process import AuditResult, corpus_of
from ucslint.server.audits import Audits
from ucslint.server.checking import Checked, Checker
from ucslint.server.diagnostics import Mark, mark_of, remarks_on
from ucslint.server.editor import Editor
from ucslint.server.moving import moved
from ucslint.server.text import Text

# In seconds. Changes less than `_PAUSE_BEFORE_CHECK` apart are checked together.
_PAUSE_BEFORE_CHECK = 0.02
_PAUSE_BETWEEN_POLLS = 1.0


@dataclass(eq=False)
class Document:
    """An open file. `checked` and `marks` are of an earlier `text` until `checking` is done."""

    uri: str
    version: int
    text: Text
    checker: Checker
    checking: asyncio.Task[None] | None = None
    checked: Checked | None = None
    marks: list[Mark] = field(default_factory=list)
    # The folder that is audited for it, if any, and the findings with the lines they stood in.
    corpus: str | None = None
    audit_findings: list[Diagnostic] = field(default_factory=list)
    audited_lines: list[str] = field(default_factory=list)


class Documents:
    """All of this runs in the event loop. The checks take turns in one other thread."""

    def __init__(self, editor: Editor, invocation: Invocation) -> None:
        self._editor = editor
        self._invocation = invocation
        self._open: dict[str, Document] = {}
        self._check_thread = ThreadPoolExecutor(max_workers=1)
        self._polling: asyncio.Task[None] | None = None
        self._audits = Audits(editor, invocation, self._publish_audit)

    def get(self, uri: str) -> Document | None:
        return self._open.get(uri)

    async def once_checked(self, uri: str) -> Document | None:
        """The document, as soon as its marks are those of its present text."""
        while (document := self.get(uri)) and document.checking and not document.checking.done():
            await asyncio.wait([document.checking])
        is_current = document and document.checked and document.checked.text is document.text
        return document if is_current else None

    def opened(self, uri: str, version: int, text: Text) -> None:
        self._forget(uri)
        # Text that was never saved has no path, and is taken to lie in the working directory.
        path = to_fs_path(uri) or os.path.basename(urlparse(uri)[2]) or "untitled"
        checker = Checker(self._invocation, os.path.abspath(path))
        self._open[uri] = Document(uri, version, text, checker)
        self._check(self._open[uri])
        self._polling = self._polling or self._editor.start(self._poll())

    def changed(self, uri: str, version: int, text: Text) -> None:
        if document := self.get(uri):
            document.version, document.text = version, text
            self._check(document)

    def saved(self, uri: str) -> None:
        if (document := self.get(uri)) and document.corpus:
            self._audits.restart(document.corpus)

    def closed(self, uri: str) -> None:
        self._forget(uri)
        self._editor.publish(uri, [])

    def _forget(self, uri: str) -> None:
        if (document := self._open.pop(uri, None)) and document.checking:
            document.checking.cancel()
        self._drop_idle_audits()

    def _check(self, document: Document) -> None:
        """Start a check of the present text, and drop one that is under way."""
        if document.checking:
            document.checking.cancel()
        document.checking = self._editor.start(self._check_and_publish(document))

    async def _check_and_publish(self, document: Document) -> None:
        await asyncio.sleep(_PAUSE_BEFORE_CHECK)
        is_outdated = threading.Event()
        try:
            checked = await asyncio.wrap_future(
                self._check_thread.submit(document.checker.check, document.text, is_outdated.is_set)
            )
        finally:
            is_outdated.set()
        error = checked.settings_error
        if error is not None and error not in self._settings_errors():
            self._editor.say(error, types.MessageType.Error)
        if document.checked and document.checked.rules is not checked.rules:
            document.corpus = None  # the settings have been read anew
        document.checked = checked
        self._arrange_audit(document, is_wanted=checked.wants_audit)
        self._publish(document)

    def _publish(self, document: Document) -> None:
        checked = document.checked
        if checked is None or checked.text is not document.text:
            return  # the check that is under way will publish
        findings = list(checked.result.diagnostics)
        if document.audit_findings:
            kept = (each for each in document.audit_findings if each.rule in checked.rules)
            findings += moved(kept, document.audited_lines, checked.text.bare_lines)
        document.marks = [mark_of(each, checked.text, document.uri) for each in findings]
        shown = [*remarks_on(checked), *(mark.shown for mark in document.marks)]
        self._editor.publish(document.uri, shown, document.version)

    async def _poll(self) -> None:
        """Notice changed settings. Editors report few changes on disk, and some report none."""
        while True:
            await asyncio.sleep(_PAUSE_BETWEEN_POLLS)
            for document in self._open.values():
                is_idle = document.checking and document.checking.done()
                if is_idle and document.checker.inputs_have_changed():
                    self._check(document)
            for error, waiting in self._settings_errors().items():
                if not await self._is_still_wrong(waiting[0].checker, error):
                    for document in waiting:
                        if self.get(document.uri) is document:
                            self._check(document)

    async def _is_still_wrong(self, checker: Checker, error: str) -> bool:
        """Read broken settings again. Their files are not known, so those cannot be watched."""
        if checker.has_settings:
            return True
        return await asyncio.wrap_future(self._check_thread.submit(checker.load_settings)) == error

    def _settings_errors(self) -> dict[str, list[Document]]:
        """Each error in the settings, with the documents that it keeps from being checked."""
        errors: dict[str, list[Document]] = {}
        for document in self._open.values():
            if document.checked and document.checked.settings_error:
                errors.setdefault(document.checked.settings_error, []).append(document)
        return errors

    def _arrange_audit(self, document: Document, *, is_wanted: bool) -> None:
        """Follow the configuration, which may just have turned the audit on or off."""
        path = document.checker.path
        if not is_wanted:
            document.corpus, document.audit_findings = None, []
            self._drop_idle_audits()
        elif document.corpus is None and to_fs_path(document.uri):
            try:
                document.corpus = corpus_of(path, self._invocation, self._editor.folders)
            except UsageError:
                return  # the configuration was broken just now, which the next check will say
            if result := self._audits.result_for(document.corpus, path):
                _take_findings(document, result)

    def _publish_audit(self, corpus: str, result: AuditResult) -> None:
        for document in self._open.values():
            if document.corpus == corpus:
                _take_findings(document, result)
                self._publish(document)

    def _drop_idle_audits(self) -> None:
        self._audits.stop_all_but({each.corpus for each in self._open.values()})


def _take_findings(document: Document, result: AuditResult) -> None:
    path = document.checker.path
    if path not in result.findings:
        document.audit_findings = []
    elif (lines := result.saved_lines(path)) is not None:
        document.audit_findings, document.audited_lines = result.findings[path], lines
