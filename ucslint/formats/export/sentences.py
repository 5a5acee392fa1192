"""Reading the lines of each sentence of an export file."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ucslint.findings.finding import Finding, Related, Span
from ucslint.formats.export.outside import OutsideLines
from ucslint.formats.export.rows import WIDTHS, Preamble, hidden_row, width_of, wrong_columns
from ucslint.formats.export.tree import TreeBuilder
from ucslint.formats.fields import FIELD, span_of
from ucslint.formats.reading import Records
from ucslint.model.file import Flaw, FlawKind
from ucslint.model.trees.export import ExportSentence, ExportVersion
from ucslint.source.lines import Block
from ucslint.wording import quote

_BEFORE_BOS = re.compile(r"\n(?=#BOS\s)", re.ASCII)
_EOS = re.compile(r"\n[ \t]*#EOS(?!\S)", re.ASCII)
# What `str.split`, and so disco-dop, takes for white space although it is not ASCII's.
_OTHER_SPACE = re.compile("[\x1c-\x1f\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")

Split = Callable[[str], list[str]]


def read_run(block: Block, preamble: Preamble) -> Iterator[object]:
    text = block.data.decode()
    plain = _OTHER_SPACE.search(text) is None
    split = str.split if plain else FIELD.findall
    records = _BEFORE_BOS.split(text[:-1])
    yield Records(len(records))
    line = block.line
    for record in records:
        sentence = _Sentence(record, line, preamble, split)
        tree, faults = sentence.tree(), sentence.faults
        if not plain:
            tree.odd_spaces = sentence.odd_spaces()
        if len(faults) > 1 and (broken := _broken_line(record, line, preamble, split, faults)):
            tree.is_readable, tree.dangling, faults = False, (), [broken]
        if tree.labels or not faults:  # a stray #BOS is no sentence
            yield tree
        yield from faults
        line += len(sentence.lines)


def _broken_line(
    record: str, line: int, preamble: Preamble, split: Split, faults: Sequence[object]
) -> Flaw | None:
    """One flaw for all the faults, if they are gone once two lines are joined."""
    flaws = sorted((each for each in faults if type(each) is Flaw), key=lambda f: f.finding.span)
    if not flaws:
        return None
    lines, first = record.split("\n"), flaws[0].finding.span.line - line
    for at in range(max(first - 1, 0), min(first + 1, len(lines) - 1)):
        joined = "\n".join([*lines[:at], lines[at] + lines[at + 1], *lines[at + 2 :]])
        trial = _Sentence(joined, line, preamble, split)
        tree = trial.tree()
        if not (trial.faults or tree.dangling or tree.hidden_rows):
            finding = replace(
                flaws[0].finding,
                message="this line is broken in two",
                span=Span.at(line + at, 1, len(lines[at].rstrip())),
                help="join it with the next line",
                related=(),
                anchor=flaws[0].finding.anchor or line + first,
            )
            return Flaw(flaws[0].kind, finding)
    return None


class _Sentence:
    """One `#BOS` with all that follows it up to the next. Lines are counted from the `#BOS`.

    `faults` are the flaws, and the other models that exist only for a faulty sentence.
    """

    def __init__(self, record: str, line: int, preamble: Preamble, split: Split) -> None:
        self.lines = self._written = record.split("\n")
        commented: Sequence[int] = ()
        if "%%" in record:
            commented = [offset for offset, each in enumerate(self.lines) if "%%" in each]
            self.lines = self.lines.copy()
            for offset in commented:
                self.lines[offset] = self.lines[offset].partition("%%")[0]
        self.faults: list[object] = []
        self._line = line
        self._preamble = preamble
        self._rows = list(map(split, self.lines))
        self._id = self._rows[0][1] if len(self._rows[0]) > 1 else None
        eos = _EOS.search(record)
        self._end = record.count("\n", 0, eos.end()) if eos else len(self.lines)
        self._is_closed = self._is_readable = eos is not None
        self._hidden = []
        if commented or len(self._rows[0]) > preamble.width:
            self._hidden = self._hidden_rows({0, *commented})
        self._check_frame()

    def odd_spaces(self) -> list[tuple[str, Span]]:
        return [
            (space[0], Span.at(self._line + offset, space.start() + 1, 1))
            for offset, text in enumerate(self.lines[: self._end])
            if (space := _OTHER_SPACE.search(text))
        ]

    def tree(self) -> ExportSentence:
        """Builds it anew. It refers to this object, so caching it would make a reference cycle."""
        end, width = self._end, self._preamble.width
        rows = self._rows[1:end]
        offsets: Sequence[int] = range(1, end)
        if set(map(len, rows)) != {width}:
            rows, offsets, width = self._mended()
        builder = TreeBuilder(rows, width, lambda row, column: self._span(offsets[row], column))
        span = Span.at(self._line, 1, len(self.lines[0].rstrip()))
        tree = builder.build(self._id, span, self._preamble.tables, is_readable=self._is_readable)
        tree.keywords = [(self._line, self.lines[0])]
        if self._is_closed:
            tree.keywords = [*tree.keywords, (self._line + end, self.lines[end])]
            if len(rows) < end - 1:
                tree.blank_lines = [self._line + n for n in range(1, end) if not self._rows[n]]
        if self._hidden:
            tree.hidden_rows = self._hidden
            tree.is_readable = False
        return tree

    def _hidden_rows(self, offsets: set[int]) -> list[Span]:
        """A line that is all comment may be a row that was taken out on purpose."""
        return [
            Span.at(self._line + offset, start + 1, len(self._written[offset].rstrip()) - start)
            for offset in sorted(offsets)
            if offset < self._end and self._rows[offset]
            if (start := hidden_row(self._written[offset], self._preamble.width)) is not None
        ]

    def _span(self, offset: int, field: int = 0) -> Span:
        return span_of(self._line + offset, self.lines[offset], field)

    def _flaw(self, kind: FlawKind, message: str, span: Span, advice: str, **more: Any) -> None:
        self.faults.append(Flaw(kind, Finding(message, span, help=advice, record=self._id, **more)))

    def _check_frame(self) -> None:
        end = self._end
        if self._id is None:
            advice = "write the id after #BOS and #EOS"
            self._flaw("pairing", "#BOS has no sentence id", self._span(0), advice)
        elif not self._is_closed:
            last = max(offset for offset in range(end) if self._written[offset].strip(" \t"))
            self._flaw(
                "pairing",
                "this sentence has #BOS but no #EOS",
                Span.at(self._line + last, 1, len(self._written[last].rstrip())),
                f"end it with a line `#EOS {self._id[:40]}`; if it is the last, "
                "the file may be cut short",
                related=(Related(self._span(0), "it starts here"),) if last else (),
                anchor=self._line,
            )
        elif "#BOS" in self.lines[end]:
            span = Span.at(self._line + end, self.lines[end].index("#BOS") + 1, 4)
            message = "#BOS is joined to the line before it, so its sentence is not read"
            self._flaw("pairing", message, span, "start a new line with it")
            return
        elif (closing := "".join(self._rows[end][1:2])) != self._id:
            self._differing_ids(self._id, closing)
        if self._is_closed and not self.lines[end].startswith("#"):
            self._flaw("pairing", "#EOS is indented", self._span(end), "start it in column 1")
        if any(self._rows[end + 1 :]):
            self.faults += OutsideLines().read(self.lines[end + 1 :], self._line + end + 1)

    def _differing_ids(self, id: str, closing: str) -> None:
        if self._hidden and self._hidden[0].line == self._line and id.startswith(closing):
            message, advice = "a row is joined to the #BOS line", "start a new line after the id"
            span, self._is_readable = self._hidden.pop(0), False
            self._flaw("pairing", message, span, advice, anchor=self._line + self._end)
            return
        self._flaw(
            "pairing",
            f"#EOS has {f'the id {quote(closing)}' if closing else 'no id'}, "
            f"but #BOS has {quote(id)}",
            self._span(self._end, 1),
            "give both the same id",
            related=(Related(self._span(0, 1), "opened here"),),
        )

    def _mended(self) -> tuple[list[list[str]], list[int], int]:
        """The rows at one width, with their lines. Secondary edges stay at their ends."""
        width = self._preamble.width
        offsets = [offset for offset in range(1, self._end) if self._rows[offset]]
        rows = [self._rows[offset] for offset in offsets]
        other = sum(WIDTHS) - width
        if len(rows) > 1 and all(width_of(row) == other for row in rows):
            span = self._span(offsets[0])
            self.faults.append(ExportVersion(str(other - 2), width - 2, span, False, self._id))
            width = other
        group = None if self._preamble.has_sound_rows else "all"
        for index, (row, offset) in enumerate(zip(rows, offsets, strict=True)):
            if len(row) != width and (fault := wrong_columns(row, width)):
                rows[index] = fault.mended
                self._is_readable = False
                if self._is_closed or offset != offsets[-1]:  # or else the file is cut off here
                    span = Span.at(self._line + offset, 1, len(self.lines[offset].rstrip()))
                    self._flaw("columns", fault.message, span, fault.help, group=group)
        return rows, offsets, width
