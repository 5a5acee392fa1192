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

# A folded finding points at a few more of its places, whatever the cap.
FURTHER_PLACES = 5
# A baseline records a folded fault place by place up to this many, and beyond that by its count.
MOST_PLACES = 1000


class Quota(NamedTuple):
    """How many findings of a rule to keep. A baseline must see all those of its rules."""

    cap: int | None
    baselined: frozenset[str] = frozenset()
    # A check of a change knows a convention by its name, however many places it has.
    limits_conventions: bool = False

    def of(self, rule: str, group: str | Habit | None = None) -> int | None:
        if self.cap is None or rule in self.baselined:
            is_limited = self.limits_conventions and isinstance(group, Convention)
            return MOST_PLACES + 1 if is_limited else None
        return max(self.cap, FURTHER_PLACES + 1)


def order(finding: Finding) -> tuple[object, ...]:
    """The cap keeps the most certain findings, and otherwise the first."""
    return -(finding.certainty or 0), finding.span, finding.message


class Pile:
    """The findings of one rule and group or habit: a true count, and the first ones by line.

    `holders` counts the model objects in which they were found.
    """

    def __init__(self, quota: int | None) -> None:
        self.quota = quota
        self.count = self.holders = 0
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
        self.piles: dict[tuple[str, str | Habit | None], Pile] = {}
        self.gathered: dict[str, list[object]] = {}
        # Gathered from columns that this file shares with others.
        self.pooled: dict[str, list[object]] = {}
        self.fixes: dict[Fix, str] = {}
        self.crashes: dict[str, str] = {}
        self.is_incomplete = False
        # The findings at which the reading stopped, by rule and place.
        self.fatal: set[tuple[str, Span]] = set()
        self._of_last_flaw: list[tuple[str, Span]] = []
        self._visits = 0

    def emptied(self) -> "Collector":
        """A collector with nothing of this file's own."""
        fresh = Collector(self.quota)
        fresh.pooled = self.pooled
        return fresh

    def for_other_files(self, *, is_whole: bool) -> dict[str, list[object]]:
        """What the rules across files get."""
        return self.gathered | self.pooled if is_whole else self.pooled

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
        if type(model) is Damage and model.kind != "empty":  # which has nothing to leave unread
            self.fatal.update(self._of_last_flaw)

    def visit_all(self, models: Sequence[object], rules: RuleSet) -> None:
        """Show models of one type to one rule after the other.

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
        """Show the rules as many records as give findings that are kept, and count the rest."""
        piles: list[Pile] = []
        shown = found = 0
        for count in same.counts:
            if shown and all(pile.quota is not None and pile.quota <= found for pile in piles):
                break
            self.visit(same.model(shown), rules)
            shown, found = shown + 1, found + count
            piles = piles or [pile for (_, key), pile in self.piles.items() if key == same.habit]
        for pile in piles:
            pile.count += sum(same.counts) - found
            pile.holders += len(same.counts) - shown

    def conclude(self, active: ActiveRule) -> None:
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
            pile = self._pile(rule, found.habit or found.group)
            pile.add((found,), 1)
            # A finding that names its path was made on many records at once.
            pile.holders += pile.last_visit != self._visits or found.path is not None
            pile.last_visit = self._visits
        else:
            pile = self._pile(rule, found.group)
            pile.tally.update(found.tally)
            if not len(found.lines):
                return
            pile.batches.append(found)
        if found.fix is not None:
            self.fixes[found.fix] = rule

    def _add_counted(self, rule: str, counted: Counted) -> None:
        """Records come in the order of the file, so a full pile has the first findings already."""
        pile = self._pile(rule, counted.habit)
        room = None if pile.quota is None else max(pile.quota - pile.count, 0)
        pile.add(islice(counted.findings, room), counted.number)
        pile.holders += pile.last_visit != self._visits
        pile.last_visit = self._visits

    def crash(self, rule: str, error: BaseException) -> None:
        if isinstance(error, MemoryError | UsageError):
            raise error  # not the rule's fault
        self.crashes.setdefault(rule, described_with_line(error))

    def merge(self, later: "Collector") -> None:
        self.records += later.records
        self.unread += later.unread
        for key, pile in later.piles.items():
            self._pile(*key).add(pile.findings, pile.count)
            self.piles[key].holders += pile.holders
        for kept, more in ((self.gathered, later.gathered), (self.pooled, later.pooled)):
            for rule, items in more.items():
                kept.setdefault(rule, []).extend(items)
        self.is_incomplete |= later.is_incomplete
        self.fatal |= later.fatal
        self.fixes |= later.fixes
        self.crashes = later.crashes | self.crashes

    def _pile(self, rule: str, group: str | Habit | None) -> Pile:
        if (rule, group) not in self.piles:
            self.piles[rule, group] = Pile(self.quota.of(rule, group))
        return self.piles[rule, group]
