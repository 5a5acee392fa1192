"""Rows that a stray newline has broken into two lines, which are one defect."""

from collections.abc import Iterable, Iterator

import polars as pl

from ucslint.model.tables.header import Header
from ucslint.source.lines import Block

_KIND, _WIDTH = pl.col("kind"), pl.col("width")


def without_split_rows(header: Header, blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks, with two joined wherever a broken row may lie across their border."""
    held: list[Block] = []
    for block in blocks:
        if held and not _may_be_one_row(header, held[-1].data, block.data):
            yield _joined(held)
            held = []
        held.append(block)
    if held:
        yield _joined(held)


def _may_be_one_row(header: Header, before: bytes, after: bytes) -> bool:
    tabs = before.count(b"\t", before.rfind(b"\n", 0, -1) + 1)
    tabs += after.count(b"\t", 0, after.find(b"\n"))
    return tabs == header.width - 1 > 0 and header.usual_width == header.width


def _joined(blocks: list[Block]) -> Block:
    return Block(blocks[0].line, b"".join(block.data for block in blocks))


def mark_splits(header: Header, lines: pl.DataFrame) -> pl.DataFrame:
    """Give the `kind` "split" to one piece of each broken row, and "rest" to the other.

    A line that was broken in its first or last field leaves a piece as wide as a row. If the other
    piece could belong to either neighbour, neither is trusted.
    """
    if header.width == 1 or header.usual_width != header.width:
        return lines
    is_short = _KIND.eq_missing("short")
    fits_next = is_short & is_short.shift(-1) & (_WIDTH + _WIDTH.shift(-1) == header.width + 1)
    lines = lines.with_columns(fits=fits_next.fill_null(False))
    # Where several lines in a row could each be joined to the next, pair them from the top.
    fits, index = pl.col("fits"), pl.int_range(pl.len())
    starts = fits & ((index - pl.when(~fits).then(index).forward_fill().fill_null(-1)) % 2 == 1)

    is_number = pl.col("text").str.contains(r"^[-+.eE]*[0-9][-+.eE0-9]*$")
    is_piece, is_row = is_short & (_WIDTH == 1) & is_number, _KIND.is_null()
    ends_row = is_piece & is_row.shift(1) & _is_numeric(header, header.width - 1)
    opens_row = is_piece & is_row.shift(-1) & _is_numeric(header, 0)
    return lines.with_columns(
        kind=pl.when(starts | ends_row | opens_row)
        .then(pl.lit("split"))
        .when(starts.shift(1) | ends_row.shift(-1) | opens_row.shift(1))
        .then(pl.lit("rest"))
        .otherwise(_KIND)
    )


def _is_numeric(header: Header, index: int) -> bool:
    return any(each.index == index and each.is_numeric for each in header.variables)
