"""One defect, one message: which findings give way to those of another rule."""

from collections.abc import Iterable, Iterator, Sequence

from ucslint.engine.collector import Collector, order
from ucslint.engine.plan import RuleSet
from ucslint.findings.finding import Span
from ucslint.model.text_block import TextBlock
from ucslint.plugins.declaration import Rule


def rules_that_silence(rule: Rule) -> tuple[str, ...]:
    """The rules whose finding at a place suppresses this rule's finding there."""
    return (*rule.yields_to, rule.name) if rule.once_per_place else rule.yields_to


def in_order_of_precedence(names: list[str], rules: RuleSet) -> Iterator[str]:
    """Each rule comes after those that it yields to."""
    while names:
        free = (n for n in names if set(names).isdisjoint(rules.by_name[n].rule.yields_to))
        name = next(free, names[0])
        names.remove(name)
        yield name


class FaultedLines:
    """The lines of a table or grammar at which the rules that silence others have findings."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        # A byte for each line of the file.
        self._flags = {name: bytearray() for rule in rules for name in rules_that_silence(rule)}

    def add(self, rule: str, lines: Sequence[int], positions: Sequence[int]) -> None:
        if (flags := self._flags.get(rule)) is not None:
            flags.extend(bytes(max(lines[-1] + 1 - len(flags), 0)))
            for position in positions:
                flags[lines[position]] = 1

    def free_positions(self, rule: Rule, lines: Sequence[int]) -> Sequence[int]:
        """The positions of those lines at which the rule is not silenced."""
        positions: Sequence[int] = range(len(lines))
        for flags in filter(None, map(self._flags.get, rules_that_silence(rule))):
            size = len(flags)
            positions = [at for at in positions if lines[at] >= size or not flags[lines[at]]]
        return positions


def silence_rules(collector: Collector, rules: RuleSet) -> None:
    """Drop the findings of the rules that are `silent_after` another, or that look at raw text.

    A finding in raw text is dropped where a rule that knows the format reports the same place,
    since that one explains it better.
    """
    have_found = {name for (name, _), like in collector.groups.items() if like.count}
    for (name, _), like in collector.groups.items():
        if not have_found.isdisjoint(rules.by_name[name].rule.silent_after):
            like.count, like.affected, like.findings = 0, 0, []
    raw = {key for key in collector.groups if rules.by_name[key[0]].rule.on is TextBlock}
    faulted: dict[int, list[Span]] = {}
    for key, like in collector.groups.items() if raw else ():
        if key not in raw and rules.by_name[key[0]].severity != "note":
            for finding in sorted(like.findings, key=order)[: like.quota]:
                if finding.span != Span.at() and finding.span.end_line == finding.span.line:
                    faulted.setdefault(finding.span.line, []).append(finding.span)
    for like in map(collector.groups.__getitem__, raw):
        kept = [
            each
            for each in like.findings
            if not any(_overlap(each.span, other) for other in faulted.get(each.span.line, ()))
        ]
        like.count = like.count - len(like.findings) + len(kept) if kept else 0
        like.affected, like.findings = min(like.affected, like.count), kept


def _overlap(one: Span, other: Span) -> bool:
    return one.column == other.column or (
        one.column < other.end_column and other.column < one.end_column
    )
