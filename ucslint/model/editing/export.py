"""Edits in the export format."""

import re

from ucslint.findings.suggestion import Edit
from ucslint.model.editing.values import is_one_field, replaced
from ucslint.model.sentence import Field
from ucslint.model.trees.export import ExportSentence

# What would be read as a node's number or as a keyword at the start of a line.
_NO_WORD = re.compile(r"#(?:[0-9]+\Z|[BE]O[ST]|FORMAT)")


def edits(tree: ExportSentence, node: int, field: Field, value: str, old: str | None) -> list[Edit]:
    if not tree.is_readable or not tree._field_at or (field == "word" and tree.ids[node]):
        return []
    if (found := tree._field_at(node, field)) is None:
        return []
    current, span = found
    new = replaced(current, value, old)
    if new == "" and field in ("function", "features") and current != "--":
        new = "--"
    if new is None or not is_one_field(new) or "%%" in new:
        return []
    return [] if field == "word" and _NO_WORD.match(new) else [Edit(*span, new)]
