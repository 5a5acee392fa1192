"""Blocks of whole records, none of them longer than the limit."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ucslint.model import limits
from ucslint.source import damage
from ucslint.source.lines import Block
from ucslint.source.source import BLOCK_SIZE, Source

_TAIL = 1 << 14
_SAMPLE = 1 << 17


def short_lines(source: Source, record: str, size: int = BLOCK_SIZE) -> Iterator[Block]:
    """For a format with one `record` a line."""
    for line, data in source.blocks(size):
        start = 0
        while len(data) - start > limits.RECORD_BYTES:
            end = data.rfind(b"\n", start, start + limits.RECORD_BYTES) + 1
            if not end:
                source.stop(damage.record_too_long(record, line + data.count(b"\n", 0, start)))
                yield from [Block(line, data[:start])] if start else []
                return
            start = end
        yield Block(line, data)


def whole_records(
    source: Source, boundary: re.Pattern[bytes], closing: re.Pattern[bytes] | None = None
) -> Iterator[Block]:
    """Cut the file where a match of `boundary` ends.

    If damage ends the file, its last record is dropped unless `closing` is found in it.
    """
    line, held = 1, b""
    for block in source.blocks():
        data = held + block.data
        first = boundary.search(data)
        if (first.end() if first else len(data)) > limits.RECORD_BYTES:
            source.stop(damage.record_too_long("sentence", line))
            return
        end = 0
        if first is not None:
            ends = [match.end() for match in boundary.finditer(data, max(len(data) - _TAIL, 0))]
            end = (ends or [match.end() for match in boundary.finditer(data)])[-1]
            yield Block(line, data[:end])
            line += data.count(b"\n", 0, end)
        held = data[end:]
    if held and (source.whole or (closing and closing.search(held))):
        yield Block(line, held)


def with_sample(runs: Iterable[Block]) -> tuple[list[str], Iterator[Block]]:
    """The lines of the first 128 KiB, to learn how the file is set out, and all the runs."""
    runs = iter(runs)
    taken, size = [], 0
    for run in runs:
        taken.append(run)
        size += len(run.data)
        if size >= _SAMPLE:
            break
    sample = b"".join(run.data for run in taken)[:_SAMPLE]
    return sample.decode(errors="ignore").split("\n")[:-1], chain(taken, runs)
