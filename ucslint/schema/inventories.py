"""Learning the lists of labels."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS
from ucslint.model.labels.inventory import LISTS
from ucslint.model.labels.name_counts import LabelUse, NameCounts, cached_names_in, counts_by_kind
from ucslint.model.labels.typos import find_typos
from ucslint.schema.drafts import drafts_among
from ucslint.schema.features import column_sections, feature_sections
from ucslint.schema.parts import parts_of
from ucslint.schema.roots import root_sections
from ucslint.schema.sections import LeftOut, Ranked, Section, ranked
from ucslint.schema.survey import Survey, summed


class _Scheme(NamedTuple):
    """The `files` that share lists of labels. Their `drafts` may have more labels than the rest."""

    files: list[str]
    drafts: set[str]
    is_dependency: bool


def _schemes(survey: Survey) -> list[_Scheme]:
    counts = _counts_by_file(survey.uses)
    labelled = {*counts, *survey.columns["path"].unique()}
    schemes = []
    for family in (TREE_FORMATS, DEPENDENCY_FORMATS):
        # A file without labels joins its neighbours, so that their schema covers its later labels.
        own = {
            path: counts.get(path, {})
            for path, format in survey.formats.items()
            if format in family and not format.endswith("fragments")
        }
        for files in parts_of(own) if labelled & own.keys() else ():
            drafts = drafts_among({path: own[path] for path in files})
            schemes.append(_Scheme(files, drafts, family is DEPENDENCY_FORMATS))
    return schemes


def label_sections(survey: Survey) -> Iterator[Section]:
    """The lists of each scheme, then those of its drafts where they differ, and its roots."""
    # Fragments are made by a program, so they are neither learnt from nor held to a schema.
    fragments = {path for path, format in survey.formats.items() if format.endswith("fragments")}
    schemes = _schemes(survey)
    everything = fragments.union(*(each.files for each in schemes))
    for scheme in schemes:
        others = everything - set(scheme.files)
        finished = [path for path in scheme.files if path not in scheme.drafts]
        sections = list(_lists(survey, finished, others, scheme))
        yield from (replace(each, files=scheme.files) for each in sections)
        if scheme.drafts:
            with_drafts = _lists(survey, scheme.files, others, scheme)
            yield from _for_drafts(with_drafts, sections, scheme.drafts, everything)
        if not scheme.is_dependency:
            left_out = {each.name for each in sections[0].left_out}
            yield from root_sections(survey, scheme.files, left_out)


def _lists(
    survey: Survey, files: list[str], others: set[str], scheme: _Scheme
) -> Iterator[Section]:
    labels = _labels(survey, files, others, has_functions=not scheme.is_dependency)
    if labels.settings or labels.remarks:
        yield labels
    if scheme.is_dependency:
        wrong_tags = {each.name for each in labels.left_out if each.kind == "tag"}
        yield from feature_sections(survey, files, others, wrong_tags)
        yield from column_sections(survey, files, others)


def _for_drafts(
    with_drafts: Iterable[Section], without: Sequence[Section], drafts: set[str], files: set[str]
) -> Iterator[Section]:
    """Overrides with those lists to which the drafts add something."""
    usual = {each.rule: each for each in without}
    for section in with_drafts:
        old = usual.get(section.rule, Section((), (), None, {}))
        settings = {
            key: value
            for key, value in section.settings.items()
            if _names(value) - _names(old.settings.get(key))
        }
        known = {(each.kind, each.name) for each in old.left_out}
        left_out = [each for each in section.left_out if (each.kind, each.name) not in known]
        # An override's `open` replaces the whole table, so all lists must go with it.
        if "open" in section.settings.keys() | old.settings.keys():
            settings = {"open": {}, **section.settings} if settings else {}
        if settings or left_out:
            remarks = {"": "These files have labels that no others have, as drafts do."}
            yield Section(drafts, files - drafts, section.rule, settings, remarks, left_out)


def _names(setting: object) -> set[object]:
    """All that a list, or a table of lists, allows."""
    if isinstance(setting, Mapping):
        return {(key, name) for key, each in setting.items() for name in (None, *_names(each))}
    if isinstance(setting, Ranked):
        return {*setting.usual, *setting.rare}
    return set(setting) if isinstance(setting, list) else set()


def _counts_by_file(uses: pl.DataFrame) -> dict[str, dict[str, Counter[str]]]:
    counts: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for path, role, label, function, count in summed(uses, "path", "role", "label", "function"):
        for kind, name in cached_names_in(role, label, function):
            counts[path][kind][name] += count
    return counts


def _labels(survey: Survey, files: list[str], others: set[str], *, has_functions: bool) -> Section:
    uses = _label_uses(survey.uses.filter(pl.col("path").is_in(files)))
    elsewhere = _label_uses(
        survey.uses.filter(pl.col("path").is_in(others)).with_columns(context=0)
    )
    typos = find_typos(uses, declared=survey.declared, elsewhere=elsewhere)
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
        mistyped = {each.name for each in typos if each.kind == kind}
        lists[key] = ranked(counts[kind].closed.times, mistyped)
    settings = lists | {"open": opened} if opened else lists
    left_out = [LeftOut(each.kind, each.name, each.times, each.meant) for each in typos]
    return Section(files, others, "policy/label-inventory", settings, remarks, left_out)


def _label_uses(uses: pl.DataFrame) -> Sequence[LabelUse]:
    return list(summed(uses, "role", "label", "function", "context"))
