"""Keeping sentences until there are enough for a frame, and calling the rules on columns.

Making a frame pays off only with thousands of rows, so small files that have the same rules share
one. Each finding names its file, and goes to that file's collector.
"""

from bisect import bisect_right
from itertools import groupby
from typing import Any

from ucslint.engine.collector import Collector
from ucslint.engine.plan import RuleSet
from ucslint.engine.yielding import rules_that_silence
from ucslint.errors import RULE_FAILURES
from ucslint.findings.finding import Finding, Span
from ucslint.model.sentence import Columns, Sentence
from ucslint.plugins.declaration import Matches

_ENOUGH_WORDS = 100_000


class _Waiting:
    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.items: list[tuple[str, Any]] = []
        self.collectors: dict[str, Collector] = {}
        self.words = 0


class ColumnBuffer:
    def __init__(self) -> None:
        self._waiting: dict[tuple[object, ...], _Waiting] = {}

    def add(self, model: object, path: str, collector: Collector, rules: RuleSet) -> None:
        """Keep a model if it belongs in the columns that the rules want."""
        from ucslint.formats.unbuilt import AlsoUnbuilt, UnbuiltTrees  # most runs have no columns

        if isinstance(model, UnbuiltTrees):
            words = model.rough_length()
        elif isinstance(model, Sentence) and not isinstance(model, AlsoUnbuilt):
            words = model.length
        else:
            return
        # What a rule gathers for the end of one file must come from that file alone.
        key = (rules, isinstance(model, Sentence), rules.gathers_columns_by_file and path)
        if key not in self._waiting:
            self._waiting[key] = _Waiting(rules)
        waiting = self._waiting[key]
        waiting.items.append((path, model))
        waiting.collectors[path] = collector
        waiting.words += words
        if waiting.words >= _ENOUGH_WORDS:
            _check(self._waiting.pop(key))

    def flush(self) -> None:
        while self._waiting:
            _check(self._waiting.pop(next(iter(self._waiting))))


def _check(waiting: _Waiting) -> None:
    from ucslint.formats.columns import columns_of  # imported late, as it loads Polars

    block = None
    first = next(iter(waiting.collectors.values()))
    faulted: set[tuple[str, str | None, Span]] = set()
    # Rules with `yields_to` run last, so that the findings that silence them are known.
    in_turn = sorted(waiting.rules.on_columns, key=lambda each: bool(each.rule.yields_to))
    gathered: set[str] = set()
    for rule, _, arguments, _ in in_turn:
        try:
            block = block or columns_of(waiting.items)
            if not block.size:
                return
            if rule.gather is None:
                for found in rule.check(block, *arguments):
                    if isinstance(found, Matches):
                        _add_matches(rule.name, found, block, waiting.collectors)
                    elif isinstance(found, Finding) and found.path in waiting.collectors:
                        place = found.path, found.span
                        if not any((name, *place) in faulted for name in rules_that_silence(rule)):
                            faulted.add((rule.name, *place))
                            waiting.collectors[found.path].add(rule.name, found)
                    else:
                        raise TypeError("a rule on columns makes its findings with their finding()")
                continue
            name = rule.gatherer.name if rule.gatherer else rule.name
            if name not in gathered and (item := rule.gather(block)) is not None:
                kept = first.gathered_jointly if rule.across_files else first.gathered
                kept.setdefault(name, []).append(item)
            gathered.add(name)
        except RULE_FAILURES as error:
            for collector in waiting.collectors.values():
                collector.crash(rule.name, error)


def _add_matches(
    rule: str, matches: Matches, block: Columns, collectors: dict[str, Collector]
) -> None:
    """Make findings of the matches in a file's first sentences, and only count the rest."""
    sentences, start = matches.sentences, 0
    for path, run in groupby(sentences, block._paths.__getitem__):
        collector = collectors[path]
        stop = kept = start + len(list(run))
        if (quota := collector.quota.of(rule)) is not None and start + quota < stop:
            kept = bisect_right(sentences, sentences[start + quota - 1])
        for index in range(start, kept):
            collector.add(rule, matches.describe(index))
        collector.groups[rule, None].add((), stop - kept)
        start = stop
