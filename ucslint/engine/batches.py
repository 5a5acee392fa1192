"""Choosing which findings give way to others, and which of the batches' are worded."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from ucslint.engine.collector import Collector, Pile, order
from ucslint.engine.plan import RuleSet
from ucslint.errors import RULE_FAILURES
from ucslint.findings.conventions import is_throughout
from ucslint.findings.finding import Batch, Span
from ucslint.model.passage import Passage
from ucslint.source.source import Source


class _Choice(NamedTuple):
    line: int
    rule: str
    pile: Pile
    batch: Batch
    position: int


def word_batches(collector: Collector, rules: RuleSet, source: Source) -> dict[int, str]:
    """Turn the batches into findings of their piles. Return the lines read for that."""
    texts = _word_batches(collector, rules, source)
    _silence_passages(collector, rules)
    return texts


def _silence_passages(collector: Collector, rules: RuleSet) -> None:
    """What a rule finds in raw text is said better by one that knows the format."""
    raw = {key for key in collector.piles if rules.by_name[key[0]].rule.on is Passage}
    if not raw:
        return
    speaking = {name for (name, _), pile in collector.piles.items() if pile.count}
    taken: dict[int, list[Span]] = {}
    for key, pile in collector.piles.items():
        if key not in raw and rules.by_name[key[0]].severity != "note":
            for finding in sorted(pile.findings, key=order)[: pile.quota]:
                if finding.span != Span.at() and finding.span.end_line == finding.span.line:
                    taken.setdefault(finding.span.line, []).append(finding.span)
    for key in raw:
        pile, masters = collector.piles[key], rules.by_name[key[0]].rule.yields_to
        kept = [
            each
            for each in pile.findings
            if speaking.isdisjoint(masters)
            and not any(_overlap(each.span, other) for other in taken.get(each.span.line, ()))
        ]
        pile.count = pile.count - len(pile.findings) + len(kept) if kept else 0
        pile.holders, pile.findings = min(pile.holders, pile.count), kept


def _overlap(one: Span, other: Span) -> bool:
    return one.column == other.column or (
        one.column < other.end_column and other.column < one.end_column
    )


def _word_batches(collector: Collector, rules: RuleSet, source: Source) -> dict[int, str]:
    piles: dict[str, list[Pile]] = {}
    for rule, group in sorted(collector.piles, key=lambda key: (key[0], str(key[1] or ""))):
        if collector.piles[rule, group].batches:
            piles.setdefault(rule, []).append(collector.piles[rule, group])
    if not piles:
        return {}
    masters = {other for rule in piles for other in rules.by_name[rule].rule.yields_to}
    taken: dict[str, bytearray] = {}
    choices: list[_Choice] = []
    for rule in _masters_first(list(piles), rules):
        for pile in piles[rule]:
            masks = [taken[name] for name in rules.by_name[rule].rule.yields_to if name in taken]
            standing = [(batch, _unmasked(batch, masks)) for batch in pile.batches]
            count = sum(len(positions) for _, positions in standing)
            pile.count += count
            choices += _first(rule, pile, standing)
            # A fault of the whole column says nothing about any one row.
            if rule in masters and not is_throughout(count, count, collector.records):
                _take(taken.setdefault(rule, bytearray()), standing)
    return _word(choices, collector, source)


def _masters_first(names: list[str], rules: RuleSet) -> Iterator[str]:
    while names:
        free = (n for n in names if not (set(rules.by_name[n].rule.yields_to) - {n}) & set(names))
        name = next(free, names[0])
        names.remove(name)
        yield name


def _unmasked(batch: Batch, masks: list[bytearray]) -> Sequence[int]:
    lines = batch.lines
    positions: Sequence[int] = range(len(lines))
    for mask in masks:
        size = len(mask)
        positions = [p for p in positions if lines[p] >= size or not mask[lines[p]]]
    return positions


def _take(mask: bytearray, standing: list[tuple[Batch, Sequence[int]]]) -> None:
    for batch, positions in standing:
        mask.extend(bytes(max(batch.lines[-1] + 1 - len(mask), 0)))
        for position in positions:
            mask[batch.lines[position]] = 1


def _first(rule: str, pile: Pile, standing: list[tuple[Batch, Sequence[int]]]) -> list[_Choice]:
    runs = [
        [_Choice(batch.lines[p], rule, pile, batch, p) for p in positions[: pile.quota]]
        for batch, positions in standing
    ]
    return list(islice(heapq.merge(*runs, key=lambda choice: choice.line), pile.quota))


def _word(choices: list[_Choice], collector: Collector, source: Source) -> dict[int, str]:
    wanted = {choice.line for choice in choices}
    wanted.update(c.batch.twins[c.position] for c in choices if c.batch.twins is not None)
    texts = dict(source.lines(wanted))
    if len(texts) < len(wanted):
        raise OSError("the file changed while it was being checked")
    for _, rule, pile, batch, position in choices:
        try:
            pile.findings.append(replace(batch.describe(position, texts), fix=batch.fix))
        except RULE_FAILURES as error:
            collector.crash(rule, error)
    return texts
