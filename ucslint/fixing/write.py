"""Writing a file's fixed content in its place."""

import os
import struct
import zlib
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import islice
from typing import IO

from ucslint.fixing.lines import FixedLines
from ucslint.fixing.links import leads_away
from ucslint.source.source import Source
from ucslint.storage.atomic import replacing, stamp

_LINES_A_WRITE = 4096
_GZIP_FLAGS, _GZIP_FIXED_SIZE = 3, 10
_HAS_CHECKSUM, _HAS_EXTRA, _HAS_NAME, _HAS_COMMENT = 2, 4, 8, 16
_SEEKABLE_ZSTD = b"\xb1\xea\x92\x8f"


def write_fixed(source: Source, fixed: FixedLines) -> bool:
    """Write the file with its fixes, and say whether anything changed."""
    before = stamp(source.path)
    if all(old == new for old, new in fixed):
        return False
    write_content(source, _pieces(fixed), before)
    return True


def write_content(
    source: Source, pieces: Iterator[bytes], before: tuple[int, ...]
) -> tuple[int, ...]:
    """Replace the file, in the same compression, if it still has the stamp from `before`.

    Return its new stamp.
    """
    compression = source.compression
    with replacing(source.path) as file:
        if compression and compression.name == "gzip":
            file.writelines(_gzipped(pieces, _gzip_header(source)))
        else:
            with compression.writer(file) if compression else nullcontext(file) as out:
                out.writelines(pieces)
        if stamp(source.path) != before:
            raise OSError("the file changed while it was being fixed")
    return stamp(source.path)


def reason_to_leave(source: Source, absolute: str) -> str | None:
    """Why a file is not to be written, although it could be."""
    if source.is_on_disk and leads_away(absolute):
        return "a link leads from it out of the work tree; name the file itself"
    if _has_indexed_blocks(source):
        return (
            "it is packed in blocks, as by dictzip or bgzip, which an index may point into; "
            "unpack it, fix it and pack it again"
        )
    return None


def _has_indexed_blocks(source: Source) -> bool:
    """Whether the file is packed for random access, as by dictzip and bgzip."""
    if source.compression is None:
        return False
    with source.open() as file:
        if source.compression.name == "gzip":
            return bool(file.read(_GZIP_FIXED_SIZE)[_GZIP_FLAGS] & _HAS_EXTRA)
        file.seek(-len(_SEEKABLE_ZSTD), os.SEEK_END)
        return source.compression.name == "zstd" and file.read() == _SEEKABLE_ZSTD


def _pieces(fixed: FixedLines) -> Iterator[bytes]:
    lines = iter(fixed)
    while some := [new for _, new in islice(lines, _LINES_A_WRITE)]:
        yield fixed.encode("".join(some))


def _gzip_header(source: Source) -> bytes:
    """With the name, time and comment, which `gzip.GzipFile` cannot all be told to keep."""
    with source.open() as file:
        header = file.read(_GZIP_FIXED_SIZE)
        flags = header[_GZIP_FLAGS]
        texts = [_terminated(file) for flag in (_HAS_NAME, _HAS_COMMENT) if flags & flag]
        return b"".join([header, *texts, file.read(2 if flags & _HAS_CHECKSUM else 0)])


def _terminated(file: IO[bytes]) -> bytes:
    return b"".join(iter(lambda: file.read(1).strip(b"\0"), b"")) + b"\0"


def _gzipped(pieces: Iterator[bytes], header: bytes) -> Iterator[bytes]:
    yield header
    deflater, checksum, size = zlib.compressobj(wbits=-zlib.MAX_WBITS), 0, 0
    for piece in pieces:
        checksum, size = zlib.crc32(piece, checksum), size + len(piece)
        yield deflater.compress(piece)
    yield deflater.flush() + struct.pack("<II", checksum, size & 0xFFFFFFFF)
