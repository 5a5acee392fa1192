"""Learning the variables of data sets, and the values of their small enumerations."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ucslint.model.labels import SlipIndex
from ucslint.model.labels.name_counts import NameCounts
from ucslint.model.labels.typo_odds import TypoOdds
from ucslint.model.tables.header import CORE, DERIVED
from ucslint.schema.sections import LeftOut, Section
from ucslint.schema.survey import Survey

_MOST_VALUES = 20
_ROWS_PER_VALUE = 4
# Values are listed only if there are at least this many rows per value that was seen once.
# Otherwise the next file would probably bring a new value.
_ROWS_PER_SINGLETON = 20


def table_sections(survey: Survey) -> Iterator[Section]:
    """Tables with the same variables share a schema. A new table needs those that all have."""
    tables = survey.variables
    typos_in_names = _mistyped_variables(tables)
    parts: dict[frozenset[str], list[str]] = {}
    for path, names in sorted(tables.items()):
        parts.setdefault(frozenset(typos_in_names.get(name, name) for name in names), []).append(
            path
        )
    shared = frozenset.intersection(*parts) if parts else frozenset()
    if shared and shared not in parts:
        order = [typos_in_names.get(name, name) for name in tables[min(tables)]]
        common = {"variables": [name for name in order if name in shared]}
        yield Section(tables.keys(), (), "ucs/schema-required", common)
    for layout, files in sorted(parts.items(), key=lambda item: item[0] != shared):
        others = tables.keys() - set(files)
        typo_counts = Counter(
            name for path in files for name in tables[path] if name in typos_in_names
        )
        yield Section(
            tables.keys() if layout == shared else files,
            () if layout == shared else others,
            "ucs/schema-required",
            {"variables": [typos_in_names.get(name, name) for name in tables[files[0]]]},
            left_out=[
                LeftOut("variable", name, typo_counts[name], typos_in_names[name])
                for name in sorted(typo_counts)
            ],
        )
        yield from _enumerations(survey, files, others)


def _mistyped_variables(tables: Mapping[str, Sequence[str]]) -> dict[str, str]:
    """Each variable that only one table has, where several others have a name one typo away."""
    layouts = Counter(frozenset(names) for names in tables.values())
    counts = Counter(name for names in tables.values() for name in names)
    index = SlipIndex(name for name, count in counts.items() if count > 1)
    return {
        name: meant
        for names in layouts
        for name in names
        if counts[name] == 1 and name not in (*CORE, *DERIVED)
        for meant in index.near(name)
        if meant not in names and layouts[names - {name} | {meant}] > 1
    }


def _enumerations(survey: Survey, files: list[str], others: set[str]) -> Iterator[Section]:
    blocks = [block for path in files for block in survey.values.get(path, ())]
    variables, left_out = {}, []
    for name in dict.fromkeys(name for block in blocks for name in block):
        counted = [block[name] for block in blocks if name in block]
        if None in counted:
            continue
        counts = NameCounts()
        for value, count in (item for each in counted for item in (each or {}).items()):
            if value and value != "NA":
                counts.add(value, None, count)
        if counts.openness is not None:
            continue
        # All values of one character are one typo apart, so only a difference in case counts.
        typos = {
            value: guess.meant
            for value, guess in TypoOdds(counts).guesses().items()
            if len(value + guess.meant) > 2 or value.lower() == guess.meant.lower()
        }
        kept = {value: count for value, count in counts.times.items() if value not in typos}
        rows, singletons = sum(kept.values()), list(kept.values()).count(1)
        if 0 < len(kept) <= _MOST_VALUES and rows >= max(
            _ROWS_PER_VALUE * len(kept), _ROWS_PER_SINGLETON * singletons
        ):
            variables[name] = {"values": sorted(kept)}
            left_out += [LeftOut(f"value of {name}", v, counts.times[v], typos[v]) for v in typos]
    if variables:
        yield Section(files, others, "ucs/schema-values", {"variables": variables}, {}, left_out)
