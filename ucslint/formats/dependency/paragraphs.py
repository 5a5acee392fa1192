"""Cutting a run of lines at its blank lines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ucslint.model.dependencies.dependency import Gap
from ucslint.source.lines import Block

_BLANKS = re.compile(r"\n((?:[ \t]*+\n)++)")


class Paragraph(NamedTuple):
    """The `lines` from `line` on, and the `blanks` after them."""

    line: int
    lines: list[str]
    blanks: list[str]

    def gap(self, record: str | None = None, *, is_inside: bool = False) -> Iterator[Gap]:
        """Its blank lines, unless they are as they should be."""
        line = self.line + len(self.lines)
        if is_inside or not self.lines:
            yield Gap(line, self.blanks, "inside" if is_inside else "start", record)
        elif self.blanks and self.blanks != [""]:
            yield Gap(line, self.blanks, "between", record)


def paragraphs(block: Block) -> Iterator[Paragraph]:
    """Blank lines at the very start follow a paragraph without lines."""
    pieces = _BLANKS.split("\n" + block.data.decode())
    pieces[0] = pieces[0][1:]
    line = block.line
    for text, blanks in zip(pieces[::2], [*pieces[1::2], ""], strict=True):
        if text or blanks:
            lines = text.removesuffix("\n").split("\n") if text else []
            paragraph = Paragraph(line, lines, blanks.split("\n")[:-1])
            line += len(lines) + len(paragraph.blanks)
            yield paragraph
