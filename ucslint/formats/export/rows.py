"""Bringing the lines of a sentence to one number of columns."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ucslint.formats.fields import FIELD
from ucslint.wording import plural

WIDTHS = (5, 6)
COLUMNS = {
    5: "word, tag, morphology, edge and parent",
    6: "word, lemma, tag, morphology, edge and parent",
}
_JOINED = re.compile("(?:0|[5-9][0-9][0-9])[^0-9]")
_PADDING = re.compile(r"\t\s*| {2}\s*")


class Preamble(NamedTuple):
    """The file's number of columns up to the parent, and the names in its tables.

    Unless it `has_sound_rows` near the top, wrong columns are one finding for the whole file.
    """

    width: int
    has_sound_rows: bool
    tables: Mapping[str, frozenset[str]]


class WrongColumns(NamedTuple):
    """Why a row does not have the file's columns, and the row as it was probably meant."""

    message: str
    help: str
    mended: list[str]


def width_of(row: Sequence[str]) -> int | None:
    """5 or 6, whichever leaves a number as the parent and whole secondary edges after it."""
    width = 6 - len(row) % 2
    return width if len(row) >= width and row[width - 1].isdigit() else None


def count_widths(lines: Iterable[str]) -> Counter[int | None]:
    """The number of rows of each width. TABs are tried first, as a word may hold a space."""
    counts: Counter[int | None] = Counter()
    for line in lines:
        if not line.startswith(("#BOS", "#EOS")):
            text = line.partition("%%")[0].strip(" \t")
            counts[width_of(re.split("\t+", text)) or width_of(FIELD.findall(text))] += 1
    return counts


def usual_width(counts: Counter[int | None], stated: int | None) -> int:
    """That of most rows, or the `stated` one unless over three quarters of the rows differ."""
    if stated:
        other = sum(WIDTHS) - stated
        return other if counts[other] > max(3 * counts[stated], 1) else stated
    return 6 if counts[6] > counts[5] else 5


def wrong_columns(row: list[str], width: int) -> WrongColumns | None:
    """None if the row has `width` columns and whole secondary edges, whatever is in them."""
    numbers = [index for index in range(2, len(row)) if _is_parent(row[index])]
    surplus = len(row) - width
    at_parent = surplus >= 0 and (width - 1 in numbers or not numbers or not surplus)
    if at_parent and surplus % 2 == 0:
        return None
    if at_parent and numbers and not (surplus == 1 and width in numbers):
        advice = "a secondary edge is a label and a node's number; a comment starts with %%"
        return WrongColumns("this line ends in half a secondary edge", advice, row[:-1])
    message = f"this line has {plural(len(row), 'column')}, but should have {width}"
    if surplus >= width - 1 and _JOINED.match(row[width - 1]):
        return WrongColumns(
            "two lines are joined here", "start a new line after the parent", row[:width]
        )
    later = [index for index in numbers if index >= width]
    if later:
        advice = "a word cannot hold a space: disco-dop would read its second part as the lemma"
        return WrongColumns(message, advice, [row[0], *row[later[0] - width + 2 :]])
    advice = f"write {COLUMNS[width]}, with -- for an empty one"
    return WrongColumns(
        message, advice, [row[0], *["--"] * (width - 2), row[numbers[0]] if numbers else ""]
    )


def hidden_row(text: str, width: int) -> int | None:
    """Where a row starts in the comment of a line, or after the id on a `#BOS` line.

    A comment may hold any words and numbers, so its columns must be parted by TABs or padding.
    """
    own, mark, comment = text.rstrip().partition("%%")
    if mark:
        columns = _PADDING.split(comment.partition("%%")[0].strip())
        start = len(own) if len(columns) >= width and _is_parent(columns[-1]) else None
        if start is not None or not own.startswith("#BOS"):
            return start
    fields = list(FIELD.finditer(own))
    if len(fields) <= width or not _is_parent(fields[-1][0]):
        return None
    odd = [each for each in fields[2:] if not each[0].lstrip("-").isdigit()]
    return min(odd[0].start(), fields[-width].start()) if odd else None


def _is_parent(field: str) -> bool:
    return field == "0" or (len(field) >= 3 and field.isdigit())
