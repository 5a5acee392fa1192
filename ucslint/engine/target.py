"""A file that a run has been asked to look at."""

import io
import os
import sys
from collections.abc import Callable
from functools import partial
from typing import IO, NamedTuple, Self

from ucslint.model.formats import Format
from ucslint.source.source import Source

Opener = Callable[[], IO[bytes]]

STANDARD_INPUT = "<stdin>"


class Target(NamedTuple):
    """`path` is as the report shows it, and `absolute` is its identity.

    A `named` file was asked for by name; a `companion` was not, but belongs to one that was.
    `stream` opens content that is not a regular file. With a `verdict` of skipped or failed,
    and its reason, the file is not read. Identification gives a `format` to all others.
    An earlier state of a file is read from the copy at `stored`.
    """

    path: str
    absolute: str
    size: int = 0
    named: bool = False
    companion: bool = False
    stream: Opener | None = None
    has_neighbours: bool = True
    verdict: tuple[str, str] | None = None
    format: Format | None = None
    looks_like_corpus: bool = False
    opened: Source | None = None
    stored: str | None = None

    @classmethod
    def of_bytes(cls, name: str, data: bytes) -> Self:
        stream = partial(io.BytesIO, data)
        return cls(name, os.path.abspath(name), len(data), True, False, stream, False)

    @classmethod
    def of_pipe(cls, path: str, connect: Opener, *, has_neighbours: bool = False) -> Self:
        from ucslint.source.spool import Spool

        stream = Spool(connect).open
        return cls(path, os.path.abspath(path), 0, True, False, stream, has_neighbours)

    @classmethod
    def of_standard_input(cls, name: str | None) -> Self:
        return cls.of_pipe(name or STANDARD_INPUT, _standard_input, has_neighbours=bool(name))

    @property
    def opener(self) -> Opener:
        return self.stream or partial(open_binary, self.stored or self.absolute)

    def source(self, encoding: str | None, block_size: int | None = None) -> Source:
        if self.opened is not None:
            return self.opened
        return Source(self.path, self.opener, encoding, block_size, is_on_disk=self.stream is None)


def open_binary(path: str) -> IO[bytes]:
    return open(path, "rb", buffering=1 << 16)  # a given size saves system calls


def _standard_input() -> IO[bytes]:
    if sys.stdin is None:
        raise OSError("standard input is closed")
    return sys.stdin.buffer
