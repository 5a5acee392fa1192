"""Making findings of the first lines in each `Batch`, and counting the rest."""

import heapq
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from ucslint.engine.collector import Collector, LikeFindings
from ucslint.engine.plan import RuleSet
from ucslint.engine.yielding import FaultedLines, in_order_of_precedence
from ucslint.errors import RULE_FAILURES
from ucslint.findings.conventions import is_throughout
from ucslint.findings.finding import Batch
from ucslint.source.source import Source


class _Kept(NamedTuple):
    """A line that becomes a finding. It has this `position` in its batch."""

    line: int
    rule: str
    like: LikeFindings
    batch: Batch
    position: int


def expand_batches(collector: Collector, rules: RuleSet, source: Source) -> dict[int, str]:
    """Add the batches' findings to the collector. Return the lines that were read for that."""
    by_rule: dict[str, list[LikeFindings]] = {}
    for name, group in sorted(collector.groups, key=lambda key: (key[0], str(key[1] or ""))):
        if collector.groups[name, group].batches:
            by_rule.setdefault(name, []).append(collector.groups[name, group])
    if not by_rule:
        return {}
    faulted = FaultedLines(rules.by_name[name].rule for name in by_rule)
    kept: list[_Kept] = []
    for name in in_order_of_precedence(list(by_rule), rules):
        for like in by_rule[name]:
            rule = rules.by_name[name].rule
            left = [(batch, faulted.free_positions(rule, batch.lines)) for batch in like.batches]
            count = sum(len(positions) for _, positions in left)
            like.count += count
            kept += _first(name, like, left)
            # A fault of the whole column must not silence other rules on each of its rows.
            if not is_throughout(count, count, collector.records):
                for batch, positions in left:
                    faulted.add(name, batch.lines, positions)
    return _add_findings(kept, collector, source)


def _first(rule: str, like: LikeFindings, left: list[tuple[Batch, Sequence[int]]]) -> list[_Kept]:
    runs = [
        [_Kept(batch.lines[at], rule, like, batch, at) for at in positions[: like.quota]]
        for batch, positions in left
    ]
    return list(islice(heapq.merge(*runs, key=lambda each: each.line), like.quota))


def _add_findings(kept: list[_Kept], collector: Collector, source: Source) -> dict[int, str]:
    wanted = {each.line for each in kept}
    wanted.update(e.batch.twins[e.position] for e in kept if e.batch.twins is not None)
    texts = dict(source.lines(wanted))
    if len(texts) < len(wanted):
        raise OSError("the file changed while it was being checked")
    for _, rule, like, batch, position in kept:
        try:
            like.findings.append(replace(batch.describe(position, texts), fix=batch.fix))
        except RULE_FAILURES as error:
            collector.crash(rule, error)
    return texts
