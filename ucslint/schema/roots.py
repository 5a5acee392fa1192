"""Learning what stands at the top of the trees."""

import os
from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

import polars as pl

from ucslint.model.labels import split_label
from ucslint.schema.sections import Section
from ucslint.schema.survey import Survey, summed

_RULE = "policy/root-label"
_NEARLY_ALL = 0.9
# A file with this many trees is judged alone. Smaller ones are judged together with their folder.
_ENOUGH_TREES = 10
# Root categories are listed only if there are at least this many trees per category that was seen
# once. Otherwise the next file would probably bring a new category.
_TREES_PER_SINGLETON = 200


class _Root(NamedTuple):
    label: str
    category: str


def root_sections(survey: Survey, files: list[str], left_out: Collection[str]) -> Iterator[Section]:
    """A start symbol for the files that have one, and the root categories of the others."""
    trees, is_ours = set(survey.roots["path"].unique()), pl.col("path").is_in(files)
    groups = _file_groups(survey, survey.roots.filter(is_ours))
    anywhere, on_top = (_by_category(each.filter(is_ours)) for each in (survey.uses, survey.roots))
    # A start symbol is the root of nearly all trees of some group, and hardly ever an inner node.
    symbols = {
        top
        for _, tops in groups
        for top, count in tops.items()
        if count >= _NEARLY_ALL * tops.total()
        and on_top[top.category] >= _NEARLY_ALL * anywhere[top.category]
        and top.label == top.category
        and top.label not in left_out
    }
    by_symbol: dict[str, set[str]] = {}
    rest: set[str] = set()
    categories: Counter[str] = Counter()
    for paths, tops in groups:
        usual = max(tops, key=tops.__getitem__)
        if usual in symbols and 2 * tops[usual] > tops.total():
            by_symbol.setdefault(usual.label, set()).update(paths)
        else:
            rest |= paths
            for top, count in tops.items():
                categories[top.category] += count
    for label, paths in sorted(by_symbol.items()):
        yield Section(paths, trees - paths, _RULE, {"label": label})
    singletons = sum(count == 1 and name not in left_out for name, count in categories.items())
    if categories.total() >= _TREES_PER_SINGLETON * max(singletons, 0.5):
        names = sorted(categories.keys() - left_out, key=lambda name: (-categories[name], name))
        yield Section(rest, trees - rest, _RULE, {"categories": names})


def _file_groups(survey: Survey, roots: pl.DataFrame) -> list[tuple[set[str], Counter[_Root]]]:
    """The files that are judged together, with the count of each of their roots."""
    sizes = dict(summed(roots, "path"))
    groups: dict[tuple[str, str], tuple[set[str], Counter[_Root]]] = {}
    for path, label, function, count in summed(roots, "path", "label", "function"):
        format = survey.formats.get(path, "export")
        if format != "export":  # export files do not write their root
            place = path if sizes[path] >= _ENOUGH_TREES else os.path.dirname(path)
            paths, tops = groups.setdefault((place, format), (set(), Counter()))
            paths.add(path)
            tops[_Root(label, _category(label, function))] += count
    return list(groups.values())


def _by_category(uses: pl.DataFrame) -> Counter[str]:
    counts: Counter[str] = Counter()
    for label, function, count in summed(uses, "label", "function"):
        counts[_category(label, function)] += count
    return counts


def _category(label: str, function: str | None) -> str:
    return split_label(label).category if function is None else label
