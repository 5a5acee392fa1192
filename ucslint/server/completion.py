"""Completing a label from the lists of the project's schema.

A line that is being typed seldom parses, so the kind of label is told from the text before the
cursor and not by the format's reader.
"""

import re
from collections.abc import Callable, Sequence
from itertools import takewhile

from lsprotocol import types

from ucslint.formats.catalog import FORMATS
from ucslint.model.dependency import Column
from ucslint.model.inventory import LISTS, TOKEN_FIELDS
from ucslint.server.checking import Checked
from ucslint.server.text import Text

TRIGGER_CHARACTERS = ("(", "-", '"')

# What has been typed of a label, and the kinds of label that may stand there.
Slot = tuple[str, Sequence[str]]

_INVENTORY = "policy/label-inventory"
_LATER_PIECE = re.compile(r"[\W_]([^\W_]*)\Z")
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


def completions(text: Text, position: types.Position, checked: Checked) -> types.CompletionList:
    """The labels keep the order of their lists, in which the commonest come first."""
    before = text.before(position)
    typed, labels = _candidates(before, text.bare_lines[: position.line], checked)
    end = types.Position(position.line, text.units(before))
    replaced = types.Range(types.Position(end.line, end.character - text.units(typed)), end)
    items = [
        types.CompletionItem(
            label,
            kind=types.CompletionItemKind.EnumMember,
            detail=kind,
            sort_text=f"{rank:06}",
            text_edit=types.TextEdit(replaced, label),
        )
        for rank, (label, kind) in enumerate(labels.items())
    ]
    return types.CompletionList(is_incomplete=False, items=items)


def _candidates(before: str, above: Sequence[str], checked: Checked) -> tuple[str, dict[str, str]]:
    """What has been typed of a label, and each label that may replace it, with its kind."""
    if checked.result.format is None:
        return "", {}
    format = FORMATS[checked.result.format]
    if format.kind == "table":
        return _values_of_variable(before, above, checked)
    find_slot = _SLOT_FINDERS.get(format.name) or _SLOT_FINDERS.get(format.kind)
    typed, kinds = find_slot(before, above) if find_slot else _NO_SLOT
    labels = _listed(kinds, checked)
    if format.kind == "bracket" and "-" in typed[1:]:
        # After a hyphen comes a function, or the rest of a tag that is listed whole, such as N-D.
        start, _, typed = typed.rpartition("-")
        whole = (each for each in labels if each.startswith(f"{start}-"))
        rests = {each.removeprefix(f"{start}-"): labels[each] for each in whole}
        return typed, rests | _listed(["function"], checked)
    # Of a tag such as NN.Nom.Sg, the schema may list the pieces.
    open_lists = getattr(_options(_INVENTORY, checked), "open", None) or {}
    in_pieces = [kind for kind in kinds if open_lists.get(LISTS[kind]) == "pieces"]
    if in_pieces and (found := _LATER_PIECE.search(typed)):
        return found[1], _listed(in_pieces, checked)
    return typed, labels


def _options(rule: str, checked: Checked) -> object:
    return checked.rules[rule].arguments[0] if rule in checked.rules else None


def _listed(kinds: Sequence[str], checked: Checked) -> dict[str, str]:
    """Each label of some kinds in the inventory, with its kind."""
    inventory = _options(_INVENTORY, checked)
    labels: dict[str, str] = {}
    for kind in kinds:
        for label in getattr(inventory, LISTS[kind].replace("-", "_"), None) or ():
            labels.setdefault(label, kind)
    return labels


def _values_of_variable(
    before: str, above: Sequence[str], checked: Checked
) -> tuple[str, dict[str, str]]:
    """What has been typed in a cell of a data set, and the values that its column allows."""
    *cells, typed = before.split("\t")
    names = next((line for line in above if not line.startswith("#")), "").split("\t")
    name = names[len(cells)] if len(cells) < len(names) else ""
    constraints = getattr(_options("ucs/schema-values", checked), "variables", None) or {}
    values = constraints[name].values if name in constraints else None
    return typed, {str(value): name for value in values or ()}


def _in_brackets(before: str, above: Sequence[str]) -> Slot:
    _, bracket, typed = before.rpartition("(")
    is_label = bracket and not re.search(r"[\s)]", typed)
    return (typed, ("category", "tag")) if is_label else _NO_SLOT


def _in_conll(before: str, above: Sequence[str]) -> Slot:
    names = [column.name for column in Column]
    if above and above[0].startswith(_COLUMNS_COMMENT):
        names = above[0].removeprefix(_COLUMNS_COMMENT).split()
    *fields, typed = before.split("\t")
    if before.startswith("#") or len(fields) >= len(names):
        return _NO_SLOT
    name = names[len(fields)]
    return (typed, (_KIND_IN_COLUMN[name],)) if name in _KIND_IN_COLUMN else _NO_SLOT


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
