"""Leaving out the findings that a baseline records, or that are older than a change."""

from collections.abc import Sequence
from dataclasses import replace

from ucslint.engine.excerpts import Describer, group_of
from ucslint.findings.conventions import Habit
from ucslint.findings.finding import Finding
from ucslint.storage.known import Known


def new_findings(
    known: Known,
    describer: Describer,
    rule: str,
    findings: Sequence[Finding],
    key: str | Habit | None,
    *,
    is_convention: bool,
) -> tuple[list[Finding], int]:
    """The findings that are not known, and the number of entries that excused the others.

    A finding is known by its own line, by its message in a record that was edited, or as part of a
    folded finding that has not spread.
    """
    own = zip(findings, describer.of_each(rule, findings), strict=True)
    unknown = [(finding, detail) for finding, detail in own if not known.excuses(rule, detail)]
    new = [finding for finding, detail in unknown if not known.excuses_moved(rule, detail)]
    excused = len(findings) - len(new)
    groups: dict[str | None, list[Finding]] = {}
    for each in new:
        groups.setdefault(group_of(each, key), []).append(each)
    known_groups = {
        name
        for name, some in groups.items()
        if name is not None
        and is_known_group(known, describer, rule, some[0], len(some), key, is_convention)
    }
    new = [each for each in new if group_of(each, key) not in known_groups]
    return new, excused + len(known_groups)


def is_known_group(
    known: Known,
    describer: Describer,
    rule: str,
    first: Finding,
    count: int,
    key: str | Habit | None,
    is_convention: bool,
) -> bool:
    """Whether `count` like findings are known as one folded finding."""
    (detail,) = describer.details([(rule, replace(first, group=group_of(first, key)), count)])
    return known.excuses(rule, detail._replace(is_convention=is_convention))
