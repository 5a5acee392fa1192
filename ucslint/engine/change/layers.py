"""Counting the layers of annotation in the sentences that a change has kept."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from ucslint.engine.change.records import Record, records_of
from ucslint.engine.change.states import Comparison, State
from ucslint.findings.finding import Span
from ucslint.model.change import FEWEST_PLACES, BothStates, Layer, Place, Values

_PLURALS = {
    "category": "phrases",
    "co-index": "co-indices",
    "features": "features",
    "enhanced edges": "enhanced edges",
    "secondary edges": "secondary edges",
    "MISC": "MISC values",
}
# In these layers, one value may well stand at most places.
_UNIFORM = ("trace", "co-index", "MISC", "comment", "range", "empty node", "secondary edges")
# By the kind of format, a comment that the reader does not hand over with a sentence.
_COMMENTS = {
    "bracket": rb"(?m)^[ \t]*(?:[#%;]|//|/\*).*",
    "export": rb"%%.*",
    "xml": rb"<!--.*",
    "table": rb"(?m)^#(?!#::).*",
}

Counts = dict[str, Counter[str]]


def shrunk_layers(
    comparison: Comparison, old: State, changed: list[Record], lost: list[Record], kept: int
) -> Iterator[tuple[State, Layer]]:
    """The layers of a file that have lost places or variety, each with a file that shows it."""
    earlier = [each for each in changed if each.partners]
    present = dict.fromkeys(new for each in earlier for new in each.partners)
    before, now = _counts(earlier), _counts(present)
    suspects = [name for name in before if _may_be_lost(name, before[name], now.get(name))]
    if suspects:
        starts = {each.start for each in changed}
        rest = _counts(each for each in records_of(old, set()) if each.start not in starts)
    for name in suspects:
        same = rest.get(name, Counter())
        affected = [each for each in earlier if _has_shrunk(name, each)]
        if affected:
            had, has = (Values.of(each.get(name, Counter()) + same) for each in (before, now))
            plural = _PLURALS.get(name, f"{name}s")
            example = _example(name, affected[0])
            layer = Layer(plural, had, has, name not in _UNIFORM, kept, len(affected), example)
            yield affected[0].partners[0].state, layer
    if kept:
        yield from lost_comments(comparison, old, kept / (kept + len(lost)))


def lost_comments(
    comparison: Comparison, old: State, share: float
) -> Iterator[tuple[State, Layer]]:
    """Those between the records, of which the file has kept a `share`."""
    successor = comparison.successors.get(old)
    count, first = _comments(old) if successor else (0, None)
    if successor and first and count * share >= FEWEST_PLACES:
        hosts = {successor, *(new for origin, new in comparison.moved if origin is old)}
        if all(each.format.kind == old.format.kind for each in hosts):
            totals = Values(int(count * share)), Values(sum(_comments(each)[0] for each in hosts))
            example = BothStates(Place(successor.name, Span.at()), first)
            yield successor, Layer("comments", *totals, False, 0, 0, example)


def _comments(state: State) -> tuple[int, Place | None]:
    """Their number, and the first."""
    count, first = 0, None
    pattern = _COMMENTS.get(state.format.kind)
    for block in state.source().blocks() if pattern else ():
        for found in re.finditer(pattern or b"", block.data):
            count += 1
            if first is None:
                line = block.line + block.data.count(b"\n", 0, found.start())
                first = Place(state.name, Span.at(line), found[0].decode().strip())
        if state.format.kind == "table":
            break  # its comments stand at the top
    return count, first


def _counts(records: Iterable[Record]) -> Counts:
    counts: Counts = {}
    values = Counter(value for each in records for value in each.annotation.values())
    for (name, value), count in values.items():
        counts.setdefault(name, Counter())[value] = count
    return counts


def _may_be_lost(name: str, before: Counter[str], now: Counter[str] | None) -> bool:
    """The sentences that are the same can only soften a loss, so they need not be read for this."""
    old, new = Values.of(before), Values.of(now or Counter())
    if name == "empty node" and not new.places:
        return True
    return any(
        2 * left < had and 2 * (had - left) >= FEWEST_PLACES
        for had, left in ((old.places, new.places), (old.others, new.others))
    )


def _has_shrunk(name: str, record: Record) -> bool:
    before, now = (_counts(some).get(name, Counter()) for some in ([record], record.partners))
    return now.total() < before.total() or (now != before and len(now) <= len(before))


def _example(name: str, record: Record) -> BothStates:
    """The first place at which a sentence had a value that it now lacks."""
    old, new = record.annotation, record.partners[0].annotation
    kept = set(new.values())
    for index, fields in enumerate(old.fields):
        if name in fields and (name, fields[name]) not in kept:
            same = index if len(old.fields) == len(new.fields) else None
            return BothStates(new.place(same, name), old.place(index, name, fields[name]))
    text = next(value for field, value in old.values() if field == name)
    return BothStates(new.place(), old.place(text=text))
