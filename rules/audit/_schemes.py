"""Grouping the files of a run by annotation scheme, so that each scheme is judged separately."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ._summary import Summary

_LEAST_SHARED = 0.7
# A file with fewer nodes is too small to show its scheme, and joins the largest group.
_FEWEST_NODES = 30


class _Scheme(NamedTuple):
    paths: list[str]
    labels: Counter[str]


def schemes(summaries: Sequence[Summary]) -> list[list[str]]:
    """The paths of each scheme. A file joins the largest group that has most of its labels."""
    labels: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for summary in summaries:
        for path, label, count in summary.labels.iter_rows():
            labels[path][label] += count
    merged, count = [_Scheme([path], own) for path, own in labels.items()], None
    while len(merged) != count:
        merged, count = _merged(merged), len(merged)
    return [group.paths for group in merged]


def _merged(groups: list[_Scheme]) -> list[_Scheme]:
    merged: list[_Scheme] = []
    for group in sorted(groups, key=lambda group: (-group.labels.total(), group.paths[0])):
        size = group.labels.total()
        for other in merged:
            shared = sum(count for label, count in group.labels.items() if label in other.labels)
            if shared >= _LEAST_SHARED * size or size < _FEWEST_NODES:
                other.paths.extend(group.paths)
                other.labels.update(group.labels)
                break
        else:
            merged.append(group)
    return merged
