"""From what the rules found in a file to what is reported: folding, the baseline, the cap."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from ucslint.config.selection import ActiveRule
from ucslint.engine.batches import word_batches
from ucslint.engine.collector import FURTHER_PLACES, Collector, Pile, order
from ucslint.engine.excerpts import details
from ucslint.engine.habits import Spread, as_one, spread_of
from ucslint.engine.plan import RuleSet
from ucslint.errors import RULE_FAILURES
from ucslint.findings.finding import Finding, Habit, Related, Severity
from ucslint.findings.folding import Group
from ucslint.findings.results import Detail, Diagnostic, FileResult, Location
from ucslint.source.source import Source

if TYPE_CHECKING:
    from ucslint.storage.baseline import Known

_NOT_EXCUSED = "No baseline excuses this, since the rest goes unread: mend the file or exclude it."


class _Said(NamedTuple):
    """A finding as it is reported. It stands for its `members`, and for `extent` places."""

    rule: str
    severity: Severity
    finding: Finding
    members: Sequence[Finding]
    extent: int = 1


def settle(
    result: FileResult,
    collector: Collector,
    rules: RuleSet,
    source: Source,
    known: "Known | None",
    *,
    notes: bool,
    for_baseline: bool,
) -> FileResult:
    """Add the collector's findings to `result`. Those that `known` excuses are taken out of it.

    `for_baseline` keeps frequent findings apart, so that each can be mended on its own.
    """
    settlement = _Settlement(collector, source, word_batches(collector, rules, source), known)
    for (name, key), pile in collector.piles.items():
        if pile.count and name not in collector.crashes:
            try:
                settlement.take(rules.by_name[name], key, pile, for_baseline)
            except RULE_FAILURES as error:
                collector.crash(name, error)
    diagnostics = list(settlement.diagnostics(result.path, notes))
    totals = settlement.totals
    listed = sum(count for (_, severity), count in totals.items() if notes or severity != "note")
    return replace(
        result,
        diagnostics=tuple(
            sorted((*result.diagnostics, *diagnostics), key=lambda d: (d.line, d.column))
        ),
        totals={**result.totals, **{key: n for key, n in sorted(totals.items()) if n}},
        hidden=result.hidden + listed - len(diagnostics),
        baselined=result.baselined + settlement.baselined,
    )


class _Settlement:
    def __init__(
        self, collector: Collector, source: Source, texts: dict[int, str], known: "Known | None"
    ) -> None:
        self.totals: Counter[tuple[str, Severity]] = Counter()
        self.baselined = 0
        self._collector = collector
        self._source = source
        self._texts = texts
        self._known = known
        self._said: list[_Said] = []

    def take(self, active: ActiveRule, key: str | Habit | None, pile: Pile, apart: bool) -> None:
        """Say a pile as one finding, or as its first few with a true total."""
        name, severity, count = active.rule.name, active.severity, pile.count
        findings = sorted(pile.findings, key=order)[: pile.quota]
        folded, extent = None, count
        if isinstance(key, Habit):
            group = pile.findings[0].group or key.what
            spread = self._spread(name, key, group, pile)
            if spread == "throughout":
                severity = severity if active.stated else key.severity
                # A known convention may grow with its file. Its count tells once it is none.
                extent = count if apart else 1
            if spread == "throughout" or (spread == "frequent" and not apart):
                if severity != "note":
                    findings, count = self._less_known(name, findings, count)
                if findings:
                    folded = as_one(key, findings[0], count, spread)
            key = group
        elif key is not None:
            folded = active.rule.fold(
                Group(findings[0], count, self._collector.records, pile.tally)
            )
        if folded is None:
            self.totals[name, severity] += count
            self._said += (_Said(name, severity, _alone(each), (each,)) for each in findings)
        else:
            further = (Related(each.span, "also here") for each in findings[1 : FURTHER_PLACES + 1])
            if count > 1:  # the edit would mend only the first of the places
                folded = replace(folded, suggestion=None)
            folded = replace(folded, group=key, related=(*folded.related, *further))
            self.totals[name, severity] += 1
            self._said.append(_Said(name, severity, folded, (folded, *findings), extent))

    def diagnostics(self, path: str, notes: bool) -> Iterator[Diagnostic]:
        listed = [each for each in self._said if notes or each.severity != "note"]
        listed.sort(key=lambda each: (order(each.finding)[:2], each.rule, each.finding.message))
        shown: Counter[tuple[str, Severity]] = Counter()
        for said, detail in zip(listed, self._details(listed), strict=True):
            key = said.rule, said.severity
            if self._excuses(said, detail):
                self.totals[key] -= 1
            elif shown[key] != self._collector.quota.cap:
                shown[key] += 1
                is_refused = detail.is_fatal and self._known and said.rule in self._known.rules
                yield _diagnostic(path, said, detail, _NOT_EXCUSED if is_refused else "")

    def _spread(self, rule: str, habit: Habit, group: str, pile: Pile) -> Spread:
        """Under a baseline, slips become no convention by growing, and stay one as they shrink."""
        records = self._collector.records
        spread = spread_of(habit, pile.count, pile.holders, records)
        if self._known is None or rule not in self._known.rules:
            return spread
        if spread == "rare":
            folded = replace(pile.findings[0], group=group)
            return "frequent" if self._known.among(rule, self._of_each([folded])) else spread
        if spread == "throughout":
            old = self._known.among(rule, self._of_each(map(_alone, pile.findings)))
            if 0 < old <= habit.share * (records - min(pile.count - old, pile.holders)):
                return "frequent"
        return spread

    def _of_each(self, findings: Iterable[Finding]) -> list[Detail]:
        return details([(each, 1) for each in findings], self._source, self._texts)

    def _less_known(
        self, rule: str, findings: list[Finding], count: int
    ) -> tuple[list[Finding], int]:
        """Take out the findings that the baseline has one by one, before the rest become one."""
        if self._known is None or rule not in self._known.rules:
            return findings, count
        each = [_Said(rule, "warning", _alone(finding), (finding,)) for finding in findings]
        pairs = zip(each, self._details(each), strict=True)
        new = [said.members[0] for said, detail in pairs if not self._excuses(said, detail)]
        return new, len(new)

    def _details(self, said: Sequence[_Said]) -> Iterator[Detail]:
        found = details([(each.finding, each.extent) for each in said], self._source, self._texts)
        for each, detail in zip(said, found, strict=True):
            is_fatal = (each.rule, each.finding.span) in self._collector.fatal
            yield detail._replace(is_fatal=True) if is_fatal else detail

    def _excuses(self, said: _Said, detail: Detail) -> bool:
        """What the baseline excuses is not fixed either."""
        if self._known is None or not self._known.excuses(said.rule, detail):
            return False
        self.baselined += 1
        for member in said.members:
            if member.fix is not None:
                self._collector.fixes.pop(member.fix, None)
        return True


def _alone(finding: Finding) -> Finding:
    return finding if finding.group is None else replace(finding, group=None)


def _diagnostic(path: str, said: _Said, detail: Detail, remark: str) -> Diagnostic:
    finding = said.finding
    related = (
        Location(other or path, span.line, span.column, text)
        for span, text, other in finding.related
    )
    return Diagnostic(
        path=path,
        **finding.span._asdict(),
        rule=said.rule,
        severity=said.severity,
        message=finding.message,
        help=f"{finding.help.rstrip('.')}. {remark}" if remark else finding.help,
        record=finding.record,
        related=tuple(related),
        suggestion=finding.suggestion,
        _detail=detail,
    )
