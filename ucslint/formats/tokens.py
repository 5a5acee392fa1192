"""Reading `tokens` and `wordpos`: a sentence a line."""

import re
from collections.abc import Iterator

from ucslint.formats.reading import Part, Records, Request
from ucslint.formats.runs import short_lines
from ucslint.model.dependencies.tokens import TokenLine
from ucslint.source.lines import Block
from ucslint.source.source import Source

_BLANK = re.compile(rb"\n(?=[ \t]*+\n)")
_FEWEST_BLANKS = 3


def read(source: Source, request: Request) -> Iterator[object]:
    blanks = 0
    for block in short_lines(source, "sentence"):
        blanks += len(_BLANK.findall(b"\n" + block.data))
        yield Part(read_block, (block,))
    # Where blank lines part the sentences, one may follow the last.
    source.may_end_in_blank_line = blanks >= _FEWEST_BLANKS


def read_block(block: Block) -> Iterator[object]:
    lines = block.data.decode().split("\n")[:-1]
    yield Records(sum(bool(text.strip(" \t")) for text in lines))
    for line, text in enumerate(lines, block.line):
        yield TokenLine(line, text)
