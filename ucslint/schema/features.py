"""Learning which features go with which tag, and the labels in the columns of CoNLL-U Plus."""

from collections import defaultdict
from collections.abc import Collection, Container, Iterator

import polars as pl

from ucslint.model.labels.name_counts import NameCounts
from ucslint.model.labels.published_labels import published_set
from ucslint.model.labels.typo_odds import LEAST_ODDS, TypoOdds
from ucslint.model.labels.value_lists import features_in, names_in_column
from ucslint.schema.sections import LeftOut, Section, ranked
from ucslint.schema.survey import Survey, summed

# In Universal Dependencies these say how a word is written or used, whatever its tag.
_OF_ANY_TAG = ("Abbr", "ExtPos", "Foreign", "Style", "Typo")
_MOST_FEATURES = 250
_MOST_VALUES = 100
# Values are listed only if there are at least this many uses per value that was seen once.
# Otherwise the next file would probably bring a new value.
_USES_PER_SINGLETON = 20
# Language-specific values are often affixes that look alike, so a typo needs more evidence.
_LEAST_ODDS_FOR_OWN_VALUES = 30


def feature_sections(
    survey: Survey, files: Collection[str], others: Collection[str], wrong_tags: Container[str]
) -> Iterator[Section]:
    by_tag: dict[str, NameCounts] = defaultdict(NameCounts)
    names, values = NameCounts(), defaultdict[str, NameCounts](NameCounts)
    uses = survey.features.filter(pl.col("path").is_in(files))
    for features, tag, times in summed(uses, "label", "function"):
        own = by_tag[tag] if tag and tag not in wrong_tags else NameCounts()
        for name, given in features_in(features):
            own.add(name, None, times)
            names.add(name, tag, times)
            for value in given:
                values[name].add(value, tag, times)
    if not 0 < len(names.times) <= _MOST_FEATURES:
        return
    left_out = _typos("feature", "feature", names)
    any_tag = [name for name in _OF_ANY_TAG if name in values]
    not_by_tag = {*any_tag, *(each.name for each in left_out)}
    lists = {}
    for name in sorted(values.keys() - {each.name for each in left_out}):
        if _is_closed(values[name], sum(values[name].times.values())):
            typos = _typos("feature value", f"value of {name}", values[name])
            lists[name] = ranked(values[name].times, {each.name for each in typos})
            left_out += typos
    settings = {
        "any-tag": any_tag or None,
        "by-tag": {tag: ranked(by_tag[tag].times, not_by_tag) for tag in sorted(by_tag)},
        "values": lists,
    }
    yield Section(files, others, "policy/feature-inventory", settings, {}, left_out)


def column_sections(
    survey: Survey, files: Collection[str], others: Collection[str]
) -> Iterator[Section]:
    """A column of words or numbers, such as a gloss or a score, gets no list."""
    uses = survey.columns.filter(pl.col("path").is_in(files))
    lists, left_out = {}, []
    for column, size in sorted(summed(uses, "role")):
        counts = NameCounts()
        for value, times in summed(uses.filter(role=column), "label"):
            for name in names_in_column(value):
                counts.add(name[0], None, times)
        if _is_closed(counts, size) and not all(map(_is_number, counts.times)):
            typos = _typos(column, f"label of {column}", counts)
            lists[column] = ranked(counts.times, {each.name for each in typos})
            left_out += typos
    if lists:
        yield Section(files, others, "policy/column-inventory", {"columns": lists}, {}, left_out)


def _is_closed(counts: NameCounts, uses: int) -> bool:
    published = published_set("feature value", counts.times).of_any_set
    singletons = sum(times == 1 and name not in published for name, times in counts.times.items())
    is_short = 0 < len(counts.times) <= _MOST_VALUES and counts.openness is None
    return is_short and uses >= _USES_PER_SINGLETON * singletons


def _is_number(text: str) -> bool:
    return not any(map(str.isalpha, text))


def _typos(kind: str, called: str, counts: NameCounts) -> list[LeftOut]:
    if counts.openness is not None:
        return []
    published = published_set(kind, counts.times)
    is_own_feature = kind == "feature value" and not published.is_followed
    least_odds = _LEAST_ODDS_FOR_OWN_VALUES if is_own_feature else LEAST_ODDS
    guesses = TypoOdds(counts, published.of_any_set, published).guesses(least_odds)
    return [LeftOut(called, n, counts.times[n], guesses[n].meant) for n in sorted(guesses)]
