"""Findings in the protocol's terms."""

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lsprotocol import types
from pygls.uris import from_fs_path

from ucslint.findings.results import Diagnostic, Location
from ucslint.formats.identify import has_known_suffix
from ucslint.server.checking import Checked
from ucslint.server.text import Text
from ucslint.wording import plural, visible

_SOURCE = "ucslint"
_SEVERITIES = {
    "error": types.DiagnosticSeverity.Error,
    "warning": types.DiagnosticSeverity.Warning,
    "note": types.DiagnosticSeverity.Information,
}


class Mark(NamedTuple):
    """A finding, and what the editor is told of it."""

    finding: Diagnostic
    shown: types.Diagnostic


def mark_of(finding: Diagnostic, text: Text, uri: str) -> Mark:
    related = [_related(other, finding, text, uri) for other in finding.related]
    shown = types.Diagnostic(
        range=text.range(finding),
        message="\n".join(visible(part) for part in (finding.message, finding.help) if part),
        severity=_SEVERITIES[finding.severity],
        code=finding.rule,
        source=_SOURCE,
        related_information=related or None,
    )
    return Mark(finding, shown)


def marks_at(marks: Sequence[Mark], wanted: types.Range) -> list[Mark]:
    """Those that touch a range, or if there are none, those on its lines."""
    on_lines = [
        mark
        for mark in marks
        if mark.shown.range.start.line <= wanted.end.line
        and wanted.start.line <= mark.shown.range.end.line
    ]
    touching = [
        mark
        for mark in on_lines
        if mark.shown.range.start <= wanted.end and wanted.start <= mark.shown.range.end
    ]
    return touching or on_lines


def remarks_on(checked: Checked) -> Iterator[types.Diagnostic]:
    """Notices at the top of the file, where it was not fully checked or findings are hidden."""
    result = checked.result
    if checked.settings_error is not None:
        if has_known_suffix(os.path.basename(result.path)):
            yield _at_the_top(f"not checked: {checked.settings_error}", "error")
    elif result.status == "failed":
        yield _at_the_top(f"not fully checked: {result.reason}", "error")
    if result.hidden:
        more = plural(result.hidden, "more finding")
        yield _at_the_top(f"{more} will be marked as the first ones are mended", "note")


def _at_the_top(message: str, severity: str) -> types.Diagnostic:
    start = types.Position(0, 0)
    return types.Diagnostic(
        types.Range(start, start), visible(message), _SEVERITIES[severity], source=_SOURCE
    )


def _related(
    other: Location, finding: Diagnostic, text: Text, uri: str
) -> types.DiagnosticRelatedInformation:
    """A link into another file leads to the line's start: a column would need that file's text."""
    if other.path == finding.path:
        position = text.position(other.line, other.column)
    else:
        uri = from_fs_path(os.path.abspath(other.path)) or uri
        position = types.Position(max(other.line - 1, 0), 0)
    location = types.Location(uri, types.Range(position, position))
    return types.DiagnosticRelatedInformation(location, visible(other.message))
