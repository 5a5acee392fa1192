"""Which files go together, and which process may read them."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress

from ucslint.engine.check import FileCheck, Outcome, check_together, result_of_verdict
from ucslint.engine.identification import identified
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.formats.companions import companions_of
from ucslint.formats.identify import Identifier
from ucslint.model.formats import Format
from ucslint.source.compression import split_suffix
from ucslint.source.source import BLOCK_SIZE

# In bytes of text.
_SMALLEST_BATCH, _LARGEST_BATCH = 1 << 18, 4 << 20
_COMPRESSION_RATIO = 5
_COST_OF_A_FILE = 2048
_PARTS_EACH = 24

# A file's format, and its outcome unless that is left to the main process.
Done = tuple[Format | None, Outcome | None]


def weight(target: Target) -> int:
    packed = split_suffix(target.path)[1] is not None
    return _COST_OF_A_FILE + target.size * (_COMPRESSION_RATIO if packed else 1)


def batches(targets: Sequence[Target], jobs: int = 1) -> Iterator[list[Target]]:
    """Batches of files: large at first, for large frames, then small, so workers end together."""
    weights = list(map(weight, targets))
    batch: list[Target] = []
    filled, left = 0, sum(weights)
    for target, own in zip(targets, weights, strict=True):
        batch.append(target)
        filled += own
        if filled >= _SMALLEST_BATCH and filled >= min(left // (2 * jobs), _LARGEST_BATCH):
            yield batch
            batch, filled, left = [], 0, left - filled
    if batch:
        yield batch


def part_size(target: Target, jobs: int) -> int:
    """The size of a large file's parts: small enough that no worker waits long for the last one."""
    return min(max(weight(target) // (_PARTS_EACH * jobs), _SMALLEST_BATCH), BLOCK_SIZE)


def needs_main_process(target: Target, identifier: Identifier) -> bool:
    """True for streams, for formats read by Polars (it has its own threads), and for companions."""
    format = target.format
    assert format is not None
    if target.stream is not None or format.uses_polars:
        return True
    return format.has_companions and (
        not format.splits
        or bool(companions_of(identifier.folders, *os.path.split(target.absolute), format.name))
    )


def check_batch(session: Session, identifier: Identifier, targets: Sequence[Target]) -> list[Done]:
    """Check files in a worker. A file that is not yet identified is opened once for both steps."""
    ready = [each if each.format else _identified(each, session, identifier) for each in targets]
    own = [each for each in ready if each.format and not needs_main_process(each, identifier)]
    checked = check_together([FileCheck(session, each).open() for each in own])
    outcomes = dict(zip((each.absolute for each in own), checked, strict=True))
    return [
        (
            each.format,
            Outcome(result_of_verdict(each)) if each.verdict else outcomes.get(each.absolute),
        )
        for each in ready
    ]


def _identified(target: Target, session: Session, identifier: Identifier) -> Target:
    with suppress(OSError):  # `identified` gets the same error, and reports it
        target = target._replace(opened=target.source(session.plan(target.absolute).encoding))
    return identified(target, session, identifier)
