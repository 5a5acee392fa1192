"""Calling the rules on a file's model objects, and keeping a bounded share of what they find."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from ucslint.config.selection import ActiveRule
from ucslint.engine.plan import RuleSet
from ucslint.errors import RULE_FAILURES, UsageError, described_with_line
from ucslint.findings.conventions import Convention
from ucslint.findings.finding import Batch, Counted, Finding, Fix, Habit, Span
from ucslint.formats.reading import Incomplete, Records, SameFindings
from ucslint.model.file import Damage, Flaw

# A folded finding points at up to this many further places, however low `--max-per-rule` is.
FURTHER_PLACES = 5
# A baseline records a folded fault place by place up to this many, and beyond that by its count.
MOST_PLACES = 1000


class Quota(NamedTuple):
    """How many findings of a rule to keep: the `cap`, or all for a rule that a baseline has."""

    cap: int | None
    baselined: frozenset[str] = frozenset()
    # With `--since`, a convention is matched by its name, so not all its places need be kept.
    limits_conventions: bool = False

    def of(self, rule: str, group: str | Habit | None = None) -> int | None:
        if self.cap is None or rule in self.baselined:
            is_limited = self.limits_conventions and isinstance(group, Convention)
            return MOST_PLACES + 1 if is_limited else None
        return max(self.cap, FURTHER_PLACES + 1)


def order(finding: Finding) -> tuple[object, ...]:
    """The cap keeps the most certain findings, and otherwise the first."""
    return -(finding.certainty or 0), finding.span, finding.message


class LikeFindings:
    """The findings of one rule that have the same group, convention or fault.

    `count` is their true number, and `findings` keeps the first ones. `affected` counts the records
    in which they were found.
    """

    def __init__(self, quota: int | None) -> None:
        self.quota = quota
        self.count = self.affected = 0
        self.last_visit = -1
        self.findings: list[Finding] = []
        self.batches: list[Batch] = []
        self.tally: Counter[str] = Counter()

    def add(self, findings: Iterable[Finding], count: int) -> None:
        self.count += count
        self.findings += findings
        if self.quota is not None and len(self.findings) > 4 * self.quota:
            self.findings = sorted(self.findings, key=order)[: self.quota]


class Collector:
    """What the rules have found in a file, or in a part of one that another process read."""

    def __init__(self, quota: Quota) -> None:
        self.quota = quota
        self.records = self.unread = 0
        self.groups: dict[tuple[str, str | Habit | None], LikeFindings] = {}
        self.gathered: dict[str, list[object]] = {}
        # Gathered from a frame that has the sentences of other files too.
        self.gathered_jointly: dict[str, list[object]] = {}
        self.fixes: dict[Fix, str] = {}
        self.crashes: dict[str, str] = {}
        self.is_incomplete = False
        # The findings of the faults that stopped the reading, by rule and place.
        self.fatal: set[tuple[str, Span]] = set()
        self._of_last_flaw: list[tuple[str, Span]] = []
        self._visits = 0

    def emptied(self) -> "Collector":
        """A new collector that keeps only what was gathered together with other files."""
        fresh = Collector(self.quota)
        fresh.gathered_jointly = self.gathered_jointly
        return fresh

    def for_other_files(self, *, is_whole: bool) -> dict[str, list[object]]:
        """What was gathered for the rules across files. A damaged file gives none of its own."""
        return self.gathered | self.gathered_jointly if is_whole else self.gathered_jointly

    def visit(self, model: object, rules: RuleSet) -> None:
        if type(model) is Records:
            self.records += model.number
            self.unread += model.unread
            return
        if type(model) is Incomplete:
            self.is_incomplete = True
            self.fatal.update(self._of_last_flaw)
            return
        if type(model) is SameFindings:
            self._visit_first(model, rules)
            return
        if type(model) is Flaw or type(model) is Damage:
            self._of_last_flaw = []
        self.visit_all((model,), rules)
        if type(model) is Damage and model.kind != "empty":  # an empty file has no unread rest
            self.fatal.update(self._of_last_flaw)

    def visit_all(self, models: Sequence[object], rules: RuleSet) -> None:
        """Call each rule on all the models, which are of one type, before the next rule.

        With dozens of rules, that takes a fifth less time than all rules on one model after the
        other, since a rule's code stays in the processor's cache.
        """
        kind, first = type(models[0]), self._visits + 1
        checks, gatherers = rules.calls(kind)
        for name, check in checks:
            for model in models:
                try:
                    for found in check(model):
                        self._visits = first + models.index(model)  # tells the records apart
                        self.add(name, found)
                        if kind in (Flaw, Damage) and isinstance(found, Finding):
                            self._of_last_flaw.append((name, found.span))
                except RULE_FAILURES as error:
                    self.crash(name, error)
        for name, gather in gatherers:
            for model in models:
                try:
                    if (item := gather(model)) is not None:
                        self.gathered.setdefault(name, []).append(item)
                except RULE_FAILURES as error:
                    self.crash(name, error)
        self._visits = first + len(models) - 1

    def _visit_first(self, same: SameFindings, rules: RuleSet) -> None:
        """Call the rules on records until the quota is full, and only count the other findings."""
        groups: list[LikeFindings] = []
        shown = found = 0
        for count in same.counts:
            if shown and all(like.quota is not None and like.quota <= found for like in groups):
                break
            self.visit(same.model(shown), rules)
            shown, found = shown + 1, found + count
            groups = groups or [like for (_, key), like in self.groups.items() if key == same.habit]
        for like in groups:
            like.count += sum(same.counts) - found
            like.affected += len(same.counts) - shown

    def check_gathered(self, active: ActiveRule) -> None:
        """Call a gathering rule's check, now that the file has been read."""
        name = active.rule.name
        try:
            for found in active.rule.check(self.gathered.pop(name, []), *active.arguments):
                self._visits += 1
                self.add(name, found)
        except RULE_FAILURES as error:
            self.crash(name, error)

    def add(self, rule: str, found: object) -> None:
        if type(found) is Counted:
            self._add_counted(rule, found)
            return
        if not isinstance(found, Finding | Batch):
            raise TypeError(f"a rule yields Finding or Batch, not {type(found).__name__}")
        if isinstance(found, Finding):
            like = self._group(rule, found.habit or found.group)
            like.add((found,), 1)
            # A finding with a path comes from a rule on many records, so `_visits` cannot tell its
            # record.
            like.affected += like.last_visit != self._visits or found.path is not None
            like.last_visit = self._visits
        else:
            like = self._group(rule, found.group)
            like.tally.update(found.tally)
            if not len(found.lines):
                return
            like.batches.append(found)
        if found.fix is not None:
            self.fixes[found.fix] = rule

    def _add_counted(self, rule: str, counted: Counted) -> None:
        """Make findings until the quota is full, and count the rest. Records come in file order."""
        like = self._group(rule, counted.habit)
        room = None if like.quota is None else max(like.quota - like.count, 0)
        like.add(islice(counted.findings, room), counted.number)
        like.affected += like.last_visit != self._visits
        like.last_visit = self._visits

    def crash(self, rule: str, error: BaseException) -> None:
        if isinstance(error, MemoryError | UsageError):
            raise error  # not the rule's fault
        self.crashes.setdefault(rule, described_with_line(error))

    def merge(self, later: "Collector") -> None:
        self.records += later.records
        self.unread += later.unread
        for key, like in later.groups.items():
            self._group(*key).add(like.findings, like.count)
            self.groups[key].affected += like.affected
        for kept, more in (
            (self.gathered, later.gathered),
            (self.gathered_jointly, later.gathered_jointly),
        ):
            for rule, items in more.items():
                kept.setdefault(rule, []).extend(items)
        self.is_incomplete |= later.is_incomplete
        self.fatal |= later.fatal
        self.fixes |= later.fixes
        self.crashes = later.crashes | self.crashes

    def _group(self, rule: str, group: str | Habit | None) -> LikeFindings:
        if (rule, group) not in self.groups:
            self.groups[rule, group] = LikeFindings(self.quota.of(rule, group))
        return self.groups[rule, group]
