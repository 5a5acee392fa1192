"""Applying the suggestions of findings to their files, one at a time, and taking that back."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import Diagnostic, FileResult
from ucslint.findings.suggestion import Suggestion
from ucslint.fixing.splices import CHANGED, Splice, reversed_splices, spliced, splices_for
from ucslint.fixing.suggestions import place_after, suggestion_after
from ucslint.fixing.write import reason_to_leave, write_content
from ucslint.interactive.checking import Checked, stamps_of
from ucslint.source.compression import StreamCorrupt, StreamEndsEarly
from ucslint.source.source import Source
from ucslint.storage.atomic import stamp
from ucslint.wording import plural


class OutOfDate(UsageError):
    """The file is not in the state that its findings were made for."""


class _FileState(NamedTuple):
    """A file's last check, the findings that were `mended` since, and its `stamp` after that.

    `applied` are their suggestions, with positions as they were when each was applied.
    """

    result: FileResult
    stamp: tuple[int, ...] | None
    mended: tuple[Diagnostic, ...] = ()
    applied: tuple[Suggestion, ...] = ()


class _Step(NamedTuple):
    """What is needed to undo a suggestion. `digest` is the hash of the file after applying it."""

    finding: Diagnostic
    before: _FileState
    splices: Sequence[Splice]
    digest: bytes


class Mending:
    """Each suggestion is written at once. The next one in that file need not wait for a check."""

    def __init__(self, checked: Checked) -> None:
        self._files: dict[str, _FileState] = {}
        self._history: list[_Step] = []
        self.follow(checked)

    def __contains__(self, each: Diagnostic) -> bool:
        return any(each is other for other in self._files[each.path].mended)

    def __len__(self) -> int:
        return len(self._history)

    def follow(self, checked: Checked) -> None:
        """Update to the result of a new check."""
        self._session, report, stamps = checked
        for file in report.files:
            if file.path not in self._files or self._files[file.path].result is not file:
                # A companion, such as a grammar's lexicon, is only found during the check.
                found = stamps.get(file.path) or stamps_of([file.path]).get(file.path)
                self._files[file.path] = _FileState(file, found)

    def place_of(self, each: Diagnostic) -> tuple[int, int]:
        """The line and column at which a finding stands now."""
        place = each.line, each.column
        for applied in self._files[each.path].applied:
            place = place_after(place, applied)
        return place

    def apply(self, each: Diagnostic) -> str:
        """Write a finding's suggestion, and say what was done."""
        state = self._files[each.path]
        suggestion = self._current_suggestion(each)
        source = self._source_of(each)
        with _explained(each.path):
            if (before := stamp(each.path)) != state.stamp:
                raise OutOfDate(f"{each.path} is left as it is: {CHANGED}")
            if reason := reason_to_leave(source, os.path.abspath(each.path)):
                raise OSError(reason)
            has_links = os.stat(each.path).st_nlink > 1
            splices = splices_for(source, suggestion)
            digest = _digest(spliced(source, splices))
            after = write_content(source, spliced(source, splices), before)
        self._history.append(_Step(each, state, reversed_splices(splices), digest))
        self._files[each.path] = _FileState(
            state.result, after, (*state.mended, each), (*state.applied, suggestion)
        )
        links = " The file's other hard links keep the old content." if has_links else ""
        return f"Applied: {suggestion.title}. z undoes it.{links}"

    def undo(self) -> tuple[Diagnostic, FileResult]:
        """Take back the last suggestion. Return its finding, and the file's earlier result.

        A step that fails is forgotten only if it can never succeed.
        """
        each, before, splices, digest = self._history[-1]
        source = self._source_of(each)
        with _explained(each.path):
            now = stamp(each.path) if os.path.exists(each.path) else None
            if now is None or _digest(source.unpacked()) != digest:
                self._history.pop()
                raise OutOfDate(f"{each.path} has changed since, so that edit is not undone")
            after = write_content(source, spliced(source, splices), now)
        self._history.pop()
        self._files[each.path] = before._replace(stamp=after)
        return each, before.result

    def summary(self) -> list[str]:
        files = plural(len({step.finding.path for step in self._history}), "file")
        return [f"Applied {plural(len(self), 'suggestion')} in {files}."] if self else []

    def _source_of(self, each: Diagnostic) -> Source:
        """A new one each time, since a source keeps what it has read."""
        absolute = os.path.abspath(each.path)
        return Target(each.path, absolute).source(self._session.plan(absolute).encoding)

    def _current_suggestion(self, each: Diagnostic) -> Suggestion:
        if each in self:
            raise UsageError("this suggestion has been applied; z undoes the last one")
        if (suggestion := each.suggestion) is None:
            is_folded = each._detail.extent > 1
            advice = "x lists its places, which may have one" if is_folded else "e opens the file"
            raise UsageError(f"this finding has no suggestion; {advice}")
        for applied in self._files[each.path].applied:
            if (suggestion := suggestion_after(suggestion, applied)) is None:
                raise OutOfDate("another suggestion has changed this place; wait for the check")
        return suggestion


def _digest(pieces: Iterator[bytes]) -> bytes:
    digest = hashlib.sha256()
    for piece in pieces:
        digest.update(piece)
    return digest.digest()


@contextmanager
def _explained(path: str) -> Iterator[None]:
    try:
        yield
    except (OSError, UnicodeError, StreamCorrupt, StreamEndsEarly) as error:
        reason = reason_of(error) if isinstance(error, OSError) else "it cannot be read"
        raise UsageError(f"{path} is left as it is: {reason}") from error
