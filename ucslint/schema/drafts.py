"""Finding draft files, so that their labels stay out of the lists learnt for the corpus."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

from ucslint.model.labels.published_labels import published_set
from ucslint.schema.globs import suffix_of
from ucslint.schema.parts import Counts

_DRAFT_FOLDER = re.compile(
    r"(drafts?|not[-_]to[-_]release|unfinished|wip|todo|te?mp|scratch|backups?|old|obsolete)", re.I
)
_DRAFT_FILE = re.compile(r"(?<![a-z])(draft|unfinished|wip|tmp|backup|bak)(?![a-z])", re.I)
_INNER_SIGN = re.compile(r"(?<=\w)\W(?=\w)")
# Files count as drafts if at least this many labels occur only in them, with at least this many
# uses, and this many times more often than chance would explain.
_FEWEST_OWN_NAMES = 3
_FEWEST_OWN_USES = 10
_TIMES_CHANCE = 20


def named_as_drafts(paths: Collection[str]) -> set[str]:
    """The files whose name or folder calls them drafts, unless that holds for all."""
    named = {
        path
        for path, (*folders, name) in _below_common_folder(paths).items()
        if any(map(_DRAFT_FOLDER.fullmatch, folders)) or _DRAFT_FILE.search(name)
    }
    return named if len(named) < len(paths) else set()


def drafts_among(counts: Mapping[str, Counts]) -> set[str]:
    """The files that are named as drafts, and those with a set of labels of their own.

    The latter may be one file, a folder or the files with one suffix.
    """
    drafts = named_as_drafts(counts.keys())
    groups: dict[object, list[str]] = defaultdict(list)
    for path, names in _below_common_folder(counts.keys() - drafts).items():
        for key in (*(names[: depth + 1] for depth in range(len(names))), suffix_of(path)):
            groups[key].append(path)
    unnamed = counts.keys() - drafts
    for kind in {kind for each in counts.values() for kind in each}:
        by_file = {path: counts[path].get(kind, Counter()) for path in unnamed}
        drafts = drafts.union(*_with_own_labels(kind, by_file, groups.values()))
    return drafts if len(drafts) < len(counts) else set()


def _below_common_folder(paths: Collection[str]) -> dict[str, tuple[str, ...]]:
    """The folders and the name of each file, without the folders that all share."""
    folders = [os.path.abspath(os.path.dirname(path)) for path in paths]
    top = os.path.commonpath(folders) if folders else os.curdir
    return {path: tuple(os.path.relpath(path, top).split(os.sep)) for path in paths}


def _with_own_labels(
    kind: str, by_file: Mapping[str, Counter[str]], groups: Iterable[list[str]]
) -> Iterator[list[str]]:
    """The small groups with labels that occur nowhere else, not even in a published tag set."""
    everywhere = _summed(by_file.values())
    published, total = published_set(kind, everywhere).of_any_set, everywhere.total()
    singletons = sum(times == 1 for times in everywhere.values())
    signs = _punctuation(everywhere)
    for paths in groups:
        own = _summed(by_file[path] for path in paths)
        alone = {
            name: n for name, n in own.items() if n == everywhere[name] and name not in published
        }
        size = own.total()
        if not alone or 2 * size >= total:
            continue
        # Good-Turing estimate: new labels are about as frequent as labels that were seen once.
        others_once = singletons - sum(times == 1 for times in alone.values())
        by_chance = size * (1 + others_once) / (total - size)
        is_many = sum(alone.values()) >= max(_FEWEST_OWN_USES, _TIMES_CHANCE * by_chance)
        # A notation of their own shows in punctuation that no other label has, as in `conj>nsubj`.
        has_notation = any(n == signs[sign] > 2 for sign, n in _punctuation(alone).items())
        if has_notation or (is_many and len(alone) >= _FEWEST_OWN_NAMES):
            yield paths


def _punctuation(times: Mapping[str, int]) -> Counter[str]:
    """How often each sign stands between the letters of a label."""
    return _summed(Counter(dict.fromkeys(_INNER_SIGN.findall(n), times[n])) for n in times)


def _summed(counts: Iterable[Counter[str]]) -> Counter[str]:
    total: Counter[str] = Counter()
    for each in counts:
        total.update(each)
    return total
