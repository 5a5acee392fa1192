"""CoNLL-U Plus: giving rows the ten columns of CoNLL-U, whatever `# global.columns` declares."""

from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter

from ucslint.model.dependencies.conll import Row
from ucslint.model.dependencies.dependency import Column

# Version 1 of CoNLL-U had other names for the tags.
_BY_NAME = {**Column.__members__, "UPOSTAG": Column.UPOS, "XPOSTAG": Column.XPOS}
_STANDARD = tuple(range(len(Column)))


@lru_cache(16)
def positions_of(names: tuple[str, ...]) -> tuple[int | None, ...]:
    """Where each column of CoNLL-U stands among the declared ones, or None if it is missing."""
    columns = [_BY_NAME.get(name.upper()) for name in names]
    return tuple(columns.index(column) if column in columns else None for column in Column)


@lru_cache(16)
def _extra_positions(names: tuple[str, ...]) -> list[int]:
    return [at for at in range(len(names)) if at not in positions_of(names)]


def is_standard(names: tuple[str, ...]) -> bool:
    return len(names) == len(Column) and positions_of(names) == _STANDARD


def in_standard_order(rows: Sequence[Row], names: tuple[str, ...]) -> list[Row]:
    """A missing column is `_`, and missing ids are counted from 1.

    A row that has ten fields in place of the declared number is taken for plain CoNLL-U.
    """
    positions = positions_of(names)
    # The last value that `pick` is given is the `_` for missing columns.
    pick = itemgetter(*(-1 if at is None else at for at in positions))
    ordered = []
    for number, row in enumerate(rows, 1):
        if len(row.fields) == len(names):
            fields = pick((*row.fields, "_"))
            if positions[Column.ID] is None:
                fields = (str(number), *fields[1:])
            row = Row(row.line, row.text, fields, row.is_read, row.fields, positions)
        ordered.append(row)
    return ordered


def extra_columns(words: Sequence[Row], names: tuple[str, ...]) -> dict[str, Sequence[str]]:
    """The values of each declared column that CoNLL-U does not have."""
    return {
        names[at]: [word.written[at] if word.written else "_" for word in words]
        for at in _extra_positions(names)
    }
