"""Checking one file."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ucslint.engine.calling import call_rules
from ucslint.engine.collector import Collector, Quota
from ucslint.engine.column_buffer import ColumnBuffer
from ucslint.engine.end_of_file import check_against, check_whole_file, damage_of
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import FileResult
from ucslint.formats import catalog
from ucslint.formats.reading import Companion, Part, Request, SharedModel, Summary
from ucslint.model.formats import UNKNOWN
from ucslint.model.text_block import TextBlock

# Checks the parts of a file in other processes, and yields what was found in each, in order.
PartChecker = Callable[["FileCheck", Iterable[Part]], Iterator[Collector]]


class Outcome(NamedTuple):
    """A file's result, and what it gathered for the rules that work across files."""

    result: FileResult
    gathered: Mapping[str, list[object]] = {}


class FileCheck:
    """The steps for an identified file: `open`, `read` and `finish`.

    Once a step has failed, the later ones do nothing, and `finish` returns the failure. For a file
    with companions, call `visit` with the model of all those files before `finish`.
    """

    def __init__(self, session: Session, target: Target, block_size: int | None = None) -> None:
        self.session = session
        self.target = target
        self.plan = session.plan(target.absolute)
        self.format = target.format
        self.summary: object = None
        self._block_size = session.invocation.block_size or block_size
        # The result of a file that was skipped, or on which a step has failed.
        self._unchecked: FileResult | None = None
        # The class of the companions' model, if a file that it needs is missing.
        self._incomplete_model: type | None = None

    @property
    def is_open(self) -> bool:
        return self._unchecked is None

    def open(self) -> "FileCheck":
        self._try(self._open)
        return self

    def read(
        self,
        buffer: ColumnBuffer,
        check_parts: PartChecker | None = None,
        earlier: Sequence[object] = (),
    ) -> None:
        """The buffer must be flushed before the check is finished."""
        self._try(lambda: self._read(buffer, check_parts, earlier))

    def visit(self, model: SharedModel) -> None:
        self._incomplete_model = None if model.is_whole else type(model)
        self._try(lambda: self.collector.visit(model, self.rules))

    def as_companion(self) -> Companion | None:
        if self.format is None or not self.is_open:
            return None
        return Companion(self.format.name, self.source, self.summary, self.plan.start_symbol)

    def finish(self) -> Outcome:
        self._try(self._finish)
        return self._outcome if self._unchecked is None else Outcome(self._unchecked)

    def with_findings(self, result: FileResult) -> FileResult:
        """Add what the collector holds to a result."""
        if self.collector.groups:
            from ucslint.engine.diagnostics import with_diagnostics

            result = with_diagnostics(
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

    def _try(self, step: Callable[[], None]) -> None:
        if not self.is_open:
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
        format = self._reported_format
        self._unchecked = FileResult(self.target.path, "failed", format, reason=reason)

    @property
    def _reported_format(self) -> str | None:
        return self.format.name if self.format and self.format != UNKNOWN else None

    def _open(self) -> None:
        session, target = self.session, self.target
        if target.verdict is not None:
            self._unchecked = result_of_verdict(target)
            return
        self.source = target.source(self.plan.encoding, self._block_size)
        self.rules = session.rules_of(target)
        self._known = session.known(target.absolute)
        known_rules = self._known.rules if self._known else frozenset()
        is_limited = session.invocation.since is not None and not session.rules_to_unfold(target)
        self.collector = Collector(Quota(session.cap, known_rules, limits_conventions=is_limited))

    def _read(
        self, buffer: ColumnBuffer, check_parts: PartChecker | None, earlier: Sequence[object]
    ) -> None:
        assert self.format is not None
        request = Request(self.format.name, self.rules.wanted, earlier)
        if TextBlock in request.wanted:
            self.source.on_block = lambda block: self.collector.visit(
                TextBlock(request.format, *block, self.source.blocks), self.rules
            )
        parts = self._parts(catalog.read(self.format, self.source, request), buffer)
        if check_parts is None:
            for part in parts:
                call_rules(part.read(), self.target.path, self.collector, self.rules, buffer)
        else:
            for found in check_parts(self, parts):
                self.collector.merge(found)
        self.source.on_block = None  # a reference cycle, which would keep the file in memory

    def _parts(self, events: Iterable[object], buffer: ColumnBuffer) -> Iterator[Part]:
        """Yield the reader's `Part` events, and handle all its other events here."""
        observe = (
            self.session.on_table_model if self.format and self.format.kind == "table" else None
        )
        for event in events:
            if type(event) is Part:
                yield event
            elif type(event) is Summary:
                self.summary = event.model
            else:
                if observe:
                    observe(self.target, event)
                call_rules((event,), self.target.path, self.collector, self.rules, buffer)

    def _finish(self) -> None:
        assert self.format is not None
        format, rules, differences = self.format.name, self.rules, None
        if damage := damage_of(self.source, format, self.collector, rules):
            if damage.voids_findings:
                self.collector = self.collector.emptied()
            self.collector.visit(damage, rules)
        else:
            check_whole_file(self.source, format, self.collector, rules)
            if self.plan.against:
                differences = check_against(self.session, self.target, self.collector, rules)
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
        result = self.with_findings(result)
        has_error = any(severity == "error" for _, severity in result.totals)
        if collector.unread and not has_error and not result.baselined:
            result = replace(result, complete=False)  # the rule that reports unread records is off
        if collector.fixes and damage is None:
            # Sorting by rule name adds a final newline before line ends are converted.
            fixes = sorted(collector.fixes, key=collector.fixes.__getitem__)
            result = replace(result, _fixes=tuple(fixes))
        gathered = collector.for_other_files(is_whole=damage is None)
        self._outcome = Outcome(self._with_mended(result), gathered)

    def _with_mended(self, result: FileResult) -> FileResult:
        """Count the known faults that are gone, for the rules that could not have missed them."""
        known, invocation, rules = self._known, self.session.invocation, self.rules.by_name
        if known and invocation.older is not None:
            result = replace(result, _unmet=tuple(known.unmet(in_part=True)))
        if not result.complete or (not known and invocation.use_baseline):
            return result
        across = frozenset(name for name, active in rules.items() if active.rule.across_files)
        conclusive = frozenset(
            name
            for name, active in rules.items()
            if name not in across
            and active.severity != "note"
            and active.rule.on is not self._incomplete_model
        )
        mended = known.left(conclusive) if known else 0
        return replace(result, mended=mended, _conclusive=conclusive, _across_files=across)


def check_together(
    checks: Sequence[FileCheck], check_parts: PartChecker | None = None
) -> list[Outcome]:
    """Read some opened files that have no companions, and finish them."""
    buffer = ColumnBuffer()
    for check in checks:
        check.read(buffer, check_parts)
    buffer.flush()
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
