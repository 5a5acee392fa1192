"""Reading the comments, the global variables and the heading row."""

from collections import deque
from collections.abc import Iterator

from ucslint.findings.finding import Finding, Span
from ucslint.formats.sniff.tables import heading_names
from ucslint.formats.ucs.dialect import broken_heading, dialect_finding, dialect_of, is_data
from ucslint.model import limits
from ucslint.model.file import Flaw
from ucslint.model.tables.header import Definition, Header, HeaderLine, Variable
from ucslint.source import damage
from ucslint.source.lines import Block
from ucslint.source.source import Source

_LONGEST_DEFINITION = 100_000
_LINES_OF_TITLE = 10
_SAMPLE = 100
OPENING_ROWS = 1000


class HeaderReader:
    """Takes lines off the front of the blocks. `rest` holds what it took and did not use."""

    def __init__(
        self, source: Source, blocks: Iterator[Block], format: str, name: str | None
    ) -> None:
        self.header: Header | None = None
        self._source = source
        self._format = format
        self._name = name
        self._blocks = blocks
        self._taken: deque[Block] = deque()
        self._offset = 0
        self._line = 1

    @property
    def rest(self) -> list[Block]:
        if not self._taken:
            return []
        first, *others = self._taken
        blocks = [Block(self._line, first.data[self._offset :]), *others]
        return [block for block in blocks if block.data]

    def opening(self) -> Block:
        """A fixed number of rows from the top, whatever the size of the blocks."""
        return Block(self._line, "".join(f"{each}\n" for each in self._peek(OPENING_ROWS)).encode())

    def read(self) -> Iterator[Flaw | HeaderLine]:
        definitions: dict[Definition, str] = {}
        title: Span | None = None
        while (text := self._peek(1)) != []:
            line = HeaderLine(self._line, text[0][:_LONGEST_DEFINITION])
            if line.is_global or line.is_indented or line.is_blank:
                if line.definition and line.definition.is_well_named:
                    definitions[line.definition] = line.text
                if not (title and line.is_blank):  # a blank line below a title belongs to it
                    yield line
            elif not text[0].startswith("#"):
                if finding := broken_heading(self._peek(4), line.line):
                    yield Flaw("heading", finding)
                    return
                if not self._is_title(text[0]):
                    yield from self._heading(text[0], definitions, title)
                    return
                title = title or Span.at(line.line, 1, len(text[0]))
            self._advance()
        if self._source.whole:
            yield _no_heading(
                Span.at(max(self._line - 1, 1)), "the file has comments and no heading row"
            )

    def _is_title(self, text: str) -> bool:
        if len(heading_names(text)) > 2:
            return False
        later = (each for each in self._peek(_LINES_OF_TITLE)[1:] if not each.startswith("#"))
        return not is_data(text) and any({"l1", "l2"} <= heading_names(each) for each in later)

    def _heading(
        self, text: str, definitions: dict[Definition, str], title: Span | None
    ) -> Iterator[Flaw]:
        line = self._line
        span = Span.at(line, 1, len(text))
        if text.count("\t") >= limits.COLUMNS:
            self._source.stop(
                damage.over_limit(
                    f"the table has more than {limits.COLUMNS:,} columns", Span.at(line)
                )
            )
            return
        if is_data(text):
            yield _no_heading(
                span, "the heading row is missing: this line is already a row of data"
            )
            return
        self._advance()
        lines = self._peek(_SAMPLE)
        sample = [each.split("\t", limits.COLUMNS + 1) for each in lines]
        dialect = dialect_of(text, sample)
        if finding := dialect_finding(dialect, span, title):
            yield Flaw("dialect", finding)
        if not dialect.is_readable:
            return
        names = text.split("\t")
        variables, column = [], 1
        for index, name in enumerate(names):
            if index or not dialect.index_column:
                variables.append(
                    Variable(name, index + dialect.row_names, Span.at(line, column, len(name)))
                )
            column += len(name) + 1
        width = len(names) + dialect.row_names
        while (
            width > 1
            and not names[width - 1 - dialect.row_names]
            and sample
            and len(sample[0]) < width
        ):
            width -= 1  # only the heading ends in a TAB, so blame it and not each row
        self.header = Header(
            format=self._format,
            file_name=self._name,
            definitions=list(definitions),
            _texts={each.span.line: text for each, text in definitions.items()},
            variables=variables,
            span=span,
            width=width,
            usual_width=len(sample[0])
            if len(sample) > 1 and len(set(map(len, sample))) == 1
            else width,
            sample=[row for row in sample if len(row) == width],
        )

    def _peek(self, count: int) -> list[str]:
        """The next lines, but no more of them once they pass a megabyte."""
        lines: list[str] = []
        index, offset, size = 0, self._offset, 0
        while len(lines) < count and size < limits.MIB:
            if index == len(self._taken):
                if (block := next(self._blocks, None)) is None:
                    break
                self._taken.append(block)
            data = self._taken[index].data
            end = data.index(b"\n", offset)
            lines.append(data[offset:end].decode())
            size += end - offset
            index, offset = (index + 1, 0) if end + 1 == len(data) else (index, end + 1)
        return lines

    def _advance(self) -> None:
        self._line += 1
        self._offset = self._taken[0].data.index(b"\n", self._offset) + 1
        if self._offset == len(self._taken[0].data):
            self._taken.popleft()
            self._offset = 0


def _no_heading(span: Span, message: str) -> Flaw:
    advice = (
        "add a line of TAB-separated variable names, such as id l1 l2 f f1 f2 N; "
        "the rows are checked once it is there"
    )
    return Flaw("heading", Finding(message, span, help=advice))
