"""Completing a label from the lists of the project's schema."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from lsprotocol import types

from ucslint.formats.catalog import FORMATS
from ucslint.model.formats import Format
from ucslint.model.labels.inventory import LISTS
from ucslint.server.checking import Checked
from ucslint.server.slots import conll_row, slot_at
from ucslint.server.text import Text

TRIGGER_CHARACTERS = ("(", "-", '"', "|", "=")

# What has been typed of a label, and each label that may replace it, with its kind.
Candidates = tuple[str, dict[str, str]]

_INVENTORY = "policy/label-inventory"
_FEATURES = "policy/feature-inventory"
_LATER_PIECE = re.compile(r"[\W_]([^\W_]*)\Z")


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


def _candidates(before: str, above: Sequence[str], checked: Checked) -> Candidates:
    if checked.result.format is None:
        return "", {}
    format = FORMATS[checked.result.format]
    if format.kind == "table":
        return _values_of_variable(before, above, checked)
    if format.name in ("conllu", "conll") and (row := conll_row(before, above)):
        column = next(reversed(row))
        if column == "FEATS":
            return _features(row, checked)
        if listed := (_option("policy/column-inventory", "columns", checked) or {}).get(column):
            return re.split("[;:|,]", row[column])[-1], dict.fromkeys(listed, column)
    return _labels(format, before, above, checked)


def _labels(format: Format, before: str, above: Sequence[str], checked: Checked) -> Candidates:
    typed, kinds = slot_at(format, before, above)
    labels = _listed(kinds, checked)
    if format.kind == "bracket" and "-" in typed[1:]:
        # After a hyphen comes a function, or the rest of a tag that is listed whole, such as N-D.
        start, _, typed = typed.rpartition("-")
        whole = (each for each in labels if each.startswith(f"{start}-"))
        rests = {each.removeprefix(f"{start}-"): labels[each] for each in whole}
        return typed, rests | _listed(["function"], checked)
    # Of a tag such as NN.Nom.Sg, the schema may list the pieces.
    open_lists = _option(_INVENTORY, "open", checked) or {}
    in_pieces = [kind for kind in kinds if open_lists.get(LISTS[kind]) == "pieces"]
    if in_pieces and (found := _LATER_PIECE.search(typed)):
        return found[1], _listed(in_pieces, checked)
    return typed, labels


def _listed(kinds: Sequence[str], checked: Checked) -> dict[str, str]:
    """Each label of some kinds in the inventory, with its kind."""
    labels: dict[str, str] = {}
    for kind in kinds:
        for label in _option(_INVENTORY, LISTS[kind], checked) or ():
            labels.setdefault(label, kind)
    return labels


def _features(row: Mapping[str, str], checked: Checked) -> Candidates:
    """The values of the feature that is being typed, or the features that its tag still lacks."""
    *earlier, typed = row["FEATS"].split("|")
    values = _option(_FEATURES, "values", checked) or {}
    name, equals, given = typed.partition("=")
    if equals:
        return given.rpartition(",")[2], dict.fromkeys(values.get(name, ()), name)
    of_tag = (_option(_FEATURES, "by-tag", checked) or {}).get(row.get("UPOS"), values)
    names = (*of_tag, *(_option(_FEATURES, "any-tag", checked) or ()))
    present = {each.partition("=")[0] for each in earlier}
    return typed, {each: "feature" for each in names if each not in present}


def _values_of_variable(before: str, above: Sequence[str], checked: Checked) -> Candidates:
    """The values that a column of a data set allows."""
    *cells, typed = before.split("\t")
    names = next((line for line in above if not line.startswith("#")), "").split("\t")
    name = names[len(cells)] if len(cells) < len(names) else ""
    constraints = _option("ucs/schema-values", "variables", checked) or {}
    values = constraints[name].values if name in constraints else None
    return typed, {str(value): name for value in values or ()}


def _option(rule: str, key: str, checked: Checked) -> Any:
    """None if the rule is off."""
    active = checked.rules.get(rule)
    return getattr(active.arguments[0], key.replace("-", "_")) if active else None
