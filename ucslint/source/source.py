"""A file as the readers see it."""

from collections import deque
from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from typing import IO

from ucslint.model.file import NO_LINES, XML_FORMATS, Damage, Text
from ucslint.source import damage
from ucslint.source.compression import StreamCorrupt, StreamEndsEarly, compression_of, split_suffix
from ucslint.source.encodings import EncodingCounter, encoding_of, transcode, wrong_declaration
from ucslint.source.legacy import LATIN, likely_encoding
from ucslint.source.lines import Block, BlockReader

BLOCK_SIZE = 1 << 20
FRAME_BLOCK_SIZE = 8 << 20  # large enough for Polars to use its threads
HEAD_SIZE = 1 << 16


class Source:
    """The content of one file, unpacked and decoded, which can be read any number of times.

    Whatever decides how a file is read comes from `head`, whose size is fixed, so that no result
    depends on the size of the blocks.
    """

    def __init__(
        self,
        path: str,
        opener: Callable[[], IO[bytes]],
        encoding: str | None = None,
        block_size: int | None = None,
        *,
        is_on_disk: bool = False,
    ) -> None:
        self.path = path
        self.is_on_disk = is_on_disk
        self.open = opener
        self.damage: Damage | None = None
        # Set by a reader whose format may close each record with a blank line.
        self.may_end_in_blank_line = False
        self.on_progress: Callable[[int], None] | None = None
        # Is shown each block of the first pass.
        self.on_block: Callable[[Block], None] | None = None
        self._block_size = block_size
        self._first_reader: BlockReader | None = None
        with opener() as file:
            self._stored_start = file.read(HEAD_SIZE)
        self.compression = compression_of(self._stored_start)
        self.breaks_early = False
        self.start = self._unpacked_start() if self.compression else self._stored_start
        self.encoding = encoding_of(self.start, encoding)

    @property
    def whole(self) -> bool:
        """Whether nothing has stopped the reading so far."""
        return self.damage is None

    @property
    def has_doubled_cr(self) -> bool:
        """Whether lines end in CR CR LF, as when CRLF is written through a Windows text stream."""
        start = self.start
        return b"\r" in start and start.count(b"\r\r\n") == start.count(b"\n") > 0

    @cached_property
    def head(self) -> str:
        """The first lines, for sniffing: whole ones, unless they are very long."""
        text = self.start[self.encoding.bom :].decode(self.encoding.codec, "replace")
        if "\r" in text:
            text = text.replace("\r\r\n" if self.has_doubled_cr else "\r\n", "\n").replace(
                "\r", "\n"
            )
        end = text.rfind("\n") + 1
        return text[:end] if len(self.start) == HEAD_SIZE and 2 * end > len(text) else text

    def stop(self, reason: Damage) -> None:
        """Give up on the rest of the file. The earliest reason is the one that is reported."""
        known = self.damage
        if known is None or (reason.span < known.span and not known.voids_findings):
            self.damage = reason

    def unpacked(self, size: int = BLOCK_SIZE) -> Iterator[bytes]:
        """The bytes of the file, decompressed but not decoded."""
        if self.compression is None and len(self._stored_start) < HEAD_SIZE:
            yield self._stored_start
            return
        with self.open() as file:
            pieces = (
                self.compression.unpack(file)
                if self.compression
                else iter(lambda: file.read(size), b"")
            )
            for piece in pieces:
                if self.on_progress:
                    self.on_progress(file.tell())
                yield piece

    def blocks(self, size: int = BLOCK_SIZE) -> Iterator[Block]:
        """The lines of the file up to any damage, in blocks of about `size` bytes."""
        if found := damage.at_start(self.start):
            self.stop(found)
            return
        lines = self._reader(self._block_size or size, EncodingCounter())
        self._first_reader = self._first_reader or lines
        for block in lines:
            if self.on_block and lines is self._first_reader:
                self.on_block(block)
            yield block
        if lines.damage is not None:
            self.stop(lines.damage)

    def lines(self, numbers: Collection[int]) -> Iterator[tuple[int, str]]:
        """Read some lines again, in order. Those that cannot be read are left out."""
        wanted = sorted(numbers)
        for block in self.blocks() if wanted else ():
            for number, at in block.offsets(wanted):
                yield number, block.data[at : block.data.index(b"\n", at)].decode()
                if number == wanted[-1]:
                    return

    def text(self, format: str, *, has_unread: bool = False) -> Text | None:
        """How the text was stored, once a reader has been through all of it."""
        lines = self._first_reader
        if lines is None or not self.whole:
            return None
        counter = lines.counter
        if counter.legacy.lines and counter.is_partial:
            deque(self._reader(BLOCK_SIZE, counter := EncodingCounter(thorough=True)), maxlen=0)
        likely = likely_encoding(counter.sample.data) if counter.legacy.lines else None
        unicode = counter.unicode if likely in (LATIN, None) else counter.unicode_words
        promised = split_suffix(self.path)[1]
        is_xml = format in XML_FORMATS
        return Text(
            format=format,
            has_unread=has_unread,
            is_on_disk=self.is_on_disk,
            compression=self.compression and self.compression.name,
            promised_compression=promised and promised.name,
            encoding=self.encoding.codec,
            encoding_origin=self.encoding.origin,
            has_mark=self.encoding.bom > 0,
            unicode_lines=unicode if counter.legacy.lines else NO_LINES,
            legacy_lines=counter.legacy,
            windows_lines=counter.windows,
            likely_encoding=likely,
            wrong_declaration=wrong_declaration(self.head, self.encoding) if is_xml else None,
            lines=lines.lines,
            crlf_lines=lines.crlf,
            cr_lines=lines.cr,
            unended_length=lines.unended_length,
            trailing_blank=max(lines.trailing_blank - self.may_end_in_blank_line, 0),
        )

    def _reader(self, size: int, counter: EncodingCounter) -> BlockReader:
        pieces, codec = self._without_mark(size), self.encoding.codec
        name = self.compression.name if self.compression else ""
        return BlockReader(
            pieces if codec == "utf-8" else transcode(pieces, codec),
            size,
            name,
            counter,
            self.has_doubled_cr,
        )

    def _without_mark(self, size: int) -> Iterator[bytes]:
        skip = self.encoding.bom
        for piece in self.unpacked(size):
            for offset in range(skip, len(piece), size):
                yield piece[offset : offset + size]
            skip = max(skip - len(piece), 0)

    def _unpacked_start(self) -> bytes:
        start = b""
        try:
            for piece in self.unpacked():
                start += piece
                if len(start) >= HEAD_SIZE:
                    break
        except (StreamEndsEarly, StreamCorrupt):
            self.breaks_early = True  # and is reported when the file is read in full
        return start[:HEAD_SIZE]
