"""Reading the rows of a table in blocks, and then the table as a whole."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from ucslint.formats.reading import Records, Request
from ucslint.formats.ucs.blocks import Parsed, parse_block
from ucslint.formats.ucs.mixups import may_be_mixed_up, with_mix_up_undone
from ucslint.formats.ucs.splits import without_split_rows
from ucslint.model.tables.digest import Digest
from ucslint.model.tables.header import Header
from ucslint.model.tables.rows import Rows
from ucslint.model.tables.table import Table
from ucslint.source.lines import Block
from ucslint.source.source import FRAME_BLOCK_SIZE, Source

# Any other kind of stray line may or may not be meant as a row, so the table's size is in doubt.
_NOT_IN_DOUBT = ["blank", "rest"]


def read_rows(
    source: Source, header: Header, opening: Block, blocks: Iterator[Block], request: Request
) -> Iterator[object]:
    """Yield the header and the rows. The `opening` rows show whether two columns are mixed up."""
    first = header.span.line + 1

    waiting = without_split_rows(header, blocks)
    block = next(waiting, Block(first, b""))
    start = parse_block(header, block)
    if len(block.data) < len(opening.data) or may_be_mixed_up(start.rows):
        header = with_mix_up_undone(header, opening)
        start = parse_block(header, block) if header.mix_up else start
    yield header
    parsed = _parsed(header, waiting, start)
    del block, start  # otherwise the first block would stay in memory to the end

    digest = Digest(header) if Table in request.wanted else None
    if digest is not None:
        parsed = _digested(parsed, digest)
    size, stray_lines, last_line = 0, 0, header.span.line
    only: list[Rows] = []
    for number, (rows, strays, count, lines) in enumerate(parsed):
        size, last_line = size + count, last_line + lines
        only = [] if number else [rows]
        if strays is not None:
            stray_lines += int(strays.frame["kind"].is_in(_NOT_IN_DOUBT).not_().sum())
            yield strays
        yield Records(count, count - len(rows))
        yield rows

    def read_again() -> Iterator[Rows]:
        again = _parsed(header, without_split_rows(header, _from_line(source, first)))
        return iter(only) if only else (parsed.rows for parsed in again)

    if digest is not None and (text := source.text(request.format)):
        yield Table(
            header,
            digest,
            read_again,
            size=size,
            stray_lines=stray_lines,
            last_line=last_line,
            ends_abruptly=text.unended_length is not None,
        )


def _parsed(
    header: Header, blocks: Iterable[Block], ready: Parsed | None = None
) -> Iterator[Parsed]:
    """Polars releases the GIL, so the next block is parsed while one is checked."""
    with ThreadPoolExecutor(1) as thread:
        ahead: list[Future[Parsed]] = []
        for block in blocks:
            ahead.append(thread.submit(parse_block, header, block))
            if ready or len(ahead) > 1:
                yield ready or ahead.pop(0).result()
                ready = None
        yield from [ready] if ready else (each.result() for each in ahead)


def _digested(blocks: Iterable[Parsed], digest: Digest) -> Iterator[Parsed]:
    """The same blocks, each of which is added to the digest while it is checked."""
    with ThreadPoolExecutor(1) as thread:
        for block in blocks:
            added = thread.submit(digest.add, block.rows)
            yield block
            added.result()


def _from_line(source: Source, first: int) -> Iterator[Block]:
    for block in source.blocks(FRAME_BLOCK_SIZE):
        if data := block.data.split(b"\n", max(first - block.line, 0))[-1]:
            yield Block(max(first, block.line), data)
