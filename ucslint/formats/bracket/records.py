"""Cutting a stream into records: a tree each, with whatever stands between it and the next."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain

from ucslint.findings.finding import Span
from ucslint.formats.bracket.layout import (
    SEPARATOR,
    TreeLayout,
    balances_of,
    closers,
    is_one_tree,
    is_rest_of_tree,
    starts_alike,
    with_separators,
)
from ucslint.model import limits
from ucslint.source import damage
from ucslint.source.lines import Block
from ucslint.source.source import Source


def blocks_of_records(
    source: Source, blocks: Iterable[Block], layout: TreeLayout
) -> Iterator[Block]:
    """Yield blocks of whole records, joined by SEPARATOR. Records do not depend on the block size.

    A tree that is still open is held back until it closes or it exceeds the size limit, so an
    unclosed bracket does not keep the rest of the file unchecked or in memory.
    """
    line, held = 1, b""
    for block in chain(blocks, [None]):
        data = b"" if block is None else block.data
        data = held[:-1] + with_separators(held[-1:] + data, layout.margin)
        pieces = data.split(SEPARATOR)
        if max(map(len, pieces)) > limits.RECORD_BYTES:
            pieces = [part for piece in pieces for part in _cut_oversized(piece)]
        # The last piece may go on in the next block, unless it is too long to matter.
        at_end = block is None or len(pieces[-1]) > limits.RECORD_BYTES
        unfinished = [] if at_end else [pieces.pop()]
        records, undecided = _records(pieces, layout, at_end)
        held = SEPARATOR.join(undecided + unfinished)
        stopped = _stop_at_limit(source, records, line)
        if block is None and not stopped and not source.whole and balances_of(records[-1:]) > [0]:
            records.pop()  # the file could not be read to its end, so this tree is cut off
        if data := SEPARATOR.join(records):
            yield Block(line, data)
            line += data.count(b"\n")
        if stopped:
            return


def _records(
    pieces: list[bytes], layout: TreeLayout, at_end: bool
) -> tuple[list[bytes], list[bytes]]:
    """Join the pieces of each tree. Return the records, and the pieces that must wait."""
    balances = balances_of(pieces)
    if max(balances, default=0) <= 0:
        return pieces, []
    ends = closers(balances)
    offsets = [0, *accumulate(map(len, pieces))]
    depths = [0, *accumulate(balances)]
    # The end of the file ends a paragraph, as a blank line does.
    parted = [*pieces[:-1], pieces[-1] + b"\n"] if at_end else pieces
    records, first = [], 0
    while first < len(pieces):
        last = first
        if balances[first] > 0:
            limit = offsets[first] + limits.RECORD_BYTES
            closer = ends.get(first)
            if closer is None and not at_end and offsets[-1] <= limit:
                break
            if closer is not None and offsets[closer + 1] <= limit:
                if layout.is_unindented or is_one_tree(
                    parted, balances, first, closer, layout.roots
                ):
                    last = closer
            elif layout.is_unindented or len(pieces[first].split()) == 1:
                while (
                    last + 1 < len(pieces)
                    and offsets[last + 2] <= limit
                    and not _starts_tree(pieces, first, last + 1, layout.is_unindented)
                ):
                    last += 1
            while (
                last + 1 < len(pieces)
                and offsets[last + 2] <= limit
                and balances[last + 1] < 0 < depths[last + 1] - depths[first]
                and is_rest_of_tree(pieces[first], pieces[last + 1], layout.roots)
            ):
                last += 1
        records.append(b"".join(pieces[first : last + 1]))
        first = last + 1
    return records, pieces[first:]


def _starts_tree(pieces: list[bytes], first: int, index: int, is_unindented: bool) -> bool:
    """Whether a piece starts a new tree, given that the tree at `first` is never closed."""
    before, piece = pieces[index - 1 : index + 1]
    if before.endswith(b"\n\n"):
        return True
    if not is_unindented and piece.count(b"(") == piece.count(b")") > 2:
        return True
    return b")" in before and starts_alike(pieces[first], piece)


def _cut_oversized(piece: bytes) -> Iterator[bytes]:
    """Cut a huge piece wherever no bracket is open. It may hold many indented trees."""
    start = 0
    if len(piece) > limits.RECORD_BYTES:
        depth = 0
        for line in re.finditer(rb"[^\n]+\n+", piece):
            if not depth and line.start() > start and line[0].lstrip().startswith(b"("):
                yield piece[start : line.start()]
                start = line.start()
            depth += line[0].count(b"(") - line[0].count(b")")
    yield piece[start:]


def _stop_at_limit(source: Source, records: list[bytes], line: int) -> bool:
    """Drop the first record that is over a limit, and all after it."""
    if max(map(len, records), default=0) <= min(limits.DEPTH, limits.RECORD_BYTES):
        return False
    for index, record in enumerate(records):
        too_deep = _too_deep(record[: limits.RECORD_BYTES], line)
        if too_deep or len(record) > limits.RECORD_BYTES:
            source.stop(
                damage.too_deep("the brackets", too_deep)
                if too_deep
                else damage.record_too_long("tree", line)
            )
            del records[index:]
            return True
        line += record.count(b"\n")
    return False


def _too_deep(record: bytes, line: int) -> Span | None:
    if record.count(b"(") <= limits.DEPTH:
        return None
    depth = 0
    for bracket in re.finditer(rb"[()]", record):
        depth += 1 if bracket[0] == b"(" else -1
        if depth > limits.DEPTH:
            before = record[: bracket.start()].decode()
            return Span.at(line + before.count("\n"), len(before) - before.rfind("\n"), 1)
    return None
