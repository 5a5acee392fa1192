"""From what the rules found in a file to what is reported: the baseline, folding, the cap."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from ucslint.config.selection import ActiveRule
from ucslint.engine.batches import expand_batches
from ucslint.engine.collector import FURTHER_PLACES, MOST_PLACES, Collector, LikeFindings, order
from ucslint.engine.excerpts import Describer, group_of, ungrouped
from ucslint.engine.plan import RuleSet
from ucslint.engine.yielding import silence_rules
from ucslint.errors import RULE_FAILURES
from ucslint.findings.conventions import is_convention, is_frequent, is_throughout
from ucslint.findings.finding import Finding, Habit, Related, Severity
from ucslint.findings.folding import Group, throughout
from ucslint.findings.results import (
    ANNOTATION,
    ConventionUse,
    Detail,
    Diagnostic,
    FileResult,
    Location,
)
from ucslint.source.source import Source
from ucslint.wording import plural

if TYPE_CHECKING:
    from ucslint.storage.known import Known

_NOT_EXCUSED = "No baseline excuses this, since the rest goes unread: mend the file or exclude it."


class _Reported(NamedTuple):
    """A finding as it is reported. It stands for `extent` places, which `places` may list."""

    rule: str
    severity: Severity
    finding: Finding
    extent: int = 1
    places: Sequence[Finding] = ()
    is_convention: bool = False


def with_diagnostics(
    result: FileResult,
    collector: Collector,
    rules: RuleSet,
    source: Source,
    known: "Known | None",
    *,
    notes: bool,
    unfold: Container[str],
    unfold_faults: bool,
) -> FileResult:
    """Add the collector's findings to `result`, less those that `known` excuses.

    The findings of the rules in `unfold` are listed place by place.
    """
    describer = Describer(source, expand_batches(collector, rules, source), collector.fatal)
    silence_rules(collector, rules)
    findings = _FileFindings(collector, describer, known, unfold, unfold_faults)
    for (name, key), like in collector.groups.items():
        if like.count and name not in collector.crashes:
            try:
                findings.add(rules.by_name[name], key, like)
            except RULE_FAILURES as error:
                collector.crash(name, error)
    diagnostics = list(findings.diagnostics(result.path, notes))
    totals = findings.totals
    listed = sum(count for key, count in totals.items() if _is_listed(*key, notes))
    return replace(
        result,
        diagnostics=tuple(
            sorted((*result.diagnostics, *diagnostics), key=lambda d: (d.line, d.column))
        ),
        totals={**result.totals, **{key: n for key, n in sorted(totals.items()) if n}},
        hidden=result.hidden + listed - len(diagnostics),
        baselined=result.baselined + findings.baselined,
        _conventions={**result._conventions, **findings.conventions},
    )


class _FileFindings:
    """The findings of one file as they are reported, with their true `totals`."""

    def __init__(
        self,
        collector: Collector,
        describer: Describer,
        known: "Known | None",
        unfold: Container[str],
        unfold_faults: bool,
    ) -> None:
        self.totals: Counter[tuple[str, Severity]] = Counter()
        self.baselined = 0
        self.conventions: dict[tuple[str, str], ConventionUse] = {}
        self._collector = collector
        self._describer = describer
        self._known = known
        self._unfold = unfold
        self._unfold_faults = unfold_faults
        self._reported: list[_Reported] = []

    def add(self, active: ActiveRule, key: str | Habit | None, like: LikeFindings) -> None:
        """Report findings of one kind: folded into one, or the first few with a true total."""
        name, severity, count = active.rule.name, active.severity, like.count
        findings = sorted(like.findings, key=order)[: like.quota]
        habit = key if isinstance(key, Habit) else None
        is_whole_file = habit is not None and self._is_throughout(name, habit, like)
        is_notation = habit is not None and is_whole_file and is_convention(habit)
        if habit and is_notation and not active.stated:
            severity = habit.severity
        if habit and is_convention(habit):
            self._note_convention(name, habit, like, findings[0])
        if severity == "error" and not active.stated and all(each.is_minor for each in findings):
            severity = "warning"
        known = self._known
        if known and name in known.rules and (severity != "note" or known.notes):
            findings, count, excused = self._without_known(
                known, name, key, findings, count, is_notation
            )
            self.baselined += excused if severity != "note" else 0
            if not findings:
                return
        folded = None
        if habit is not None:
            if is_whole_file and count == like.count and (count > 1 or severity == "note"):
                message = f"in this file, {habit.what} ({plural(count, 'time')})"
                folded = replace(findings[0], message=message, help=habit.misread)
            elif is_whole_file or is_frequent(habit, like.affected, self._collector.records):
                more = f" (the same {plural(count, 'time')} in this file)" if count > 1 else ""
                folded = replace(findings[0], message=findings[0].message + more)
        elif key is not None:
            records = self._collector.records
            folded = active.rule.fold(Group(findings[0], count, records, like.tally))
        # The places of a fault are corrected one by one, so baselines and editors need each. Those
        # of a convention are not.
        are_separate = not is_notation if habit else active.rule.fold is throughout
        is_unfolded = name in self._unfold or (self._unfold_faults and are_separate)
        if folded is None or (is_unfolded and count > 1):
            self.totals[name, severity] += count
            self._reported += (_Reported(name, severity, ungrouped(each)) for each in findings)
            return
        further = (Related(each.span, "also here") for each in findings[1 : FURTHER_PLACES + 1])
        folded = replace(
            folded,
            group=group_of(findings[0], key),
            related=(*folded.related, *further),
            suggestion=folded.suggestion if count == 1 else None,  # it edits one place only
        )
        places = findings if are_separate and len(findings) == count <= MOST_PLACES else ()
        self.totals[name, severity] += 1
        self._reported.append(_Reported(name, severity, folded, count, places, is_notation))

    def diagnostics(self, path: str, notes: bool) -> Iterator[Diagnostic]:
        listed = [each for each in self._reported if _is_listed(each.rule, each.severity, notes)]
        listed.sort(key=lambda each: (order(each.finding)[:2], each.rule, each.finding.message))
        counts: Counter[tuple[str, Severity]] = Counter()
        shown = []
        for each in listed:
            if counts[each.rule, each.severity] != self._collector.quota.cap:
                counts[each.rule, each.severity] += 1
                shown.append(each)
        wanted = [(each.rule, each.finding, each.extent) for each in shown]
        wanted += [(each.rule, ungrouped(place), 1) for each in shown for place in each.places]
        found = self._describer.details(wanted)
        of_places = iter(found[len(shown) :])
        for each, detail in zip(shown, found, strict=False):
            places = tuple(_identity_only(next(of_places)) for _ in each.places)
            detail = detail._replace(places=places, is_convention=each.is_convention)
            is_refused = detail.is_fatal and self._known and each.rule in self._known.rules
            yield _diagnostic(path, each, detail, _NOT_EXCUSED if is_refused else "")

    def _note_convention(self, rule: str, habit: Habit, like: LikeFindings, first: Finding) -> None:
        records = self._collector.records
        throughout = _is_used_throughout(habit, like, records)
        share = like.affected / max(records, 1)
        use = ConventionUse(replace(first, view=None), habit.misread, like.count, share, throughout)
        self.conventions[rule, habit.what] = use

    def _is_throughout(self, rule: str, habit: Habit, like: LikeFindings) -> bool:
        """Whether the file does this throughout.

        What a baseline records as rare mistakes does not become a convention by spreading.
        """
        records = self._collector.records
        if not _is_used_throughout(habit, like, records):
            return False
        if not (self._known and rule in self._known.rules and is_convention(habit)):
            return True
        old = self._known.among(rule, self._describer.of_each(rule, like.findings))
        old_records = records - min(like.count - old, like.affected)
        return not old or is_throughout(old, old, old_records, 1, habit.share)

    def _without_known(
        self,
        known: "Known",
        rule: str,
        key: str | Habit | None,
        findings: list[Finding],
        count: int,
        is_notation: bool,
    ) -> tuple[list[Finding], int, int]:
        """The new findings, their true count, and the number of entries that excused the others."""
        from ucslint.engine.excusing import is_known_group, new_findings

        if len(findings) < count:  # only the first places of a convention were kept
            if is_known_group(known, self._describer, rule, findings[0], count, key, is_notation):
                return [], 0, 1
            return findings, count, 0
        new, excused = new_findings(
            known, self._describer, rule, findings, key, is_convention=is_notation
        )
        # `--fix` leaves excused findings alone.
        for fix in {each.fix for each in findings} - {each.fix for each in new}:
            if fix is not None:
                self._collector.fixes.pop(fix, None)
        return new, len(new), excused


def _is_listed(rule: str, severity: Severity, notes: bool) -> bool:
    return notes or severity != "note" or rule == ANNOTATION


def _is_used_throughout(habit: Habit, like: LikeFindings, records: int) -> bool:
    """Count places and not findings: in a short file, one finding may hold all the places."""
    places = like.count
    if is_convention(habit):
        places = max(places, sum(finding.size or 1 for finding in like.findings))
    return is_throughout(places, like.affected, records, habit.fewest, habit.share)


def _identity_only(detail: Detail) -> Detail:
    return detail._replace(excerpts=(), view=None, counterpart=None, fix=None)


def _diagnostic(path: str, reported: _Reported, detail: Detail, remark: str) -> Diagnostic:
    finding = reported.finding
    related = (
        Location(other or path, span.line, span.column, text)
        for span, text, other in finding.related
    )
    return Diagnostic(
        path=path,
        **finding.span._asdict(),
        rule=reported.rule,
        severity=reported.severity,
        message=finding.message,
        help=f"{finding.help.rstrip('.')}. {remark}" if remark else finding.help,
        record=finding.record,
        related=tuple(related),
        suggestion=finding.suggestion,
        _detail=detail,
    )
