"""Counting the layers of annotation in the sentences that a change has kept."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from ucslint.engine.change.annotation import DEFAULTS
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

Counts = dict[str, Counter[str]]


def shrunk_layers(
    comparison: Comparison, old: State, changed: list[Record], lost: list[Record], kept: int
) -> Iterator[tuple[State, Layer]]:
    """The layers of a file that have lost places or variety, each with a file that shows it.

    A layer whose values are all there under a new name is none of them.
    """
    earlier = [each for each in changed if each.partners]
    present = dict.fromkeys(new for each in earlier for new in each.partners)
    before, now = _counts(earlier), _counts(present)
    added = [counts for name, counts in now.items() if name not in before]
    suspects = [
        name
        for name, counts in before.items()
        if _may_be_lost(name, counts, now.get(name)) and (name in now or counts not in added)
    ]
    defaulted = [
        name
        for name in DEFAULTS
        if name in before and name not in suspects and _has_lost_own_values(name, earlier, present)
    ]
    rest: Counts = {}
    if suspects:
        rest = _counts(_unchanged(old, changed))
    for name in suspects:
        had, has = (
            Values.of(each.get(name, Counter()) + rest.get(name, Counter()))
            for each in (before, now)
        )
        if affected := list(_shrunk_in(name, earlier)):
            example = _example(name, affected[0])
            varies = name not in _UNIFORM
            layer = Layer(_plural(name), had, has, varies, kept, len(affected), example)
            yield affected[0].partners[0].state, layer
    for name in defaulted:
        same = _own_values(name, _unchanged(old, changed))
        had, has = (Values(_own_values(name, each) + same) for each in (earlier, present))
        affected = [each for each in earlier if _own_values(name, [each])]
        example = _example(name, affected[0], next(affected[0].annotation.own_values(name)))
        layer = Layer(_plural(name), had, has, False, kept, len(affected), example, DEFAULTS[name])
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
    pattern = state.format.comment
    for block in state.source().blocks() if pattern else ():
        for found in re.finditer(pattern or b"", block.data):
            count += 1
            if first is None:
                line = block.line + block.data.count(b"\n", 0, found.start())
                first = Place(state.name, Span.at(line), found[0].decode().strip())
        if state.format.kind == "table":
            break  # its comments stand at the top
    return count, first


def _unchanged(old: State, changed: list[Record]) -> Iterator[Record]:
    starts = {each.start for each in changed}
    return (each for each in records_of(old, set()) if each.start not in starts)


def _plural(name: str) -> str:
    return _PLURALS.get(name, f"{name}s")


def _counts(records: Iterable[Record]) -> Counts:
    counts: Counts = {}
    values = Counter(value for each in records for value in each.annotation.values())
    for (name, value), count in values.items():
        counts.setdefault(name, Counter())[value] = count
    return counts


def _own_values(name: str, records: Iterable[Record]) -> int:
    return sum(1 for each in records for _ in each.annotation.own_values(name))


def _has_lost_own_values(name: str, earlier: list[Record], present: Collection[Record]) -> bool:
    """Whether nine in ten of the values that were no default have become one."""
    had = _own_values(name, earlier)
    return had >= FEWEST_PLACES and 10 * _own_values(name, present) <= had


def _may_be_lost(name: str, before: Counter[str], now: Counter[str] | None) -> bool:
    """Judged on the changed sentences. The others are read only if a layer is in doubt here."""
    old, new = Values.of(before), Values.of(now or Counter())
    if name == "empty node" and not new.places:
        return True
    return any(
        2 * left < had and 2 * (had - left) >= FEWEST_PLACES
        for had, left in ((old.places, new.places), (old.others, new.others))
    )


def _shrunk_in(name: str, records: list[Record]) -> Iterator[Record]:
    """The sentences that have fewer values of a layer, or others of no more kinds."""
    partners: list[Record] = []
    for record in records:
        if record.partners != partners:  # sentences that were joined have the same
            partners, now = record.partners, _counts(record.partners).get(name, Counter())
        before = _counts([record]).get(name, Counter())
        if now.total() < before.total() or (now != before and len(now) <= len(before)):
            yield record


def _example(name: str, record: Record, index: int | None = None) -> BothStates:
    """A node or token in both states: by default the first whose value the sentence now lacks."""
    old, new = record.annotation, record.partners[0].annotation
    if index is None:
        kept = set(new.values())
        filled = ((n, fields[name]) for n, fields in enumerate(old.fields) if name in fields)
        index = next((n for n, value in filled if (name, value) not in kept), None)
    if index is None:
        text = next((value for field, value in old.values() if field == name), "")
        return BothStates(new.place(), old.place(text=text))
    same = index if len(old.fields) == len(new.fields) else None
    return BothStates(new.place(same, name), old.place(index, name, old.fields[index][name]))
