"""Suggestions and fixes as edits that the editor makes."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from lsprotocol import types

from ucslint.findings.finding import Fix
from ucslint.fixing.lines import FixedLines
from ucslint.server.checking import Checked
from ucslint.server.diagnostics import Mark
from ucslint.server.text import Text
from ucslint.wording import visible


class Action(NamedTuple):
    title: str
    edits: list[types.TextEdit]
    mends: list[types.Diagnostic]


def quick_fixes(marks: Sequence[Mark], checked: Checked) -> Iterator[Action]:
    """The suggestion of each finding, then each fix. A fix is offered once, for all its places."""
    text = checked.text
    if text.has_doubtful_lines:  # an edit could land on the wrong line
        return
    mended_by: dict[Fix, list[types.Diagnostic]] = {}
    for finding, shown in marks:
        if (suggestion := finding.suggestion) is not None:
            edits = [types.TextEdit(text.range(edit), edit.text) for edit in suggestion.edits]
            yield Action(_as_title(suggestion.title), edits, [shown])
        if (fix := finding._detail.fix) is not None and fix in checked.result._fixes:
            mended_by.setdefault(fix, []).append(shown)
    for fix, mended in mended_by.items():
        if edits := _edits_of(fix, text):
            yield Action(_as_title(fix.title), edits, mended)


def _as_title(order: str) -> str:
    return visible(order[:1].upper() + order[1:])


def _edits_of(fix: Fix, text: Text) -> list[types.TextEdit]:
    """One edit for each run of lines that change."""
    edits, first = [], 0
    for is_changed, run in groupby(
        FixedLines(text.source(), [fix]), lambda pair: pair[0] != pair[1]
    ):
        lines = [new for _, new in run]
        if is_changed:
            end = text.position(first + len(lines) + 1, 1)
            edits.append(types.TextEdit(types.Range(types.Position(first, 0), end), "".join(lines)))
        first += len(lines)
    return edits
