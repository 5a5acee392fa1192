"""One pass over a stream of text, cut into blocks of whole lines."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ucslint.model import limits
from ucslint.model.file import NO_LINES, Damage
from ucslint.source import damage
from ucslint.source.compression import StreamCorrupt, StreamEndsEarly
from ucslint.source.encodings import EncodingCounter

# To skip more than `_NEAR` lines, the line ends are counted `_STRETCH` bytes at a time.
_NEAR, _STRETCH = 16, 1 << 11
_HALF_A_CHARACTER = re.compile(
    rb"(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})\Z"
)


class Block(NamedTuple):
    """Whole lines of valid UTF-8, each ending in LF, and the number of the first."""

    line: int
    data: bytes

    def offsets(self, lines: Sequence[int]) -> Iterator[tuple[int, int]]:
        """Those of the sorted `lines` that are in this block, each with its byte offset.

        Counting the line ends in a stretch is several times as quick as splitting it.
        """
        (line, data), at = self, 0
        for wanted in lines[bisect_left(lines, line) :]:
            while wanted - line > _NEAR and at < len(data):
                end = data.find(b"\n", at + _STRETCH) + 1 or len(data)
                if (count := data.count(b"\n", at, end)) > wanted - line:
                    break
                line, at = line + count, end
            while line < wanted and at < len(data):
                line, at = line + 1, data.index(b"\n", at) + 1
            if at == len(data):
                return
            yield wanted, at


class BlockReader:
    """Reads blocks, and notes how the text was stored so that no reader has to care.

    Line ends become LF. Blank lines at the end of the file are held back. The pass stops before
    the first damaged line.
    """

    def __init__(
        self,
        pieces: Iterable[bytes],
        size: int,
        compression: str,
        counter: EncodingCounter,
        doubled_cr: bool,
    ) -> None:
        self._doubled_cr = doubled_cr
        self._pieces = pieces
        self._size = size
        self._compression = compression
        self.counter = counter
        self.damage: Damage | None = None
        self.lines = 0
        self.crlf = self.cr = NO_LINES
        self.unended_length: int | None = None
        self._held: list[tuple[int, int, bytes]] = []
        self._held_bytes = 0

    @property
    def trailing_blank(self) -> int:
        return sum(count for _, count, _ in self._held)

    def __iter__(self) -> Iterator[Block]:
        has_content = False
        for stored in self._whole_lines():
            line = self.lines + 1
            data = self._with_lf(stored, line)
            if found := damage.in_block(data, line):
                data, self.damage = data[: found[0]], found[1]
            data = self._as_utf8(data, line)
            if not data.endswith(b"\n") and data:
                self.unended_length = len(data[data.rfind(b"\n") + 1 :].decode())
                data += b"\n"
            self.lines += data.count(b"\n")
            has_content = has_content or bool(data and not data.isspace())
            yield from self._without_trailing_blanks(data, line)
            if found:
                return
        if not has_content and self.damage is None:
            self.damage = damage.empty()

    def _as_utf8(self, data: bytes, line: int) -> bytes:
        """Half a character at the end of a UTF-8 file becomes `?`: it is no other encoding."""
        counter, start = self.counter, data.rfind(b"\n") + 1
        if start == len(data):
            return counter.repair(data, line)
        whole, last = counter.repair(data[:start], line), data[start:]
        if (counter.is_partial or counter.unicode.lines) and not counter.legacy.lines:
            last = _HALF_A_CHARACTER.sub(b"?", last)
        return whole + counter.repair(last, line + whole.count(b"\n"))

    def _without_trailing_blanks(self, data: bytes, line: int) -> Iterator[Block]:
        """Hold blank lines back until content follows. Empty ones are only counted."""
        end = len(data)
        if data[-2:-1] in b" \t\n":
            end = len(data.rstrip(b" \t\n"))
            end = end and data.index(b"\n", end) + 1
        if end or self._held_bytes > limits.RECORD_BYTES:
            for first, count, blanks in self._held:
                yield Block(first, blanks or b"\n" * count)
            self._held, self._held_bytes = [], 0
        if end:
            yield Block(line, data[:end])
        if count := data.count(b"\n", end):
            blanks = data[end:] if count < len(data) - end else b""
            self._held.append((self.lines + 1 - count, count, blanks))
            self._held_bytes += len(blanks)

    def _with_lf(self, data: bytes, line: int) -> bytes:
        if b"\r" not in data:
            return data
        if self._doubled_cr:
            data = data.replace(b"\r\r\n", b"\r\n")
        first = data.find(b"\r\n")
        if first >= 0:
            before = data.count(b"\n", 0, first) + data.count(b"\r", 0, first)
            self.crlf = self.crlf.plus(data.count(b"\r\n"), line + before, 1)
            data = data.replace(b"\r\n", b"\n")
        first = data.find(b"\r")
        if first >= 0:
            self.cr = self.cr.plus(data.count(b"\r"), line + data.count(b"\n", 0, first), 1)
            data = data.replace(b"\r", b"\n")
        return data

    def _whole_lines(self) -> Iterator[bytes]:
        """Regroup the pieces so that each run ends at a line end, or at the end of the file."""
        waiting: list[bytes | memoryview] = []
        size = unended = 0
        try:
            for piece in self._pieces:
                end = _after_last_line(piece)
                unended = len(piece) - end + (0 if end or piece == b"\r" else unended)
                if end and 2 * (size + end) >= self._size:
                    yield b"".join([*waiting, memoryview(piece)[:end]])
                    waiting, size, piece = [], 0, piece[end:]
                waiting.append(piece)
                size += len(piece)
                if unended > limits.LINE_BYTES:
                    break
            else:
                yield b"".join(waiting)
                return
            ended_early = False
        except StreamEndsEarly:
            ended_early = True
        except StreamCorrupt as error:
            self.damage = damage.corrupt(self._compression, str(error))
            return
        rest = b"".join(waiting)
        end = max(rest.rfind(b"\n"), rest.rfind(b"\r")) + 1
        # Drop the line that is cut off, but keep it up to any NUL, which shows a binary file.
        yield rest[: max(end, rest.find(b"\0") + 1)]
        if ended_early:
            self.damage = damage.cut_short(
                self._compression, max(self.lines + (end < len(rest)), 1)
            )
        else:
            self.damage = damage.line_too_long(self.lines + 1)


def _after_last_line(piece: bytes) -> int:
    """CRs at the very end do not count, since their LF may be in the next piece."""
    newline = piece.rfind(b"\n")
    return (
        max(newline, piece.rfind(b"\r", newline + 1, len(piece) - 1 - piece.endswith(b"\r\r"))) + 1
    )
