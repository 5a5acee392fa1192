"""Edits in bracketed trees, where a label holds category, functions and co-index."""

import re

from ucslint.findings.suggestion import Edit
from ucslint.model.editing.values import edit_at_end, is_one_field, replaced
from ucslint.model.labels import split_label
from ucslint.model.sentence import Field
from ucslint.model.trees.brackets import BracketTree
from ucslint.model.trees.tree import Tree

# The indices and the name at the end of a label, as in `NP-SBJ=2-1;{REF}`.
_INDICES = re.compile(r"(?:[-=][0-9]+|;\{[^{}]*\}|;\*[^-=;]*)*+\Z")


def edits(tree: Tree, node: int, field: Field, value: str, old: str | None) -> list[Edit]:
    if "(" in value or ")" in value or not (value or field == "function"):
        return []
    if field in ("word", "lemma"):
        return _leaf_edits(tree, node, field, value, old) if is_one_field(value) else []
    label = tree.labels[node]
    if field == "function":
        new = _with_function(label, value, old)
    elif field in ("tag", "category", "label"):
        new = _with_start(label, value, _start_of(label, field, value) if old is None else old)
    else:
        return []
    if new is None or new == label or not is_one_field(new):
        return []
    return [edit_at_end(tree.node_span(node), len(label), new)]


def _start_of(label: str, field: Field, value: str) -> str:
    """The start of a label that a new value replaces.

    A plain category replaces only the category. A label, a tag such as `N-D` or a category with
    functions replaces everything but the indices.
    """
    if not label:
        return label
    if field == "category" and not split_label(value).functions:
        return split_label(label).category
    indices = _INDICES.search(label, 1)
    return label[: indices.start()] if indices else label


def _with_start(label: str, value: str, start: str) -> str | None:
    rest = label[len(start) :]
    return value + rest if label.startswith(start) and rest[:1] in ("", "-", "=", ";") else None


def _with_function(label: str, value: str, old: str | None) -> str | None:
    """The label with a function replaced, added if it has none, or removed if `value` is empty."""
    if not label or value.isdecimal():  # a number would be read as a co-index
        return None
    parts = split_label(label)
    category, rest = parts.category, label[len(parts.category) :]
    if old is None and not parts.functions:
        return f"{category}-{value}{rest}" if value and not category.startswith("-") else None
    if old is None and len(parts.functions) > 1:
        return None
    function = re.escape(parts.functions[0] if old is None else old)
    if not (found := re.search(rf"([-=]){function}(?=[-=;]|\Z)", rest)):
        return None
    return category + rest[: found.start()] + (value and found[1] + value) + rest[found.end() :]


def _leaf_edits(tree: Tree, node: int, field: Field, value: str, old: str | None) -> list[Edit]:
    """A lemma is written `(N owls (lemma owl))`, `(N owls owl)` or `(N owls-owl)`."""
    own = _words_of(tree, node)
    if not own or not tree.words[own[0]]:
        return []
    word = own[0]
    if field == "lemma" and (apart := _separate_lemma(tree, node, own)) is not None:
        word, field = apart, "word"
    leaf = tree.words[word]
    new = replaced(leaf, value, old) if field == "word" else _with_lemma(tree, leaf, value, old)
    # A backslash at the end would escape the closing bracket.
    if new is None or new == leaf or new.endswith("\\"):
        return []
    return [edit_at_end(tree.word_span(word), len(leaf), new)]


def _words_of(tree: Tree, node: int) -> list[int]:
    return [word for word, owner in enumerate(tree.owners) if owner == node]


def _separate_lemma(tree: Tree, node: int, own: list[int]) -> int | None:
    if not isinstance(tree, BracketTree):
        return None
    if tree.is_annotated(node) and tree.labels[node + 1].lower() == "lemma":
        return next(iter(_words_of(tree, node + 1)), None)
    return own[1] if tree.style.is_paired and len(own) == 2 else None


def _with_lemma(tree: Tree, leaf: str, lemma: str, old: str | None) -> str | None:
    """A leaf `form-lemma` with another lemma.

    Without the `old` lemma, the leaf is cut at its middle hyphen, since a form's own hyphens recur
    in its lemma. That is done only if most leaves of the tree have a hyphen.
    """
    if old is not None:
        word = leaf.removesuffix(f"-{old}")
        return f"{word}-{lemma}" if word and word != leaf else None
    leaves, parts = tree.sentence(), leaf.split("-")
    if 2 * sum("-" in each for each in leaves) <= len(leaves) or not parts[0]:
        return None
    if len(parts) == 1:
        return f"{leaf}-{lemma}"
    return None if len(parts) % 2 else "-".join([*parts[: len(parts) // 2], lemma])
