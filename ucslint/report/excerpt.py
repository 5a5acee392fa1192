"""A line of a file as a terminal shows it, with an underline that stays under its text."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cached_cell_len, cell_len

from ucslint.findings.results import Excerpt
from ucslint.report.safety import inert
from ucslint.wording import visible

_TAB_STOP = 8
_CUT = "..."


class ScreenLine(NamedTuple):
    """`indent` and `length` place the underline, in terminal cells."""

    text: str
    indent: int
    length: int


def lay_out(excerpts: Sequence[Excerpt], width: int) -> list[ScreenLine]:
    """Lay out lines that are shown together: the fields of a table's rows are aligned."""
    widths = _field_widths(excerpts)
    shown = []
    for excerpt in excerpts:
        # Places on one line share a window if they are near enough.
        starts = [each.start for each in excerpts if each[:2] == excerpt[:2]]
        anchor = min(starts) if max(starts) - min(starts) < width // 2 else excerpt.start
        shown.append(_window(_cells(excerpt, widths), excerpt, anchor, width))
    return shown


def _field_widths(excerpts: Sequence[Excerpt]) -> list[int]:
    widths: list[int] = []
    for excerpt in excerpts:
        if not excerpt.cut_before and not excerpt.text.startswith("\t"):
            for index, field in enumerate(excerpt.text.split("\t")[:-1]):
                widths[index : index + 1] = [
                    max([cell_len(visible(field)), *widths[index : index + 1]])
                ]
    return widths


def _cells(excerpt: Excerpt, widths: list[int]) -> list[str]:
    """What stands on the screen for each character."""
    text = excerpt.text
    if text.isprintable() and "##[" not in text:
        return list(text)
    is_row = not excerpt.cut_before and not text.startswith("\t")
    cells: list[str] = []
    start, field, indenting = 0, 0, not excerpt.cut_before
    for index, character in enumerate(text):
        if character != "\t":
            cell = visible(character)
            if text[max(index - 2, 0) : index + 1] == "##[":
                cell = inert("##[")[2:]
            indenting = indenting and character == " "
        elif is_row:
            cell = " " * (widths[field] - cell_len("".join(cells[start:])) + 2)
            start, field = index + 1, field + 1
        else:
            cell = " " * (_TAB_STOP - len("".join(cells)) % _TAB_STOP if indenting else 2)
        cells.append(cell or " ")
    return cells


def _window(cells: list[str], excerpt: Excerpt, anchor: int, width: int) -> ScreenLine:
    """Cut a long line so that the character `anchor` stands a third of the way in."""
    sizes = list(map(cached_cell_len, cells))
    first, last = 0, len(cells)
    if sum(sizes) + len(_CUT) * (excerpt.cut_before + excerpt.cut_after) > width:
        room = width - 2 * len(_CUT)
        after = sum(sizes[anchor:])
        first = last = anchor
        used = 0
        while first and used + sizes[first - 1] <= max(room // 3, room - after):
            first -= 1
            used += sizes[first]
        while last < len(cells) and used + sizes[last] <= room:
            used += sizes[last]
            last += 1
    before = _CUT if first or excerpt.cut_before else ""
    behind = _CUT if last < len(cells) or excerpt.cut_after else ""
    indent = cell_len(before + "".join(cells[first : excerpt.start]))
    length = cell_len("".join(cells[excerpt.start : min(excerpt.end, last)]))
    return ScreenLine(before + "".join(cells[first:last]) + behind, indent, max(length, 1))
