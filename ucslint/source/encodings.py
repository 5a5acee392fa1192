"""Working out a file's encoding, and turning its text into UTF-8."""

import codecs
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from ucslint.model.file import NO_LINES
from ucslint.source.legacy import Sample

_BOMS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_MARKS = tuple(_BOMS)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([\w.:-]{1,40})["']""")
_NOT_CHARACTER_SETS = ("idna", "punycode", "undefined", "unicode-escape", "raw-unicode-escape")
_ASCII = bytes(range(128))
_SLICE = 1 << 16
# A word of Latin-1 that ends in a letter such as ß or É, and punctuation, is valid UTF-8 too.
_ACCIDENT = re.compile(rb"(?<=[A-Za-z])[\xc4-\xdf][\xa0\xab\xae\xb4\xb7\xbb\x85\x91-\x94](?![a-z])")
# Short words in GBK and its like can be valid UTF-8 too, but never look like these real words.
_NO_ACCIDENT = (
    r"[\u3041-\u30fc\u4e00-\u9fff]{2}|[\uac00-\ud7a3]{2}|[\u0900-\u0e7f]{3}|[a-z][\xdf-\u017f][a-z]"
    r"|[\u0430-\u044f]{4}|[\u03ac-\u03ce]{4}|[\u05d0-\u05ea]{4}|[\u0621-\u064a]{4}"
)
_WINDOWS_ONLY = re.compile(b"[\x80-\x9f]")
# Windows-1252, with the five bytes that it leaves out read as in ISO-8859-1.
_LEGACY = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))

# Becomes the byte 0xFF, which is not UTF-8, so `EncodingCounter` counts the line as undecodable.
codecs.register_error("ucslint-mark", lambda error: ("\udcff", getattr(error, "end", 0)))


class Encoding(NamedTuple):
    """A codec, who said so, and how many bytes of byte order mark precede the text."""

    codec: str
    origin: Literal["default", "configuration", "mark", "pattern", "declaration"]
    bom: int = 0


def is_text_encoding(name: str) -> bool:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return False
    return codecs.lookup(name).name not in _NOT_CHARACTER_SETS


def encoding_of(start: bytes, configured: str | None) -> Encoding:
    """Go by the byte order mark, the configuration, the NULs of UTF-16, the XML declaration."""
    if start.startswith(_MARKS):
        mark = next(filter(start.startswith, _MARKS))
        return Encoding(_BOMS[mark], "configuration" if configured else "mark", len(mark))
    wide = _unmarked_utf16(start[:400])
    if configured is not None:
        codec = codecs.lookup(configured).name
        codec = {"utf-8-sig": "utf-8", "utf-16": wide or "utf-16-le", "utf-32": "utf-32-le"}.get(
            codec, codec
        )
        return Encoding(codec, "configuration")
    if wide:
        return Encoding(wide, "pattern")
    declaration = _XML_DECLARATION.match(start)
    return _as_declared(declaration and declaration[1].decode())


@lru_cache
def _as_declared(name: str | None) -> Encoding:
    # A declaration that could be read as ASCII rules out UTF-16 and its like.
    if name and is_text_encoding(name) and "<".encode(name) == b"<":
        return Encoding(codecs.lookup(name).name, "declaration")
    return Encoding("utf-8", "default")


def wrong_declaration(head: str, encoding: Encoding) -> str | None:
    """The encoding that an XML declaration names, if the declaration itself is not in that."""
    declaration = _XML_DECLARATION.match(head[:400].encode(errors="replace"))
    name = declaration[1].decode() if declaration else ""
    if encoding.origin == "configuration" or not (name and is_text_encoding(name)):
        return None
    return name if _width(name) != _width(encoding.codec) else None


@lru_cache
def _width(codec: str) -> int:
    """The number of bytes of an ASCII character, without any byte order mark."""
    return len("<<".encode(codec)) - len("<".encode(codec))


def _unmarked_utf16(start: bytes) -> str | None:
    if len(start) < 8 or b"\0" not in start:
        return None
    even, odd = start[::2].count(0), start[1::2].count(0)
    if 4 * max(even, odd) > len(start) and 20 * min(even, odd) < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def transcode(pieces: Iterable[bytes], codec: str) -> Iterator[bytes]:
    """Turn a stream in another encoding into UTF-8."""
    decoder = codecs.getincrementaldecoder(codec)("ucslint-mark")
    for piece in pieces:
        yield _encode(decoder.decode(piece))
    yield _encode(decoder.decode(b"", final=True))


def _encode(text: str) -> bytes:
    try:
        return text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:  # UTF-7 can spell half a surrogate pair
        return text.encode("utf-8", "surrogatepass")


class EncodingCounter:
    """Makes blocks valid UTF-8, and counts their lines by the encoding that each one is in.

    A line that is not UTF-8 is read as Windows-1252, which holds all of printable ISO-8859-1.
    Valid lines matter only in a file that has invalid ones too, so unless it is `thorough`, the
    counter skips valid blocks and sets `is_partial`.

    `unicode_words` are the lines that hold a real word in UTF-8, and so are not valid by chance.
    """

    def __init__(self, *, thorough: bool = False) -> None:
        self.unicode = self.unicode_words = self.legacy = self.windows = NO_LINES
        self.sample = Sample()
        self.is_partial = False
        self._thorough = thorough

    def repair(self, data: bytes, line: int) -> bytes:
        if data.isascii():
            return data
        if not self._thorough and _is_utf8(data):
            self.is_partial = True
            return data
        lines = data.split(b"\n")
        return b"\n".join(self._repair_line(each, n) for n, each in enumerate(lines, line))

    def _repair_line(self, data: bytes, line: int) -> bytes:
        if data.isascii():
            return data
        try:
            text = data.decode()
        except UnicodeDecodeError:
            self.legacy = self.legacy.plus(1, line, (first := _first_non_ascii(data)) + 1)
            self.sample.take(data, first)
            if windows := _WINDOWS_ONLY.search(data):
                self.windows = self.windows.plus(1, line, windows.start() + 1)
            return codecs.charmap_decode(data, "strict", _LEGACY)[0].encode()
        if not _ACCIDENT.sub(b"", data).isascii():
            self.unicode = self.unicode.plus(1, line, column := _first_non_ascii(data) + 1)
            if re.search(_NO_ACCIDENT, text):
                self.unicode_words = self.unicode_words.plus(1, line, column)
        return data


def _first_non_ascii(line: bytes) -> int:
    return len(line) - len(line.lstrip(_ASCII))


def _is_utf8(data: bytes) -> bool:
    """Decodes in slices that stay in the processor's cache."""
    view, offset = memoryview(data), 0
    try:
        while offset < len(data):
            is_last = offset + _SLICE >= len(data)
            offset += codecs.utf_8_decode(view[offset : offset + _SLICE], "strict", is_last)[1]
    except UnicodeDecodeError:
        return False
    return True
