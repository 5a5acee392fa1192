"""Reporting a fault of a whole file or column once, with its count."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from ucslint.findings.conventions import is_throughout
from ucslint.findings.finding import Finding


@dataclass(frozen=True)
class Group:
    """The findings of one rule in one file that share a `group`."""

    first: Finding
    count: int
    records: int
    tally: Mapping[str, int]

    @property
    def throughout(self) -> bool:
        """Whether the fault is one of the whole file: most records have it."""
        return is_throughout(self.count, self.count, self.records)


Fold = Callable[[Group], Finding | None]


def once(group: Group) -> Finding:
    """Always report the group as one finding."""
    if group.count == 1:
        return group.first
    return replace(
        group.first, message=f"{group.first.message} ({group.count:,} times in this file)"
    )


def throughout(group: Group) -> Finding | None:
    """Report the group as one finding if most records have the fault, and one by one if not."""
    return once(group) if group.throughout else None
