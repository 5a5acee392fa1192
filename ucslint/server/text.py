"""One version of an editor's text, with conversion from ucslint's positions to LSP's."""

import io
import re
from functools import cached_property

from lsprotocol import types
from pygls.workspace import PositionCodec

from ucslint.findings.results import Diagnostic
from ucslint.findings.suggestion import Edit
from ucslint.source.source import Source

BYTE_ORDER_MARK = "\ufeff"

_HALF_A_SURROGATE_PAIR = re.compile("[\ud800-\udfff]")
_CR_WITHOUT_LF = re.compile("\r(?!\n)")


class Text:
    """ucslint counts lines and code points from 1, and does not count a byte order mark.

    The protocol counts from 0, in the units of the `codec`: UTF-16, unless the editor has asked
    for others.
    """

    def __init__(self, content: str, codec: PositionCodec) -> None:
        self.content = content
        self._codec = codec

    @cached_property
    def data(self) -> bytes:
        """The text in UTF-8. A lone surrogate becomes U+FFFD, so that columns stay the same."""
        try:
            return self.content.encode()
        except UnicodeEncodeError:
            return _HALF_A_SURROGATE_PAIR.sub("\N{REPLACEMENT CHARACTER}", self.content).encode()

    def open(self) -> io.BytesIO:
        return io.BytesIO(self.data)

    def source(self, path: str = "") -> Source:
        """The editor has decoded the file, so no configured or declared encoding applies."""
        return Source(path, self.open, "utf-8")

    @cached_property
    def lines(self) -> list[str]:
        """The lines with their ends. After a final line end comes an empty one.

        `str.splitlines`, which pygls uses, would also split at a form feed or U+2028.
        """
        newline = "\n" if self.source().has_doubled_cr else ""
        lines = io.StringIO(self.content, newline=newline).readlines()
        return lines if lines and not lines[-1].endswith(("\n", "\r")) else [*lines, ""]

    @cached_property
    def bare_lines(self) -> list[str]:
        """The lines as ucslint reads them: without their ends and the byte order mark."""
        lines = [line.rstrip("\r\n") for line in self.lines]
        lines[0] = lines[0].removeprefix(BYTE_ORDER_MARK)
        return lines

    @cached_property
    def has_doubtful_lines(self) -> bool:
        """Whether it has a lone CR among LFs. Some editors start a line there, and some do not."""
        return "\n" in self.content and _CR_WITHOUT_LF.search(self.content) is not None

    def units(self, text: str) -> int:
        """The length of some text, as the editor counts it."""
        return len(text) if text.isascii() else self._codec.client_num_units(text)

    def position(self, line: int, column: int) -> types.Position:
        """A place beyond the end of its line or of the text is moved to that end."""
        index = min(max(line, 1), len(self.lines)) - 1
        text = self.lines[index].rstrip("\r\n")
        mark = index == 0 and text.startswith(BYTE_ORDER_MARK)
        before = text if line > len(self.lines) else text[: max(column - 1, 0) + mark]
        return types.Position(index, self.units(before))

    def range(self, place: Diagnostic | Edit) -> types.Range:
        return types.Range(
            self.position(place.line, place.column), self.position(place.end_line, place.end_column)
        )

    def before(self, position: types.Position) -> str:
        """The part of a line that stands before a position."""
        if position.line >= len(self.lines):
            return ""
        index = self._codec.position_from_client_units(self.lines, position).character
        return self.lines[position.line][:index].rstrip("\r\n")
