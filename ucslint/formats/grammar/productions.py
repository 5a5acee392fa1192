"""Reading the rules of a PLCFRS, or of a PCFG in bitpar's format."""

from collections.abc import Iterator

import polars as pl

from ucslint.formats.frames import read_fields, read_lines
from ucslint.formats.grammar.splits import WEIGHT, mark_splits, without_unread
from ucslint.formats.reading import Records, Request, Summary
from ucslint.formats.runs import short_lines
from ucslint.model.grammars.productions import Productions
from ucslint.model.tables.selection import LINE
from ucslint.source.lines import Block
from ucslint.source.source import FRAME_BLOCK_SIZE, Source

_TEXT = pl.col("text")
_PLCFRS_RULE = rf"(?:[^\t ]+\t){{2,3}}[01,]+\t{WEIGHT}"


def read(source: Source, request: Request) -> Iterator[object]:
    symbol, function = (pl.Categorical(pl.Categories.random()) for _ in range(2))

    def parse(block: Block) -> tuple[pl.DataFrame, pl.DataFrame]:
        return (
            _plcfrs(block, symbol, function) if request.format == "plcfrs" else _pcfg(block, symbol)
        )

    parsed = [parse(block) for block in short_lines(source, "rule", FRAME_BLOCK_SIZE)]
    if not parsed:
        return
    frame, unread = (pl.concat(each) for each in zip(*parsed, strict=True))

    def is_label(piece: str, rule: str) -> bool:
        label = piece + rule.partition("\t")[0]
        return any(frame.select((pl.col("lhs", "first", "second") == label).any()).row(0))

    if request.format == "plcfrs":
        unread = mark_splits(source, unread, _PLCFRS_RULE, is_label)
    rules = Productions(
        format=request.format,
        frame=without_unread(frame, unread),
        unread=unread,
        stored=source.text(request.format),
        symbol=symbol,
        opening=source.head.partition("\n")[0],
    )
    yield Records(rules.frame.height + rules.unread_count, rules.unread_count)
    yield rules
    if source.whole:
        yield Summary(rules)


def _plcfrs(
    block: Block, symbol: pl.Categorical, function: pl.Categorical
) -> tuple[pl.DataFrame, pl.DataFrame]:
    rules, others = _split_regular(block) or _split_any(block)
    lhs, first, third, fourth, fifth = map(pl.col, "01234")
    is_binary = fifth.fill_null("") != ""
    return rules.select(
        LINE,
        lhs=lhs.cast(symbol),
        first=first.cast(symbol),
        second=pl.when(is_binary).then(third).cast(symbol),
        function=pl.when(is_binary).then(fourth).otherwise(third).cast(function),
        weight=pl.when(is_binary).then(fifth).otherwise(fourth),
    ), others


def _split_regular(block: Block) -> tuple[pl.DataFrame, pl.DataFrame] | None:
    """The quick way, for a block in which every line has the fields of a rule."""
    if b" " in block.data or b"\t\n" in block.data:
        return None
    try:
        rules = read_fields(block, list("01234"))
    except pl.exceptions.PolarsError:
        return None
    if rules.select(pl.any_horizontal(pl.col(*"0123") == "").any()).item():
        return None
    return rules, rules.clear().select(LINE, text="0", kind="0")


def _split_any(block: Block) -> tuple[pl.DataFrame, pl.DataFrame]:
    fields = _TEXT.str.splitn("\t", 6).struct.rename_fields(list("012345")).struct.unnest()
    is_empty = pl.any_horizontal(pl.col(*"01234") == "")
    has_space = pl.any_horizontal(pl.col(*"012").str.contains(" ", literal=True))
    is_misshapen = pl.col("3").is_null() | pl.col("5").is_not_null()
    kind = (
        pl.when(_TEXT.str.strip_chars(" \t") == "")
        .then(pl.lit("blank"))
        .when(pl.col("1").is_null() & _TEXT.str.contains(r"^[^# ]+( +[^ ]+){3,4} *$"))
        .then(pl.lit("spaces"))
        .otherwise(pl.lit("fields"))
    )
    unread = is_misshapen | (is_empty | has_space).fill_null(False)
    return _parted(read_lines(block).with_columns(fields), unread, kind)


def _pcfg(block: Block, symbol: pl.Categorical) -> tuple[pl.DataFrame, pl.DataFrame]:
    data, tabbed = block.data, _TEXT
    if (
        b" " in data
        or b"\t\t" in data
        or b"\t\n" in data
        or b"\n\t" in data
        or data.startswith(b"\t")
    ):
        tabbed = _TEXT.str.strip_chars(" \t").str.replace_all(r"[ \t]+", "\t")
    lines = read_lines(block).with_columns(tabbed=tabbed)
    lines = lines.with_columns(
        pl.col("tabbed").str.splitn("\t", 5).struct.rename_fields(list("01234")).struct.unnest()
    )
    kind = pl.when(pl.col("tabbed") == "").then(pl.lit("blank")).otherwise(pl.lit("fields"))
    # A line that does not start with anything like a number has lost its weight, or is a comment.
    has_weight = pl.col("0").str.contains(r"^[-+.]*([0-9]|(?i:nan|inf))")
    rules, others = _parted(lines, pl.col("2").is_null() | ~has_weight, kind)
    return rules.select(
        LINE,
        lhs=pl.col("1").cast(symbol),
        first=pl.col("2").cast(symbol),
        second=pl.col("3").cast(symbol),
        rest=pl.col("4").str.split("\t").cast(pl.List(symbol)),
        weight="0",
        spaced=pl.col("tabbed") != _TEXT,
    ), others


def _parted(
    lines: pl.DataFrame, unread: pl.Expr, kind: pl.Expr
) -> tuple[pl.DataFrame, pl.DataFrame]:
    mask = lines.select(unread).to_series()
    return lines.filter(~mask) if mask.any() else lines, lines.filter(mask).select(
        LINE, "text", kind=kind
    )
