"""Turning a block of lines into a frame of rows."""

from typing import NamedTuple

import polars as pl

from ucslint.formats.frames import read_fields, read_lines
from ucslint.formats.ucs.splits import mark_splits
from ucslint.model.tables.header import Header, Variable
from ucslint.model.tables.rows import Rows, Strays, text, value, value_column
from ucslint.model.tables.selection import LINE
from ucslint.source.lines import Block

_EXACT_IN_A_DOUBLE = 2**53


class Parsed(NamedTuple):
    """`size` counts the lines that are meant as rows, and `lines` all of them."""

    rows: Rows
    strays: Strays | None
    size: int
    lines: int


def parse_block(header: Header, block: Block) -> Parsed:
    fields = _split_regular(header, block)
    strays, misshapen = None, 0
    if fields is None:
        fields, strays, misshapen = _split_any(header, block)
    lines = fields.height + (strays.frame.height if strays else 0)
    return Parsed(rows_of(header, fields), strays, fields.height + misshapen, lines)


def split_block(header: Header, block: Block) -> pl.DataFrame:
    """The fields of the rows, each named by its index."""
    fields = _split_regular(header, block)
    return _split_any(header, block)[0] if fields is None else fields


def rows_of(header: Header, fields: pl.DataFrame) -> Rows:
    # Leave out names that start with ^ or *: Polars takes them for patterns, and they are invalid.
    variables = [
        v for v in header.by_name.values() if v.name[:1].isalpha() and v.index < header.width
    ]
    frame = fields.select(LINE, *(pl.col(str(v.index)).alias(v.name) for v in variables))
    if header.mix_up and header.mix_up.kind == "copy":
        own = text(header.mix_up.name)
        frame = frame.with_columns(pl.when(own != text(header.mix_up.other)).then(own))
    return _with_values(header, frame, variables)


def _split_regular(header: Header, block: Block) -> pl.DataFrame | None:
    """The quick way, for a block in which every line is a row."""
    try:
        fields = read_fields(block, [str(index) for index in range(header.width)])
    except pl.exceptions.PolarsError:
        return None
    first, last = pl.col("0"), pl.col(str(header.width - 1))
    doubtful = (first < "$") | (first == header.names[0])  # empty, blank or a comment
    has_strays, may_be_short = fields.select(doubtful.any(), short=(last == "").any()).row(0)
    # No line had too many fields, so with the right total none has too few.
    if may_be_short and block.data.count(b"\t") != fields.height * (header.width - 1):
        return None
    return None if has_strays else fields


def _split_any(header: Header, block: Block) -> tuple[pl.DataFrame, Strays | None, int]:
    line = pl.col("text")
    width = line.str.count_matches("\t", literal=True) + 1
    filled = line.str.strip_chars_end("\t").str.count_matches("\t", literal=True) + 1
    separators = pl.max_horizontal(line.str.count_matches(each, literal=True) for each in ",; ")
    # Where the first column holds lexemes, a row may well start with #.
    opens_with_lexeme = any(v.index == 0 and v.type == "STRING" for v in header.variables)
    is_comment = line.str.starts_with("#") & ((width != header.width) | (not opens_with_lexeme))
    kind = (
        pl.when(line.str.strip_chars(" \t") == "")
        .then(pl.lit("blank"))
        .when(is_comment)
        .then(pl.lit("comment"))
        .when(line == "\t".join(header.names))
        .then(pl.lit("heading"))
        .when((width == 1) & (separators >= max(header.width - 1, 1)) & (header.width > 1))
        .then(pl.lit("untabbed"))
        .when((width > header.width) & (filled <= header.width))
        .then(pl.lit("padded"))
        .when((width == header.usual_width) & (width != header.width))
        .then(pl.lit("habitual"))
        .when(width < header.width)
        .then(pl.lit("short"))
        .when(width > header.width)
        .then(pl.lit("long"))
    )
    lines = mark_splits(header, read_lines(block).with_columns(kind=kind, width=width))
    strays = lines.drop_nulls("kind").select(LINE, "kind")
    parts = line.str.splitn("\t", header.width).struct.rename_fields(
        [str(i) for i in range(header.width)]
    )
    fields = lines.filter(pl.col("kind").is_null()).select(LINE, parts.struct.unnest())
    no_rows = ["blank", "comment", "heading", "split"]
    misshapen = strays.filter(pl.col("kind").is_in(no_rows).not_()).height
    return fields, Strays(header, strays) if strays.height else None, misshapen


def _with_values(header: Header, frame: pl.DataFrame, variables: list[Variable]) -> Rows:
    numeric = [v for v in variables if v.is_numeric]
    frame = frame.with_columns(_plain_value(v).alias(value_column(v.name)) for v in numeric)
    doubtful = [v for v in numeric if frame.get_column(value_column(v.name)).null_count()]
    counts = [v.name for v in doubtful if v.type == "INT"]
    frame = frame.with_columns(value(name).fill_null(_whole_number(name)) for name in counts)
    return Rows(header, frame, doubtful)


def _plain_value(variable: Variable) -> pl.Expr:
    """Polars' casts are strict already: no blanks, underscores, commas or non-ASCII digits."""
    written = text(variable.name)
    if variable.type == "BOOL":
        return pl.when((written == "0") | (written == "1")).then((written == "1").cast(pl.Int64))
    if variable.type == "INT":
        return written.cast(pl.Int64, strict=False)
    number = written.cast(pl.Float64, strict=False)
    return pl.when(number.is_finite()).then(number)


def _whole_number(name: str) -> pl.Expr:
    number = text(name).cast(pl.Float64, strict=False)
    is_whole = (number == number.floor()) & (number.abs() <= _EXACT_IN_A_DOUBLE)
    return pl.when(is_whole).then(number.cast(pl.Int64, strict=False))
