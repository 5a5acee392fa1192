"""Making sentences of the paragraphs of CoNLL-X and CoNLL-U, whatever their blank lines say."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any, TypeVar

from ucslint.findings.finding import Span
from ucslint.formats.dependency import plus
from ucslint.formats.dependency.lines import ID, Lines, with_whole_rows
from ucslint.formats.dependency.paragraphs import Paragraph, paragraphs
from ucslint.formats.reading import Records
from ucslint.model.dependencies.conll import (
    ColumnLayout,
    Comment,
    ConllSentence,
    LoneComments,
    OddLine,
    Row,
)
from ucslint.model.dependencies.dependency import Column, Gap
from ucslint.source.lines import Block

_RANGE, _EMPTY_NODE = re.compile(r"[0-9]+-"), re.compile(r"[0-9]+\.")
_NO_WORD = re.compile(r"[0-9]+[-.]")
_KEYS = frozenset(("sent_id", "text"))
_LINE = attrgetter("line")
_Placed = TypeVar("_Placed", Comment, OddLine)


def read_run(
    block: Block, format: str, layout: ColumnLayout, is_unclosed: bool
) -> Iterator[object]:
    """`is_unclosed` says that the file ends with this run, and not in a blank line."""
    held: Lines | None = None
    before: Paragraph | None = None
    inner: list[Paragraph] = []
    for paragraph in with_whole_rows(paragraphs(block), layout):
        lines = Lines(paragraph, layout)
        if held and before and before.lines and _goes_on(held, lines, before, format):
            # In CoNLL-X, comments may stand anywhere.
            inner += [before] if held.rows or format == "conllu" else []
            held.comments += lines.comments
            held.rows += lines.rows
            held.odd += lines.odd
        else:
            if held and before:
                yield from _close(held, inner, before, format, layout, False)
            held, inner = lines, []
        before = paragraph
    if held and before:
        yield from _close(held, inner, before, format, layout, is_unclosed)


def _goes_on(held: Lines, lines: Lines, before: Paragraph, format: str) -> bool:
    """Whether the blank lines before `lines` are inside a sentence."""
    if not held.rows:
        if not before.lines[-1].startswith("#"):
            return False
        if format == "conll":
            return True
        keys, more = ({c.key for c in each.comments} & _KEYS for each in (held, lines))
        return bool(keys and lines.rows) and not keys & more
    first = lines.rows[0] if lines.rows else None
    if first is None or first.line != before.line + len(before.lines) + len(before.blanks):
        return False
    last = held.rows[-1]
    if not (ID.fullmatch(last.id) and ID.fullmatch(first.id) and first.text.startswith(first.id)):
        return False
    number, following = (int(re.split("[-.]", row.id)[0]) for row in (last, first))
    if "-" in last.id:
        return following == number and last.text == before.lines[-1]
    return following == number + ("." not in first.id) and number > 0


def _close(
    lines: Lines,
    inner: list[Paragraph],
    last: Paragraph,
    format: str,
    layout: ColumnLayout,
    is_unclosed: bool,
) -> Iterator[object]:
    rows, odd, id = lines.rows, lines.odd, None
    if is_unclosed and odd and odd[-1].line == last.line + len(last.lines) - 1:
        odd[-1] = odd[-1]._replace(ends_file=True)
    if not rows:
        yield from odd
        yield from [LoneComments(lines.comments)] if lines.comments and not odd else []
    starts = _starts(rows, lines.comments if format == "conllu" else ())
    if len(starts) == 1 and not odd and not inner and last.blanks == [""]:
        id = _id_in(lines.comments)
        yield Records(1)
        yield _sentence(rows, lines.comments, odd, format, layout, id, is_unclosed)
        return
    # A sentence takes the lines that follow the last row of the one before.
    bounds = [0, *(rows[start - 1].line + 1 for start in starts[1:]), last.line + len(last.lines)]
    for index, (start, end) in enumerate(zip(starts, [*starts[1:], len(rows)], strict=False)):
        comments, own = (_among(lines.comments, bounds, index), _among(odd, bounds, index))
        # Markup in the place of a blank line is a fault of its own.
        is_marked = any(each.is_markup and each.line < rows[start].line for each in own)
        if start and rows[start].line >= bounds[index] and not is_marked:
            line = min([rows[start].line, *map(_LINE, comments[:1])])
            yield Gap(line, (), "between", id)
        id = _id_in(comments)
        yield Records(1, unread=any(each.is_broken for each in own))
        yield from (each._replace(record=id) for each in own)
        is_last = is_unclosed and end == len(rows)
        yield _sentence(rows[start:end], comments, own, format, layout, id, is_last)
    for paragraph in inner:
        yield from paragraph.gap(id, is_inside=True)
    yield from last.gap(id)


def _id_in(comments: list[Comment]) -> str | None:
    for comment in comments:
        if comment.key == "sent_id":
            return comment.value or None
    return None


def _among(items: list[_Placed], bounds: list[int], index: int) -> list[_Placed]:
    first, last = (bisect_left(items, line, key=_LINE) for line in bounds[index : index + 2])
    return items[first:last]


def _starts(rows: list[Row], comments: Sequence[Comment]) -> list[int]:
    """The rows that begin a sentence. A token 1 may also be misnumbered or repeated.

    If one sentence has its `sent_id` or `text`, so has the next.
    """
    ids = [row.fields[0] for row in rows]
    starts = [0] if rows else []
    if ids.count("1") < 2:
        return starts
    words = [at for at, id in enumerate(ids) if not _NO_WORD.match(id)]
    first, has_headers = 0, any(each.key in _KEYS for each in comments)

    def is_root(word: int) -> bool:
        return rows[words[word]].fields[Column.HEAD : Column.DEPREL] in (["0"], ["_"], [])

    for word, at in enumerate(words):
        if not word or ids[at] != "1":
            continue
        last = ids[words[word - 1]]
        following = ids[words[word + 1]] if word + 1 < len(words) else None
        # A slip in the ids of one sentence must not hide the start of all that follow.
        starts_anew = word - first > 1 and last.isdigit() and last not in ("0", "1")
        if last != str(word - first) and not (starts_anew and following == "2"):
            continue
        start = at
        while start > words[word - 1] + 1 and ids[start - 1].startswith(("1-", "0.")):
            start -= 1
        # A first sentence of one token may be a doubled line, unless that token is a root.
        is_doubtful = not (first or is_root(first))
        is_twin = word - first == 1 and (is_doubtful or rows[at].text == rows[at - 1].text)
        counts_on = is_root(word) if following is None else following in ("1", "2")
        is_parted = rows[start].line - rows[start - 1].line > 1
        if not is_parted and (has_headers or is_twin or not counts_on):
            continue
        starts.append(start)
        first = word
    return starts


def _sentence(
    rows: list[Row],
    comments: list[Comment],
    odd: list[OddLine],
    format: str,
    layout: ColumnLayout,
    id: str | None,
    is_unclosed: bool,
) -> ConllSentence:
    is_read = not odd or all(row.is_read for row in rows)
    rows = rows if is_read else _renumbered(rows)
    words, ranges, empty_nodes = _by_kind(rows)
    columns: list[Any] = list(zip(*[row.fields for row in words], strict=True)) or [()] * 10
    columns += [None] * (10 - len(columns))
    token_ids, forms, tags = columns[0], columns[1], columns[3]
    if rows[0].positions:
        pairs = zip(columns, rows[0].positions, strict=True)
        columns = [None if position is None else column for column, position in pairs]
    heads = columns[Column.HEAD] or ["_"] * len(words)
    if not is_read or "_" in heads:
        heads = [
            head if row.is_read and head != "_" else None
            for row, head in zip(words, heads, strict=True)
        ]
    is_conllu, first = format == "conllu", (words or rows)[0]
    unread = [each.line for each in odd if not each.fields and not each.is_markup]
    return ConllSentence(
        format=format,
        id=id,
        span=first.span() if first.positions else Span.at(first.line, 1, len(first.id)),
        token_ids=token_ids,
        forms=forms,
        lemmas=columns[2],
        tags=tags,
        fine_tags=columns[4],
        features=columns[5],
        heads=heads,
        relations=columns[7],
        projective_heads=None if is_conllu else columns[8],
        projective_relations=None if is_conllu else columns[9],
        deps=columns[8] if is_conllu else None,
        misc=columns[9] if is_conllu else None,
        span_of=lambda token, column: words[token].span(column),
        is_whole=is_read and not unread,
        is_cut=not rows[-1].is_read or max(unread, default=0) > rows[-1].line,
        comments=comments,
        rows=rows,
        words=words,
        ranges=ranges,
        empty_nodes=empty_nodes,
        is_unclosed=is_unclosed,
        extra_columns=plus.extra_columns(words, layout.declared) if layout.declared else {},
        _layout=layout,
        _columns=columns,
    )


def _by_kind(rows: list[Row]) -> tuple[list[Row], list[Row], list[Row]]:
    """The words, the ranges and the empty nodes. A row with any other id counts as a word."""
    others = [row for row in rows if not row.fields[0].isdigit()]
    if not others:
        return rows, [], []
    return (
        [row for row in rows if row.fields[0].isdigit() or not _NO_WORD.match(row.id)],
        [row for row in others if _RANGE.match(row.id)],
        [row for row in others if _EMPTY_NODE.match(row.id)],
    )


def _renumbered(rows: Sequence[Row]) -> list[Row]:
    """The id of an unread row may be what it lost. It is a word if the next leaves it a number."""
    kept, number = [], 0
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        if not row.is_read and not (ID.fullmatch(row.id) and not row.id.isdigit()):
            if following and following.is_read and following.id.split("-")[0] == str(number + 1):
                continue
            row = row._replace(fields=[str(number + 1), *row.fields[1:]])
        if row.id.isdigit() and ID.fullmatch(row.id):
            number = int(row.id)
        kept.append(row)
    return kept
