"""A file's stored lines, before and after its fixes."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from ucslint.findings.finding import Fix
from ucslint.source.source import Source

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer


class FixedLines:
    """Reads a file so that encoding it again gives the same bytes, whatever they are.

    Fixes change only ASCII characters, so any encoding that extends ASCII is read as UTF-8, with
    the bytes that do not fit escaped. A file `is_plain` if `patch` can read it: it is not
    compressed, and not in UTF-16 or UTF-32.
    """

    def __init__(self, source: Source, fixes: Sequence[Fix]) -> None:
        codec = source.encoding.codec
        is_wide = codec.startswith(("utf-16", "utf-32"))
        if not is_wide and "\t\n0.".encode(codec) != b"\t\n0.":
            raise OSError(f"a file in {codec} cannot be fixed")
        self.is_plain = not is_wide and source.compression is None
        self._source = source
        self._codec = codec if is_wide else "utf-8"
        self._errors = "surrogatepass" if is_wide else "surrogateescape"
        self._substitutions = [
            (fix.first, fix.last or float("inf"), _substitution(fix)) for fix in fixes
        ]

    def __iter__(self) -> Iterator[tuple[str, str]]:
        """Each line with its line end, as it is and as it will be."""
        stream = io.BufferedReader(IteratorFile(self._source.unpacked()))
        newline = "\n" if self._source.has_doubled_cr else ""
        with io.TextIOWrapper(stream, self._codec, self._errors, newline) as lines:
            for number, old in enumerate(lines, 1):
                new = old
                for first, last, substitute in self._substitutions:
                    if first <= number <= last:
                        new = substitute(new)
                yield old, new

    def encode(self, text: str) -> bytes:
        return text.encode(self._codec, self._errors)


class IteratorFile(io.RawIOBase):
    """An iterator of bytes as a file."""

    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._pieces = filter(None, pieces)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view, rest = memoryview(buffer), self._rest or memoryview(next(self._pieces, b""))
        size = min(len(view), len(rest))
        view[:size], self._rest = rest[:size], rest[size:]
        return size


def _substitution(fix: Fix) -> Callable[[str], str]:
    pattern = re.compile(fix.pattern)
    if fix.field is None:
        return lambda line: pattern.sub(fix.replacement, line)
    index, count = fix.field

    def in_field(line: str) -> str:
        content = line.rstrip("\r\n")
        fields = content.split("\t")
        if len(fields) != count:
            return line
        fields[index] = pattern.sub(fix.replacement, fields[index])
        return "\t".join(fields) + line[len(content) :]

    return in_field
