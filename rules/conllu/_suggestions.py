"""Suggestions for the fields of any row, be it a word, a multiword token or an empty node."""

from collections.abc import Mapping

from ucslint import Edit, Suggestion
from ucslint.model.conll import Row
from ucslint.model.dependency import Column
from ucslint.wording import listing


def rewriting(row: Row, values: Mapping[Column, str], title: str = "") -> Suggestion:
    """A suggestion that puts new values in some fields, which the row must have."""
    written = listing(f"{value} as {column.name}" for column, value in values.items())
    edits = sorted(Edit(*row.span(column), value) for column, value in values.items())
    return Suggestion(title or f"write {written}", tuple(edits))


def adding_to_misc(row: Row, item: str) -> Suggestion:
    """The item goes to its place in a sorted list, and otherwise to the end."""
    items = _items_of(row)
    items = sorted([*items, item]) if items == sorted(items) else [*items, item]
    return rewriting(row, {Column.MISC: "|".join(items)}, f"add {item}")


def removing_from_misc(row: Row, item: str) -> Suggestion:
    others = [each for each in _items_of(row) if each != item]
    return rewriting(row, {Column.MISC: "|".join(others) or "_"}, f"remove {item}")


def _items_of(row: Row) -> list[str]:
    return [] if row.fields[Column.MISC] == "_" else row.fields[Column.MISC].split("|")
