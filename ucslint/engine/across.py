"""The rules that look at all files of a run at once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from ucslint.config.selection import ActiveRule
from ucslint.engine.check import FileCheck, Outcome
from ucslint.engine.deferred import described_by_workers, where_accepted
from ucslint.engine.guesses import Described, surest
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import RULE_FAILURES, described_with_line
from ucslint.findings.finding import Finding
from ucslint.findings.results import FileResult
from ucslint.model.sentence import Deferred, storable
from ucslint.plugins.declaration import Remark

if TYPE_CHECKING:
    from ucslint.engine.workers import Workers


class _Yielded(NamedTuple):
    """What a rule has yielded, and why it stopped if it failed."""

    items: list[Finding | Deferred | Remark]
    failure: str | None


def check_across_files(
    session: Session, outcomes: Mapping[Target, Outcome], workers: "Workers | None" = None
) -> tuple[list[FileResult], list[str], list[str]]:
    """Return all results with those rules' findings added, their failures and their remarks."""
    targets = {t.path: t for t, (result, _) in outcomes.items() if result.status == "checked"}
    rules = _rules_across_files(session, targets)
    targets |= {storable(path): target for path, target in targets.items()}
    gathered: dict[str, dict[str, list[object]]] = {}
    for result, items in outcomes.values():
        for name in items if result.path in targets else ():
            gathered.setdefault(name, {})[result.path] = items[name]
    yielded: list[tuple[str, Finding | Deferred]] = []
    remarks: list[str] = []
    failures: dict[str, str] = {}
    jobs = workers.count if workers else 1
    for name, (own, failure) in _called(rules, gathered, targets, jobs).items():
        if failure is not None:
            failures[name] = failure
        for each in own:
            if isinstance(each, Remark):
                remarks.append(each.text)
            else:
                yielded.append((name, each))
    found: dict[str, list[tuple[str, Finding]]] = {}
    for name, finding in _findings(session, yielded, targets, failures, workers):
        found.setdefault(targets[finding.path or ""].path, []).append((name, finding))
    results = [
        _with_findings(FileCheck(session, target).open(), result, found[result.path])
        if result.path in found
        else result
        for target, (result, _) in outcomes.items()
    ]
    problems = [f"the rule {name} failed: {why}" for name, why in failures.items()]
    return results, problems, list(dict.fromkeys(remarks))


def _rules_across_files(session: Session, targets: Mapping[str, Target]) -> dict[str, ActiveRule]:
    """Each rule has the options of the first file, by path, for which it is on."""
    rule_sets = dict.fromkeys(session.rules_of(targets[path]) for path in sorted(targets))
    return {
        name: active
        for rule_set in reversed(rule_sets)
        for name, active in rule_set.by_name.items()
        if active.rule.across_files
    }


def _called(
    rules: Mapping[str, ActiveRule],
    gathered: Mapping[str, Mapping[str, list[object]]],
    targets: Mapping[str, Target],
    jobs: int,
) -> dict[str, _Yielded]:
    """What each rule yields, in the order of their names."""
    by_gatherer: dict[str, list[ActiveRule]] = {}
    for _, each in sorted(rules.items()):
        if each.rule.gatherer is not None and each.rule.gatherer.name in gathered:
            by_gatherer.setdefault(each.rule.gatherer.name, []).append(each)
    called: dict[str, _Yielded] = {}
    for name, own in by_gatherer.items():
        gatherer, names = own[0].rule.gatherer, [each.rule.name for each in own]
        assert gatherer is not None
        try:
            combined = gatherer.combine(gathered[name])
        except RULE_FAILURES as error:
            called |= dict.fromkeys(names, _Yielded([], described_with_line(error)))
            continue
        threads = min(jobs, gatherer._most_threads(combined))
        results = _in_threads(partial(_call, combined, targets), own, threads)
        called |= zip(names, results, strict=True)
    return dict(sorted(called.items()))


def _in_threads(
    call: Callable[[ActiveRule], _Yielded], rules: Sequence[ActiveRule], threads: int
) -> list[_Yielded]:
    if threads < 2:
        return list(map(call, rules))
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(threads)
    try:
        return list(pool.map(call, rules))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)  # Ctrl-C does not wait for a rule


def _call(combined: object, targets: Mapping[str, Target], active: ActiveRule) -> _Yielded:
    rule, _, arguments, _ = active
    items = []
    try:
        for each in rule.check(combined, *arguments):
            items.append(_valid(each, targets))
    except RULE_FAILURES as error:
        return _Yielded(items, described_with_line(error))
    return _Yielded(items, None)


def _valid(found: object, targets: Mapping[str, Target]) -> Finding | Deferred | Remark:
    if isinstance(found, Remark):
        return found
    if isinstance(found, Deferred) and all(each.path in targets for each in found.addresses):
        return found
    if isinstance(found, Finding) and found.path in targets:
        return found
    raise ValueError("a finding across files needs the path of a gathered file")


def _findings(
    session: Session,
    yielded: list[tuple[str, Finding | Deferred]],
    targets: Mapping[str, Target],
    failures: dict[str, str],
    workers: "Workers | None",
) -> list[tuple[str, Finding]]:
    ready = [(name, each) for name, each in yielded if isinstance(each, Finding)]
    deferred = [(name, each) for name, each in yielded if isinstance(each, Deferred)]
    findings = described_by_workers(session, [each for _, each in deferred], targets, workers)
    made = []
    for (name, each), finding in zip(deferred, findings, strict=True):
        if isinstance(finding, Finding):
            made.append(Described(name, finding, each))
        else:
            failures[name] = finding
    return ready + where_accepted(session, surest(made), targets)


def _with_findings(
    check: FileCheck, result: FileResult, found: list[tuple[str, Finding]]
) -> FileResult:
    if check.is_open:
        check.collector.records = result.records
        for name, finding in found:
            if name in check.rules.by_name and _is_in_change(check, finding):
                check.collector.add(name, finding)
        try:
            return check.with_findings(result)
        except OSError:
            pass
    return replace(result, status="failed", reason="the file changed while it was being checked")


def _is_in_change(check: FileCheck, finding: Finding) -> bool:
    """With `--since`, a guess counts only in a changed sentence.

    A new guess in another sentence only means that the change has shifted the corpus's statistics.
    """
    older = check.session.invocation.older
    if older is None or finding.certainty is None:
        return True
    file = older.get(check.target.absolute)
    return file is not None and any(finding.span.line in lines for lines in file.changed_lines)
