"""Keeping the findings of a saved file at their lines while its text is being edited."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ucslint.findings.results import Diagnostic


def moved(
    findings: Iterable[Diagnostic], saved: Sequence[str], edited: Sequence[str]
) -> Iterator[Diagnostic]:
    """The findings at their new lines. One whose own line has been edited is left out."""
    shifts = _Shifts(saved, edited)
    for each in findings:
        shift = shifts.of(each.line)
        if shift is None:
            continue
        suggestion = each.suggestion
        if suggestion is not None:
            edits = suggestion.edits
            touched = (line for edit in edits for line in range(edit.line, edit.end_line + 1))
            if all(shifts.of(line) == shift for line in touched):
                edits = tuple(
                    edit._replace(line=edit.line + shift, end_line=edit.end_line + shift)
                    for edit in edits
                )
                suggestion = suggestion._replace(edits=edits)
            else:
                suggestion = None
        related = (
            other._replace(line=other.line + (shifts.of(other.line) or 0))
            if other.path == each.path
            else other
            for other in each.related
        )
        yield replace(
            each,
            line=each.line + shift,
            end_line=each.end_line + shift,
            related=tuple(related),
            suggestion=suggestion,
        )


class _Shifts:
    """How far each line has moved, judged by the nearest lines that occur once in both texts.

    `difflib` would take seconds for a treebank, in which most lines occur many times.
    """

    def __init__(self, saved: Sequence[str], edited: Sequence[str]) -> None:
        self._saved, self._edited = saved, edited
        self._saved_counts, self._edited_counts = Counter(saved), Counter(edited)
        self._edited_index = dict(zip(edited, range(len(edited)), strict=True))

    def of(self, line: int) -> int | None:
        """None if the line has changed, or if it cannot be told from another with its text."""
        index = line - 1
        if not 0 <= index < len(self._saved):
            return None
        shifts = []
        for step in (-1, 1):
            anchor, shift = self._anchor(index, step)
            if all(self._is_kept(each, shift) for each in range(index, anchor, step)):
                return shift
            shifts.append(shift)
        # There are edits on both sides of it, which may have left the number of lines as it was.
        above, below = shifts
        return above if above == below and self._is_kept(index, above) else None

    def _anchor(self, index: int, step: int) -> tuple[int, int]:
        """The index and the shift of the next unique line, or of the start or end of the text."""
        while 0 <= index < len(self._saved):
            text = self._saved[index]
            if self._saved_counts[text] == 1 == self._edited_counts[text]:
                return index, self._edited_index[text] - index
            index += step
        return index, 0 if step < 0 else len(self._edited) - len(self._saved)

    def _is_kept(self, index: int, shift: int) -> bool:
        is_inside = 0 <= index + shift < len(self._edited)
        return is_inside and self._edited[index + shift] == self._saved[index]
