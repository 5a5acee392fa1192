"""From a block of lines to a Polars frame of text."""

import polars as pl

from ucslint.model.tables.selection import LINE
from ucslint.source.lines import Block


def read_fields(block: Block, names: list[str], separator: str = "\t") -> pl.DataFrame:
    """Split each line, with no quoting and no nulls. Raises `PolarsError` if one is too long."""
    # The added heading also keeps Polars from seeing a BOM or a compression in the first bytes.
    return pl.read_csv(
        separator.join(names).encode() + b"\n" + block.data,
        separator=separator,
        quote_char=None,
        infer_schema=False,
        empty_string_is_null=False,
        row_index_name=LINE,
        row_index_offset=block.line,
    )


def read_lines(block: Block) -> pl.DataFrame:
    """The number and `text` of each line. NUL is the separator, as no block holds one."""
    return read_fields(block, ["text"], "\0")
