"""Reading a lexicon, in bitpar's layout, the manual's, or the one that disco-dop writes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from ucslint.findings.finding import Finding, Span
from ucslint.formats.frames import read_lines
from ucslint.formats.grammar.splits import WEIGHT, mark_splits, without_unread
from ucslint.formats.reading import Records, Request, Summary
from ucslint.formats.runs import short_lines
from ucslint.model.file import Flaw
from ucslint.model.grammars.entries import FIELD, weight_fault
from ucslint.model.grammars.lexicon import Lexicon
from ucslint.model.tables.selection import LINE
from ucslint.source.lines import Block
from ucslint.source.source import FRAME_BLOCK_SIZE, Source
from ucslint.wording import quote

_AS_WRITTEN = r"^[^\t]*(?:\t[^\t ]+ [^\t ]+)+$"
_ENTRY = rf"[^\t]+(?:\t[^\t ]+ {WEIGHT})+"
_LAYOUT = "write the word, then TAB, tag, space, weight for each of its tags"
_PAIRS = pl.Schema(
    {
        LINE: pl.UInt32(),
        FIELD: pl.Int64(),
        "tag": pl.String(),
        "weight": pl.String(),
        "tabbed": pl.Boolean(),
        "after": pl.String(),
    }
)
_UNREAD = pl.Schema({LINE: pl.UInt32(), "text": pl.String(), "kind": pl.String()})

_Pair = tuple[int, int, str, str, bool, str]


class _Frames(NamedTuple):
    pairs: pl.DataFrame
    words: pl.DataFrame
    unread: pl.DataFrame


def read(source: Source, request: Request) -> Iterator[object]:
    parsed = [_parse(block) for block in short_lines(source, "entry", FRAME_BLOCK_SIZE)]
    if not parsed:
        return
    pairs, words, unread = (pl.concat(frames) for frames in zip(*parsed, strict=True))
    unread = mark_splits(source, unread, _ENTRY, lambda _, entry: entry.startswith("\t"))
    yield from (Flaw("syntax", finding) for finding in _diagnoses(unread))
    lexicon = Lexicon(
        format="lexicon",
        frame=without_unread(pairs, unread),
        words=without_unread(words, unread),
        unread=unread,
        stored=source.text(request.format),
    )
    yield Records(words.height + lexicon.unread_count, lexicon.unread_count)
    yield lexicon
    if source.whole:
        yield Summary(lexicon)


def _diagnoses(unread: pl.DataFrame) -> Iterator[Finding]:
    for number, line, kind in unread.iter_rows():
        if kind == "split":
            advice = "join this line to the other piece of its entry"
            yield Finding("an entry is broken into two lines", Span.at(number), help=advice)
        elif kind == "fields" and isinstance(found := _pairs(number, line), Finding):
            yield found


def _parse(block: Block) -> _Frames:
    text = pl.col("text")
    lines = read_lines(block).with_columns(plain=text.str.contains(_AS_WRITTEN))
    others: list[_Pair] = []
    unread = []
    for number, line in lines.filter(~pl.col("plain")).select(LINE, "text").iter_rows():
        if not line.strip(" \t"):
            unread.append((number, line, "blank"))
        elif isinstance(found := _pairs(number, line), Finding):
            unread.append((number, line, "fields"))
        else:
            others += found
    unread_frame = pl.DataFrame(unread, _UNREAD, orient="row")
    lines = (
        lines.join(unread_frame, on=LINE, how="anti", maintain_order="left") if unread else lines
    )
    lines = lines.select(
        LINE,
        "plain",
        text.str.splitn("\t", 2).struct.rename_fields(["word", "pair"]).struct.unnest(),
    )
    pairs = lines.filter("plain").select(LINE, pl.col("pair").str.split("\t"))
    pairs = pairs.with_columns(
        pl.int_ranges(1, 2 * pl.col("pair").list.len(), 2).alias(FIELD)
    ).explode("pair", FIELD)
    tag_and_weight = (
        pl.col("pair").str.splitn(" ", 2).struct.rename_fields(["tag", "weight"]).struct.unnest()
    )
    pairs = pairs.select(
        LINE, FIELD, tag_and_weight, tabbed=pl.lit(False), after=pl.lit("")
    ).drop_nulls("tag")
    return _Frames(
        pl.concat([pairs, pl.DataFrame(others, _PAIRS, orient="row")]),
        lines.select(LINE, "word"),
        unread_frame,
    )


def _pairs(number: int, line: str) -> list[_Pair] | Finding:
    """Read a line in any layout: a TAB may precede a weight, and bitpar's lemma may follow one."""
    cells = line.split("\t")
    if len(cells) == 1:
        return Finding(
            "this line has no TAB after its word",
            Span.at(number, 1, len(line)),
            help=_LAYOUT,
            group="no TAB",
        )
    pairs, index, field = [], 1, 1
    while index < len(cells):
        start, tokens, tabbed = index, _tokens(cells[index]), False
        following = _tokens(cells[index + 1]) if index + 1 < len(cells) else []
        if len(tokens) == 1 and (
            len(following) == 1
            or (following and _is_weight(following[0]) and not _is_weight(following[1]))
        ):
            tokens, tabbed, index = tokens + following, True, index + 1
        if fault := _fault(tokens):
            return Finding(fault, Span.of_fields(number, cells, start, index), help=_LAYOUT)
        pairs.append(
            (
                number,
                field,
                tokens[0],
                tokens[1],
                tabbed,
                "".join(tokens[2:]) or " " * cells[index].endswith(" "),
            )
        )
        index, field = index + 1, field + len(tokens)
    return pairs


def _fault(tokens: list[str]) -> str | None:
    if not tokens:
        return "a TAB is followed by no tag"
    if len(tokens) == 1:
        return f"{quote(tokens[0])} is half a pair of tag and weight"
    if len(tokens) > 3 or (len(tokens) == 3 and not _is_weight(tokens[1])):
        return "more than one tag and weight stand between two TABs"
    return None


def _tokens(cell: str) -> list[str]:
    return re.findall("[^ ]+", cell)


def _is_weight(token: str) -> bool:
    return weight_fault(token) != "unreadable"
