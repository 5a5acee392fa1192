"""Checking one file."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from ucslint.engine.collector import Collector, Quota
from ucslint.engine.plan import RuleSet
from ucslint.engine.pool import Pool
from ucslint.engine.session import SAME_SENTENCES, Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.conventions import is_convention
from ucslint.findings.finding import Habit
from ucslint.findings.results import ANNOTATION, FileResult
from ucslint.formats import catalog
from ucslint.formats.reading import Companion, Part, Request, SharedModel, Summary
from ucslint.model.dependency import DependencySentence
from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS, XML_FORMATS, Damage
from ucslint.model.formats import UNKNOWN
from ucslint.model.passage import Passage
from ucslint.source.damage import no_records

if TYPE_CHECKING:
    from ucslint.model.change import Differences

_SENTENCES_AT_A_TIME = 16
_LONG_SENTENCE = 1000  # in words; such a one is not kept waiting, to spare memory

# Reads the parts of a file elsewhere, and yields what was found in each, in order.
Farm = Callable[["FileCheck", Iterable[Part]], Iterator[Collector]]


class Outcome(NamedTuple):
    """A file's result, and what it gathered for the rules that work across files."""

    result: FileResult
    gathered: Mapping[str, list[object]] = {}


class FileCheck:
    """The steps for an identified file: `open`, `read`, `finish`. A step that fails ends them.

    Between the last two, a file with companions is shown the model that they make together.
    """

    def __init__(self, session: Session, target: Target, block_size: int | None = None) -> None:
        self.session = session
        self.target = target
        self.plan = session.plan(target.absolute)
        self.format = target.format
        self.summary: object = None
        self._block_size = session.invocation.block_size or block_size
        self._early: FileResult | None = None
        self._lacking: type | None = None

    @property
    def alive(self) -> bool:
        return self._early is None

    def open(self) -> "FileCheck":
        self._guard(self._open)
        return self

    def read(self, pool: Pool, farm: Farm | None = None, earlier: Sequence[object] = ()) -> None:
        """The pool must be drained before the check is finished."""
        self._guard(lambda: self._read(pool, farm, earlier))

    def visit(self, model: SharedModel) -> None:
        self._lacking = None if model.is_whole else type(model)
        self._guard(lambda: self.collector.visit(model, self.rules))

    def member(self) -> Companion | None:
        if self.format is None or not self.alive:
            return None
        return Companion(self.format.name, self.source, self.summary, self.plan.start_symbol)

    def finish(self) -> Outcome:
        self._guard(self._finish)
        return self._outcome if self._early is None else Outcome(self._early)

    def settle(self, result: FileResult) -> FileResult:
        """Add what the collector holds to a result."""
        if self.collector.piles:
            from ucslint.engine.settle import settle

            result = settle(
                result,
                self.collector,
                self.rules,
                self.source,
                self._known,
                notes=bool(self.session.settings.notes),
                unfold=self.session.rules_to_unfold(self.target),
                unfold_faults=self.session.invocation.unfold_faults,
            )
        if crashes := self.collector.crashes:
            reason = "; ".join(
                f"the rule {name} failed: {crashes[name]}" for name in sorted(crashes)
            )
            return replace(result, status="failed", reason=reason, complete=False)
        return result

    def _guard(self, step: Callable[[], None]) -> None:
        if self._early is not None:
            return
        try:
            step()
        except UsageError:
            raise
        except OSError as error:
            self._fail(reason_of(error))
        except MemoryError:
            self._fail("out of memory")
        except Exception as error:
            self._fail(f"internal error, please report it: {type(error).__name__}: {error}")

    def _fail(self, reason: str) -> None:
        self._early = FileResult(self.target.path, "failed", self._reported_format, reason=reason)

    @property
    def _reported_format(self) -> str | None:
        return self.format.name if self.format and self.format != UNKNOWN else None

    def _open(self) -> None:
        if self.target.verdict is not None:
            self._early = result_of_verdict(self.target)
            return
        self.source = self.target.source(self.plan.encoding, self._block_size)
        self.rules = self.session.rules_of(self.target)
        self._known = self.session.known(self.target.absolute)
        baselined = self._known.rules if self._known else frozenset()
        is_change = self.session.invocation.since is not None
        is_folded = not self.session.rules_to_unfold(self.target)
        self.collector = Collector(Quota(self.session.cap, baselined, is_change and is_folded))

    def _read(self, pool: Pool, farm: Farm | None, earlier: Sequence[object]) -> None:
        assert self.format is not None
        request = Request(self.format.name, self.rules.wanted, earlier)
        if Passage in request.wanted:
            self.source.on_block = lambda block: self.collector.visit(
                Passage(request.format, *block, self.source.blocks), self.rules
            )
        parts = self._parts(catalog.read(self.format, self.source, request), pool)
        if farm is None:
            for part in parts:
                show(part.read(), self.target.path, self.collector, self.rules, pool)
        else:
            for found in farm(self, parts):
                self.collector.merge(found)
        self.source.on_block = None  # a cycle, which would keep the file in memory

    def _parts(self, events: Iterable[object], pool: Pool) -> Iterator[Part]:
        for event in events:
            if type(event) is Part:
                yield event
            elif type(event) is Summary:
                self.summary = event.model
            else:
                show((event,), self.target.path, self.collector, self.rules, pool)

    def _finish(self) -> None:
        assert self.format is not None
        damage, differences = self.source.damage or self._lack_of_records(), None
        if damage is not None:
            if damage.voids_findings:
                self.collector = self.collector.emptied()
            self.collector.visit(damage, self.rules)
        else:
            for active in self.rules.concluding:
                self.collector.conclude(active)
            if text := self.source.text(self.format.name, has_unread=self.collector.unread > 0):
                self.collector.visit(text, self.rules)
            if self.plan.against and SAME_SENTENCES in self.rules.by_name:
                self._compare()
            if self.plan.against and self.session.invocation.since is None:
                differences = self._compare_annotation()
        collector = self.collector
        result = FileResult(
            self.target.path,
            "checked",
            self._reported_format,
            collector.records,
            complete=damage is None and not collector.is_incomplete,
            _fail_on=self.plan.fail_on,
        )
        if differences is not None:
            result = replace(result, _changes=differences.totals, _agreement=differences.agreement)
        result = self.settle(result)
        has_error = any(severity == "error" for _, severity in result.totals)
        if collector.unread and not has_error and not result.baselined:
            result = replace(result, complete=False)  # the rule that would say so is off
        if result.complete and (self._known or not self.session.invocation.use_baseline):
            rules = self._conclusive()
            mended = self._known.left(rules) if self._known else 0
            across = frozenset(
                name for name, active in self.rules.by_name.items() if active.rule.across_files
            )
            result = replace(result, mended=mended, _conclusive=rules, _across_files=across)
        if self._known and self.session.invocation.older is not None:
            result = replace(result, _unmet=tuple(self._known.unmet(in_part=True)))
        if collector.fixes and damage is None:
            # By rule name, which has a final newline added before line ends are converted.
            fixes = sorted(collector.fixes, key=collector.fixes.__getitem__)
            result = replace(result, _fixes=tuple(fixes))
        self._outcome = Outcome(result, collector.for_other_files(is_whole=damage is None))

    def _lack_of_records(self) -> Damage | None:
        """A treebank of nothing but comments or a header is empty, unless an error says more."""
        assert self.format is not None
        # XML has a rule for this, since the sentences of a document may be in other files.
        is_treebank = self.format.name in (*TREE_FORMATS, *DEPENDENCY_FORMATS)
        if self.collector.records or not is_treebank or self.format.name in XML_FORMATS:
            return None
        has_error = any(
            self.rules.by_name[rule].severity == "error"
            and not (isinstance(key, Habit) and is_convention(key))
            for rule, key in self.collector.piles
        )
        return None if has_error else no_records()

    def _compare(self) -> None:
        from ucslint.engine.agreement.counterpart import compare

        most = self.collector.quota.of(SAME_SENTENCES)
        for disagreement in compare(self.session, self.target, most):
            self.collector.visit(disagreement, self.rules)

    def _compare_annotation(self) -> "Differences | None":
        if ANNOTATION not in self.rules.by_name:
            return None
        from ucslint.engine.change.against import differences_from_counterpart

        differences = differences_from_counterpart(self.session, self.target)
        self.collector.visit(differences, self.rules)
        return differences

    def _conclusive(self) -> frozenset[str]:
        """A rule that needs other files, or only gives notes, may miss a fault that is there."""
        return frozenset(
            name
            for name, (rule, severity, _, _) in self.rules.by_name.items()
            if not rule.across_files and severity != "note" and rule.on is not self._lacking
        )


def show(
    models: Iterable[object], path: str, collector: Collector, rules: RuleSet, pool: Pool
) -> None:
    """Show models to the rules, and later as columns if a rule wants those.

    Dependency sentences have dozens of rules, so they are shown a few at a time.
    """
    waiting: list[DependencySentence] = []
    for model in models:
        if isinstance(model, DependencySentence):
            waiting.append(model)
            if len(waiting) == _SENTENCES_AT_A_TIME or model.length > _LONG_SENTENCE:
                collector.visit_all(waiting, rules)
                waiting = []
        else:
            collector.visit(model, rules)
        if rules.on_columns:
            pool.offer(model, path, collector, rules)
    if waiting:
        collector.visit_all(waiting, rules)


def check_together(checks: Sequence[FileCheck], farm: Farm | None = None) -> list[Outcome]:
    """Read some opened files that have no companions, and finish them."""
    pool = Pool()
    for check in checks:
        check.read(pool, farm)
    pool.drain()
    return [check.finish() for check in checks]


def result_of_verdict(target: Target) -> FileResult:
    assert target.verdict is not None
    status, reason = target.verdict
    return FileResult(
        target.path,
        "skipped" if status == "skipped" else "failed",
        reason=reason,
        _looks_like_corpus=target.looks_like_corpus,
    )
