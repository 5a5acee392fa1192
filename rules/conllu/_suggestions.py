"""Suggestions for the fields of any row, be it a word, a multiword token or an empty node."""

from collections.abc import Mapping

from ucslint import Edit, Suggestion
from ucslint.model.dependencies.conll import Row
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import listing


def rewriting(row: Row, values: Mapping[Column, str], title: str = "") -> Suggestion:
    """A suggestion that puts new values in some fields, which the row must have."""
    written = listing(f"{value} as {column.name}" for column, value in values.items())
    edits = sorted(Edit(*row.span(column), value) for column, value in values.items())
    return Suggestion(title or f"write {written}", tuple(edits))


def changing_misc(row: Row, remove: str, add: str | None = None) -> Suggestion | None:
    """Remove the items of one name, and add an item, at its place if MISC is sorted."""
    text = row.fields[Column.MISC]
    if text != text.strip() or (row.positions and row.positions[Column.MISC] is None):
        return None
    old = [] if text == "_" else text.split("|")
    removed = [item for item in old if item.partition("=")[0] == remove]
    items = [item for item in old if item not in removed]
    if add is not None:
        items = sorted([*items, add]) if items == sorted(items) else [*items, add]
    title = f"write {add}" if add else f"remove {listing(removed)}"
    return rewriting(row, {Column.MISC: "|".join(items) or "_"}, title)
