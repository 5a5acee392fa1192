"""Which kind of label may stand at the cursor.

A line that is being typed seldom parses, so this is told from the text `before` the cursor and the
lines `above` it, and not by the format's reader.
"""

import re
from collections.abc import Callable, Sequence
from itertools import takewhile

from ucslint.model.dependencies.dependency import Column
from ucslint.model.formats import Format
from ucslint.model.labels.inventory import TOKEN_FIELDS

# What has been typed of a label, and the kinds of label that may stand there.
Slot = tuple[str, Sequence[str]]

_NO_SLOT: Slot = ("", ())
_KIND_IN_COLUMN = {column.name: kind for kind, column in TOKEN_FIELDS.items()}
_COLUMNS_COMMENT = "# global.columns ="
_KIND_IN_ATTRIBUTE = {
    "pos": ("tag",),
    "pt": ("tag",),
    "cat": ("category",),
    "rel": ("function",),
    "label": ("function",),
    "fct": ("function",),
}


def slot_at(format: Format, before: str, above: Sequence[str]) -> Slot:
    find = _SLOT_FINDERS.get(format.name) or _SLOT_FINDERS.get(format.kind)
    return find(before, above) if find else _NO_SLOT


def conll_row(before: str, above: Sequence[str]) -> dict[str, str]:
    """The fields of a token by column. The cursor is in the last. Empty if it is in none."""
    names = [column.name for column in Column]
    if above and above[0].startswith(_COLUMNS_COMMENT):
        names = above[0].removeprefix(_COLUMNS_COMMENT).split()
    fields = before.split("\t")
    if before.startswith("#") or len(fields) > len(names):
        return {}
    return dict(zip(names, fields, strict=False))


def _in_brackets(before: str, above: Sequence[str]) -> Slot:
    _, bracket, typed = before.rpartition("(")
    is_label = bracket and not re.search(r"[\s)]", typed)
    return (typed, ("category", "tag")) if is_label else _NO_SLOT


def _in_conll(before: str, above: Sequence[str]) -> Slot:
    row = conll_row(before, above)
    column = next(reversed(row), "")
    return (row[column], (_KIND_IN_COLUMN[column],)) if column in _KIND_IN_COLUMN else _NO_SLOT


def _in_mst(before: str, above: Sequence[str]) -> Slot:
    """A sentence is a line each of words, tags, relations and heads."""
    row = len(list(takewhile(str.strip, reversed(above))))
    return before.rpartition("\t")[2], {1: ("tag",), 2: ("relation",)}.get(row, ())


def _in_export(before: str, above: Sequence[str]) -> Slot:
    """The fields are word, lemma, tag, morphology and function. Version 3 has no lemma."""
    *fields, typed = re.split(r"[ \t]+", before)
    is_phrase = re.match(r"#\d+\s", before) is not None
    if re.match("%%|#[A-Z]", before):
        return _NO_SLOT
    # A whole row has five fields, or six with a lemma, and two for each secondary edge.
    rows = (line for line in reversed(above) if line.strip() and not re.match("%%|#[A-Z]", line))
    row = next(rows, None)
    has_lemma = len(row.partition("%%")[0].split()) % 2 == 0 if row else "#FORMAT 3" not in above
    kinds = {1: ("category" if is_phrase else "tag",), 3: ("function",)}
    return typed, kinds.get(len(fields) - has_lemma, ())


def _in_xml(before: str, above: Sequence[str]) -> Slot:
    found = re.search(r"""\s(\w+)=["']([^"'<>]*)\Z""", before)
    return (found[2], _KIND_IN_ATTRIBUTE.get(found[1], ())) if found else _NO_SLOT


def _in_ftb(before: str, above: Sequence[str]) -> Slot:
    """A phrase is an element that is named after its category, and `cat` is a word's tag."""
    if found := re.search(r"</?(\w*)\Z", before):
        return found[1], ("category",)
    typed, kinds = _in_xml(before, above)
    return typed, ("tag",) if "category" in kinds else kinds


# By the name of a format, or else by its kind.
_SLOT_FINDERS: dict[str, Callable[[str, Sequence[str]], Slot]] = {
    "bracket": _in_brackets,
    "dependency": _in_conll,
    "mst": _in_mst,
    "export": _in_export,
    "xml": _in_xml,
    "ftb": _in_ftb,
}
