"""Sorting the files of a corpus into the parts that follow one scheme."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ucslint.schema.globs import suffix_of

# A file follows another scheme if it has at least this many new labels of one kind, and they make
# up at least this share of its uses.
_FEWEST_NEW_NAMES = 5
_LEAST_NEW_SHARE = 0.2
_MOST_PARTS = 50

# How often each name occurs, by kind.
Counts = Mapping[str, Counter[str]]


@dataclass
class _Part:
    """Some files with their counts. `totals` and `singletons` are by kind of label."""

    files: list[str] = field(default_factory=list)
    counts: dict[str, Counter[str]] = field(default_factory=dict)
    totals: Counter[str] = field(default_factory=Counter)
    singletons: Counter[str] = field(default_factory=Counter)

    def add(self, files: Iterable[str], counts: Counts) -> "_Part":
        self.files += files
        for kind, names in counts.items():
            own = self.counts.setdefault(kind, Counter())
            for name, count in names.items():
                self.singletons[kind] += (own[name] + count == 1) - (own[name] == 1)
                own[name] += count
            self.totals[kind] += names.total()
        return self

    def distance(self, other: "_Part") -> float:
        """The share of another part's labels that is new here, beyond what is to be expected."""
        shares = [0.0]
        for kind in self.counts.keys() & other.counts.keys():
            new = [n for name, n in other.counts[kind].items() if name not in self.counts[kind]]
            if len(new) >= min(_FEWEST_NEW_NAMES, max(len(other.counts[kind]), 3)):
                expected = self.singletons[kind] / self.totals[kind]
                shares.append(sum(new) / other.totals[kind] - min(2 * expected, 0.5))
        return max(shares)


def parts_of(counts: Mapping[str, Counts]) -> list[list[str]]:
    """Group files by scheme. One file says little, so those with one folder and suffix go first."""
    folders: dict[tuple[str, str], list[_Part]] = {}
    for path in sorted(counts):
        key = os.path.dirname(path), suffix_of(path)
        folders.setdefault(key, []).append(_Part().add([path], counts[path]))
    parts = [part for files in folders.values() for part in _merged(files)]
    return [part.files for part in _merged(parts)]


def _merged(parts: list[_Part]) -> list[_Part]:
    """Merge similar parts repeatedly, since a part that has grown may resemble further ones."""
    while True:
        merged: list[_Part] = []
        for part in sorted(parts, key=lambda part: -part.totals.total()):
            distances = [each.distance(part) for each in merged]
            least = min(distances, default=1.0)
            if least < _LEAST_NEW_SHARE or len(merged) == _MOST_PARTS:
                merged[distances.index(least)].add(part.files, part.counts)
            else:
                merged.append(part)
        if len(merged) == len(parts):
            return merged
        parts = merged
