"""Making findings of what rules across files have deferred, by reading those sentences again."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pickle import PickleError
from typing import TYPE_CHECKING

from ucslint.engine.excerpts import details
from ucslint.engine.sentences import sentences_at
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import RULE_FAILURES, described_with_line
from ucslint.findings.finding import Finding
from ucslint.model.sentence import Address, Deferred, Sentence

if TYPE_CHECKING:
    from ucslint.engine.workers import Workers

_WORTH_WORKERS = 200


def described(
    session: Session, deferred: Sequence[Deferred], targets: Mapping[str, Target]
) -> list[Finding | str]:
    """The finding of each, or else why there is none."""
    sentences = _read_again(session, (a for each in deferred for a in each.addresses), targets)
    found: list[Finding | str] = []
    for each in deferred:
        if not all(address in sentences for address in each.addresses):
            found.append("a file changed while it was being checked")
            continue
        try:
            finding = each.describe(*map(sentences.get, each.addresses))
            found.append(replace(finding, path=each.addresses[0].path))
        except RULE_FAILURES as error:
            found.append(described_with_line(error))
    return found


def described_by_workers(
    session: Session,
    deferred: Sequence[Deferred],
    targets: Mapping[str, Target],
    workers: "Workers | None",
) -> list[Finding | str]:
    """Like `described`. Each worker gets the findings of some files."""
    if workers is None or len(deferred) < _WORTH_WORKERS:
        return described(session, deferred, targets)
    order = sorted(range(len(deferred)), key=lambda number: deferred[number].addresses[0])
    size = -(-len(order) // workers.count)
    shares = [
        [replace(deferred[number], _alternatives=()) for number in order[start : start + size]]
        for start in range(0, len(order), size)
    ]
    futures = [workers.describe(share, targets) for share in shares]
    found: list[Finding | str] = []
    for share, future in zip(shares, futures, strict=True):
        try:
            found += workers.result(future)
        except (OSError, PickleError, AttributeError, TypeError):
            # The worker is gone, or a plug-in's function cannot be sent to another process.
            found += described(session, share, targets)
    by_number = dict(zip(order, found, strict=True))
    return [by_number[number] for number in range(len(deferred))]


def where_accepted(
    session: Session, found: Sequence[tuple[str, Finding, Deferred]], targets: Mapping[str, Target]
) -> list[tuple[str, Finding]]:
    """Each finding, or instead the first of its alternatives that a baseline records.

    Which copy of a repeated sentence gets the finding depends on the order of the copies, while a
    baseline records one place.
    """

    def is_accepted(rule: str, finding: Finding) -> bool:
        target = targets[finding.path or ""]
        plan = session.plan(target.absolute)
        if not (baseline := session.baseline(plan.baseline)):
            return False
        (detail,) = details([(finding, 1)], target.source(plan.encoding), {})
        return baseline.known(target.absolute).excuses(rule, detail)

    def has_entries(rule: str, deferred: Deferred) -> bool:
        absolute = targets[deferred.addresses[0].path].absolute
        baseline = session.baseline(session.plan(absolute).baseline)
        return baseline is not None and rule in baseline.known(absolute).rules

    chosen = [(rule, finding) for rule, finding, _ in found]
    others = [
        (number, other)
        for number, (rule, _, deferred) in enumerate(found)
        for other in deferred._alternatives
        if has_entries(rule, other)
    ]
    findings = described(session, [other for _, other in others], targets)
    for (number, _), other in zip(others, findings, strict=True):
        rule, finding = chosen[number]
        if (
            isinstance(other, Finding)
            and is_accepted(rule, other)
            and not is_accepted(rule, finding)
        ):
            chosen[number] = rule, other
    return chosen


def _read_again(
    session: Session, addresses: Iterable[Address], targets: Mapping[str, Target]
) -> dict[Address, Sentence]:
    starts: dict[str, set[tuple[int, int]]] = {}
    for path, line, column in addresses:
        starts.setdefault(path, set()).add((line, column))
    sentences = {}
    for path, wanted in starts.items():
        try:
            for sentence in sentences_at(session, targets[path], wanted):
                sentences[Address(path, sentence.span.line, sentence.span.column)] = sentence
        except OSError:
            continue  # each finding that needs the file reports this
    return sentences
