"""Entries that a stray newline has broken into two lines, which are one defect."""

import re
from collections.abc import Callable

import polars as pl

from ucslint.model.tables.selection import LINE
from ucslint.source.source import Source

WEIGHT = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?:/[0-9.]+)?"
_MOST_SLIPS = 1000


def mark_splits(
    source: Source, unread: pl.DataFrame, entry: str, opens: Callable[[str, str], bool]
) -> pl.DataFrame:
    """Mark the unread lines that match `entry` once they are joined to a line beside them.

    One of the two gets the kind "split" and the text of both, and the other the kind "rest".
    A stray word could be joined to any sound line below it, so `opens(word, line)` decides that.
    """
    broken = set(unread.filter(pl.col("kind") != "blank").get_column(LINE))
    if not 0 < len(broken) <= _MOST_SLIPS:
        return unread
    texts = dict(source.lines({line + step for line in broken for step in (-1, 0, 1)}))
    pieces: dict[int, tuple[str, str]] = {}
    for line in sorted(broken):
        for other in (line + 1, line - 1):
            first, second = (texts.get(each, "") for each in sorted((line, other)))
            if line in pieces or other in pieces or not (first and second):
                continue
            is_loose = other > line and other not in broken and "\t" not in first
            if re.fullmatch(entry, first + second) and (not is_loose or opens(first, second)):
                pieces[line], pieces[other] = (first + second, "split"), (texts[other], "rest")
    rows = [(line, *piece) for line, piece in pieces.items()]
    others = unread.filter(pl.col(LINE).is_in(list(pieces)).not_())
    return pl.concat([others, pl.DataFrame(rows, unread.schema, orient="row")]).sort(LINE)


def without_unread(frame: pl.DataFrame, unread: pl.DataFrame) -> pl.DataFrame:
    lines = unread.filter(pl.col("kind") == "rest").get_column(LINE)
    return frame.filter(pl.col(LINE).is_in(lines.implode()).not_()) if len(lines) else frame
