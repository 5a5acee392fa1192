"""Applying suggestions to a text."""

import re
from collections.abc import Iterable

from ucslint.findings.suggestion import Edit, Suggestion

_LINE_END = re.compile(r"\r\n|\r|\n")
_DOUBLED_LINE_END = re.compile(r"\r{0,2}\n|\r")
_BYTE_ORDER_MARK = "\ufeff"


def apply_suggestions(text: str, suggestions: Iterable[Suggestion]) -> str:
    """The text of a file with the suggestions that were made for it.

    Places are counted as the readers count them: a byte order mark takes no column, and each kind
    of line end is one. A line break in an edit is written as the text's own. A suggestion that
    collides with an earlier one is left out.

    Raises:
        ValueError: An edit names a place that the text does not have.
    """
    has_doubled_cr = text.count("\r\r\n") == text.count("\n") > 0
    ends = list((_DOUBLED_LINE_END if has_doubled_cr else _LINE_END).finditer(text))
    starts = [int(text.startswith(_BYTE_ORDER_MARK)), *(end.end() for end in ends)]
    stops = [*(end.start() for end in ends), len(text)]
    line_end = ends[0][0] if ends else "\n"

    def offset(line: int, column: int) -> int:
        if not (0 < line <= len(starts) and 0 <= column - 1 <= stops[line - 1] - starts[line - 1]):
            raise ValueError(f"there is no column {column} in line {line}")
        return starts[line - 1] + column - 1

    pieces: list[str] = []
    done = 0
    for edit in _compatible_edits(suggestions):
        start, end = offset(edit.line, edit.column), offset(edit.end_line, edit.end_column)
        if not done <= start <= end:
            raise ValueError(f"the edits in line {edit.line} overlap or run backwards")
        pieces += text[done:start], edit.text.replace("\n", line_end)
        done = end
    return "".join([*pieces, text[done:]])


def collide(one: Edit, other: Edit) -> bool:
    """Whether two edits overlap or start in the same place, so that only one can be made."""
    return one[:2] == other[:2] or (one[:2] < other[2:4] and other[:2] < one[2:4])


def suggestion_after(suggestion: Suggestion, applied: Suggestion) -> Suggestion | None:
    """A suggestion with the places that it has once another is applied. None if they collide."""
    if any(collide(edit, other) for edit in suggestion.edits for other in applied.edits):
        return None
    edits = (
        Edit(
            *place_after(edit[:2], applied),
            *place_after(edit[2:4], applied, is_end=True),
            edit.text,
        )
        for edit in suggestion.edits
    )
    return suggestion._replace(edits=tuple(edits))


def place_after(
    place: tuple[int, int], applied: Suggestion, *, is_end: bool = False
) -> tuple[int, int]:
    """Where a line and column are once a suggestion is applied.

    Text that is inserted right there comes before the start of a stretch, and after its end.
    """
    line, column = place
    for edit in sorted(applied.edits, reverse=True):
        if place < edit[2:4] or (is_end and place == edit[:2]):
            continue
        *whole_lines, last = edit.text.split("\n")
        if line == edit.end_line:
            column += (1 if whole_lines else edit.column) + len(last) - edit.end_column
        line += edit.line + len(whole_lines) - edit.end_line
    return line, column


def _compatible_edits(suggestions: Iterable[Suggestion]) -> list[Edit]:
    """The edits of each suggestion that collides with no earlier one, in the order of the text."""
    taken: list[Edit] = []
    by_line: dict[int, list[Edit]] = {}
    for _, edits in suggestions:
        placed = [(line, edit) for edit in edits for line in range(edit.line, edit.end_line + 1)]
        if not any(collide(edit, other) for at, edit in placed for other in by_line.get(at, ())):
            taken += edits
            for line, edit in placed:
                by_line.setdefault(line, []).append(edit)
    return sorted(taken, key=lambda edit: edit[:4])
