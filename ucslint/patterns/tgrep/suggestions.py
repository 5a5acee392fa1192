"""The `suggest` of a TGrep2 pattern: a new value for the node or word that it matches."""

import re
from typing import NamedTuple

from ucslint.findings.suggestion import Suggestion
from ucslint.model.sentence import Field
from ucslint.model.trees.tree import Tree
from ucslint.patterns.errors import SuggestError
from ucslint.wording import did_you_mean, listing, quote

_FIELDS: dict[str, Field] = {
    name: name for name in ("label", "category", "function", "tag", "word", "lemma")
}
_CHANGE = re.compile(r"\s*(?:(?P<field>[a-z]+)\s*=\s*)?(?P<value>[^\s()]*)\s*")


class Change(NamedTuple):
    """Without a `field`, the value replaces what is matched: a label or a word."""

    field: Field | None
    value: str


def change_of(text: str) -> Change:
    """Read `NP-OBJ`, or `function = OBJ`."""
    found = _CHANGE.match(text)
    assert found is not None
    name, value = found["field"], found["value"]
    if name is not None and name not in _FIELDS:
        hint = did_you_mean(name, _FIELDS, f"there are {listing(_FIELDS)}")
        raise SuggestError(f"a node has no field {quote(name)}; {hint}", found.start("field"))
    if re.fullmatch('".*"', value):
        value = value[1:-1]
    if found.end() < len(text) or not (value or name == "function"):
        message = "expected one label or word, or a field and its value as in function = OBJ"
        raise SuggestError(message, found.end())
    return Change(None if name is None else _FIELDS[name], value)


def suggestion_for(change: Change, tree: Tree, node: int, word: int | None) -> Suggestion | None:
    """`word` is given if the match is a word under the node, and not the node itself."""
    field = change.field or ("label" if word is None else "word")
    if field == "word" and word is not None and tree.owners.index(node) != word:
        return Suggestion.replacing(
            tree.word_span(word), change.value, f"make it {quote(change.value)}"
        )
    if field == "label" and tree.functions is not None:
        return _in_two_fields(tree, node, change.value)
    return tree.suggest(node, field, change.value)


def _in_two_fields(tree: Tree, node: int, label: str) -> Suggestion | None:
    """Where functions have a field of their own, `NP-SB` is a category and a function."""
    category, _, function = label.rpartition("-")
    if not (category and function):
        return tree.suggest(node, "category", label)
    parts: tuple[tuple[Field, str, bool], ...] = (
        ("category", category, category != tree.labels[node]),
        ("function", function, (function,) != tree.functions_of(node)),
    )
    needed = [tree.suggest(node, field, value) for field, value, differs in parts if differs]
    made = [each for each in needed if each]
    if not made or len(made) < len(needed):
        return None
    edits = sorted(edit for each in made for edit in each.edits)
    return Suggestion(listing(each.title for each in made), tuple(edits))
