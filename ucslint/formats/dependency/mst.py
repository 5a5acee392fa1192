"""Reading the MST format: a sentence is a line each of words, tags, labels and heads."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from ucslint.findings.finding import Finding, Span
from ucslint.formats.dependency.paragraphs import paragraphs
from ucslint.formats.reading import Part, Records, Request
from ucslint.formats.runs import whole_records, with_sample
from ucslint.model.dependencies.dependency import Column, DependencySentence, Gap
from ucslint.model.file import Flaw
from ucslint.source.lines import Block
from ucslint.source.source import Source
from ucslint.wording import listing, plural

_BOUNDARY = re.compile(rb"[0-9]\n\n(?=[^\s])")
_ROWS = {3: ("words", "tags", "heads"), 4: ("words", "tags", "labels", "heads")}


class _SentenceLines(NamedTuple):
    """The names of a sentence's lines, and what each holds in the sound sentences at the top."""

    names: tuple[str, ...]
    values: list[set[str]]


def read(source: Source, request: Request) -> Iterator[object]:
    source.may_end_in_blank_line = True
    sample, runs = with_sample(whole_records(source, _BOUNDARY))
    top = [each.lines for each in paragraphs(Block(1, "\n".join([*sample, ""]).encode()))]
    heights = Counter(len(lines) for lines in top if lines and lines[-1][-1].isdigit())
    names = _ROWS[3 if heights[3] > heights[4] else 4]
    sound = [lines for lines in top if len(lines) == len(names)]
    values = [{v for lines in sound for v in lines[at].split("\t")} for at in range(len(names))]
    for run in runs:
        yield Part(read_run, (run, _SentenceLines(names, values)))


def read_run(block: Block, usual: _SentenceLines) -> Iterator[object]:
    height, is_rest = len(usual.names), False
    for paragraph, following in pairwise([*paragraphs(block), None]):
        assert paragraph is not None
        line, lines, _ = paragraph
        if is_rest or not lines:
            is_rest = False
        elif len(lines) % height == 0:
            for start in range(0, len(lines), height):
                yield from [Gap(line + start, (), "between")] if start else []
                yield Records(1)
                yield from _sentence(line + start, lines[start : start + height])
        else:
            yield Records(1)
            missing = len(following.lines) if following else 0
            is_rest = len(lines) + missing == height and not lines[-1][-1].isdigit()
            yield from [] if is_rest else [_misshapen(line, lines, usual)]
        yield from paragraph.gap(is_inside=is_rest)


def _flaw(message: str, span: Span, advice: str, **more: str) -> Flaw:
    group, identity = more.get("group"), more.get("identity")
    return Flaw("syntax", Finding(message, span, help=advice, group=group, identity=identity))


def _misshapen(line: int, lines: list[str], usual: _SentenceLines) -> Flaw:
    """Blame the line that was doubled, broken, joined or lost."""
    names, counts = usual.names, [text.count("\t") + 1 for text in lines]

    def at(offset: int, message: str, advice: str) -> Flaw:
        span = Span.at(line + offset, 1, len(lines[offset]))
        # A baseline knows the sentence by its first line.
        return _flaw(message, span, advice, identity=lines[0])

    if len(lines) == len(names) + 1:
        for offset, name in enumerate(names):
            if lines[offset] == lines[offset + 1]:
                return at(offset + 1, f"the line of {name} is repeated", "remove one of the two")
        for offset, name in sorted(enumerate(names), key=lambda each: min(counts[each[0] :][:2])):
            others = {*counts[:offset], *counts[offset + 2 :]}
            if others == {counts[offset] + counts[offset + 1] - 1}:
                return at(offset, f"the line of {name} is broken in two", "join it to the next")
    if len(lines) == len(names) - 1 and max(counts) == 2 * min(counts) - 1 > 1:
        offset = counts.index(max(counts))
        if counts.count(max(counts)) == 1:
            message = f"the lines of {listing(names[offset : offset + 2])} are joined"
            return at(offset, message, "put a line break between them")
    advice = f"write a line each of {listing(names)}"
    message = f"this sentence has {plural(len(lines), 'line')}, but should have {len(names)}"
    if len(lines) < len(names) and not lines[-1].replace("\t", "").isdigit():
        return at(len(lines) - 1, f"{message}: it ends before its heads", advice)
    if len(lines) == len(names) - 1:
        rows = [text.split("\t") for text in lines]

        def fit(lost: int) -> int:
            known = usual.values[:lost] + usual.values[lost + 1 :]
            return sum(v in seen for row, seen in zip(rows, known, strict=True) for v in row)

        lost = max(range(len(lines)), key=fit)
        return at(lost, f"{message}: the {names[lost]} seem to be missing here", advice)
    return at(0, message, advice)


def _sentence(line: int, lines: list[str]) -> Iterator[object]:
    rows = [text.split("\t") for text in lines]
    if len(rows[-1]) == 1 and " " in lines[-1].strip():
        span = Span.at(line + len(rows) - 1, 1, len(lines[-1]))
        yield _flaw("the fields are separated by spaces", span, "use TABs", group="spaces")
        return
    lengths = Counter(map(len, rows))
    usual = max(lengths, key=lambda length: (lengths[length], length == len(rows[-1])))
    is_whole = True
    for offset, (row, name) in enumerate(zip(rows, _ROWS[len(rows)], strict=True)):
        if len(row) != usual:
            yield _flaw(
                f"the line of {name} has {plural(len(row), 'field')}, but the sentence has {usual}",
                Span.of_fields(line + offset, row, 0, len(row)),
                "give each word one field in each line, with TABs between",
            )
        elif "" in row:
            span = Span.of_fields(line + offset, row, row.index(""))
            yield _flaw(f"one of the {name} is empty", span, "supply it, or remove the extra TAB")
        else:
            continue
        is_whole = False
    if len(rows[-1]) != usual:
        return
    offsets = {Column.ID: len(rows) - 1, Column.HEAD: len(rows) - 1, Column.UPOS: 1}
    offsets[Column.DEPREL] = 2 if len(rows) == 4 else 0
    starts: dict[int, list[int]] = {}

    def span_of(token: int, column: Column) -> Span:
        offset = offsets.get(column, 0)
        row = rows[offset]
        if offset not in starts:
            starts[offset] = list(accumulate((len(field) + 1 for field in row), initial=1))
        token = min(token, len(row) - 1)
        return Span.at(line + offset, starts[offset][token], len(row[token]))

    columns = [row if len(row) == usual else ["_"] * usual for row in rows]
    yield DependencySentence(
        format="mst",
        id=None,
        span=Span.at(line),
        forms=columns[0],
        tags=columns[1],
        relations=columns[2] if len(rows) == 4 else None,
        token_ids=None,
        heads=[head or None for head in rows[-1]],
        span_of=span_of,
        is_whole=is_whole,
    )
