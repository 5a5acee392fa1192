"""Learning the lists of labels."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS
from ucslint.model.inventory import LISTS
from ucslint.model.name_counts import LabelUse, NameCounts, cached_names_in, counts_by_kind
from ucslint.model.typos import find_typos
from ucslint.schema.parts import parts_of
from ucslint.schema.roots import root_sections
from ucslint.schema.sections import LeftOut, Ranked, Section
from ucslint.schema.survey import Survey, summed

_RARE = 2


def label_sections(survey: Survey) -> Iterator[Section]:
    """The inventory of each part of the corpus, and its root."""
    formats = survey.formats
    counts = _counts_by_file(survey.uses)
    labelled = {
        path for path, name in formats.items() if name in (*TREE_FORMATS, *DEPENDENCY_FORMATS)
    }
    fragments = {path for path in labelled if formats[path].endswith("fragments")}
    for family in (TREE_FORMATS, DEPENDENCY_FORMATS):
        for files in parts_of({p: each for p, each in counts.items() if formats.get(p) in family}):
            others = (counts.keys() | fragments) - set(files)
            section = _section(survey, files, others, has_functions=family is TREE_FORMATS)
            yield section
            if family is TREE_FORMATS:
                yield from root_sections(survey, files, {each.name for each in section.left_out})


def _counts_by_file(uses: pl.DataFrame) -> dict[str, dict[str, Counter[str]]]:
    counts: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for path, role, label, function, count in summed(uses, "path", "role", "label", "function"):
        for kind, name in cached_names_in(role, label, function):
            counts[path][kind][name] += count
    return counts


def _section(survey: Survey, files: list[str], others: set[str], *, has_functions: bool) -> Section:
    is_ours = pl.col("path").is_in(files)
    uses = _label_uses(survey.uses.filter(is_ours))
    elsewhere = _label_uses(survey.uses.filter(~is_ours).with_columns(witness=0))
    typos = find_typos(uses, declared=survey.declared, elsewhere=elsewhere)
    mistyped = {(each.kind, each.name) for each in typos}
    counts = counts_by_kind(uses)
    if has_functions:
        counts.setdefault("function", NameCounts())
    lists: dict[str, object] = {}
    remarks: dict[str, str] = {}
    opened: dict[str, str | int] = {}
    for kind, key in ((kind, key) for kind, key in LISTS.items() if kind in counts):
        how, size = counts[kind].openness, len(counts[kind].times)
        if how == 0:
            remarks[key] = f"The {size:,} {key} are too many to list."
            continue
        if how is not None:
            opened[key] = how
            part = "pieces" if how == "pieces" else "beginnings"
            remarks[key] = f"The {size:,} {key} are an open set, so these are only their {part}."
        times = counts[kind].closed.times
        lists[key] = _ranked({name: n for name, n in times.items() if (kind, name) not in mistyped})
    settings = lists | {"open": opened} if opened else lists
    left_out = [LeftOut(each.kind, each.name, each.times, each.meant) for each in typos]
    return Section(files, others, "policy/label-inventory", settings, remarks, left_out)


def _label_uses(uses: pl.DataFrame) -> Sequence[LabelUse]:
    return list(summed(uses, "role", "label", "function", "witness"))


def _ranked(counts: Mapping[str, int]) -> Ranked:
    """In a corpus so small that most labels are rare, none is set apart."""
    rare = sorted(name for name, count in counts.items() if count <= _RARE)
    if 50 * sum(map(counts.__getitem__, rare)) > sum(counts.values()):
        return Ranked(list(counts))
    return Ranked([name for name, count in counts.items() if count > _RARE], rare)
