"""The nodes of one sentence as Grew has them: the anchor, the tokens and perhaps empty nodes."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ucslint.findings.finding import Span
from ucslint.model.dependencies.conll import ConllSentence, Row, edges_of
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.patterns.grew import features
from ucslint.patterns.grew.features import ENHANCED_PREFIX


class Node(NamedTuple):
    """A `token`, or the row of an `empty` node. With neither, it is the anchor above the root."""

    token: int | None = None
    empty: Row | None = None

    def span_in(self, sentence: DependencySentence, column: Column) -> Span:
        if self.empty:
            return self.empty.span(column)
        return sentence.span if self.token is None else sentence.span_of(self.token, column)


class Arc(NamedTuple):
    """An edge of a sentence, between the positions of two nodes."""

    source: int
    target: int
    label: str


def can_be_matched(sentence: DependencySentence) -> bool:
    """Not if a line is unreadable or the ids are wrong, since the edges are then unreliable."""
    return sentence.is_whole and not sentence.misnumbered()


def nodes_of(sentence: DependencySentence, has_empty_nodes: bool) -> list[Node]:
    """The nodes in sentence order, so that a node's position is its index in the list."""
    nodes = [Node(), *map(Node, range(sentence.length))]
    if has_empty_nodes and isinstance(sentence, ConllSentence):
        for row in reversed(sentence.empty_nodes):
            nodes.insert(sentence.words_before(row) + 1, Node(empty=row))
    return nodes


def node_at(sentence: DependencySentence, position: int, has_empty_nodes: bool) -> Node:
    if has_empty_nodes and isinstance(sentence, ConllSentence) and sentence.empty_nodes:
        return nodes_of(sentence, has_empty_nodes)[position]
    return Node(position - 1) if position else Node()


def basic_arcs(sentence: DependencySentence, nodes: list[Node]) -> Iterator[Arc]:
    positions = {-1: 0} | {
        node.token: at for at, node in enumerate(nodes) if node.token is not None
    }
    for token, head in enumerate(sentence.parents):
        if head is not None:
            label = sentence.relations[token] if sentence.relations else "_"
            yield Arc(positions[head], positions[token], _nfc(label))


def enhanced_arcs(sentence: DependencySentence, nodes: list[Node]) -> Iterator[Arc]:
    if not isinstance(sentence, ConllSentence) or not sentence.deps:
        return
    rows = [empty or sentence.words[token or 0] for token, empty in nodes[1:]]
    positions = {"0": 0} | {row.id: at for at, row in enumerate(rows, 1)}
    for target, row in enumerate(rows, 1):
        for head, label in edges_of(row.fields[Column.DEPS]) or ():
            if head in positions:
                yield Arc(positions[head], target, ENHANCED_PREFIX + _nfc(label))


def feature_of(sentence: DependencySentence, node: Node, name: str) -> str | None:
    """A feature of one node. `Graph.feature` has the same for all nodes at once."""
    value = _written_feature(sentence, node, name)
    return None if value is None else _nfc(value)


def own_columns_of(sentence: DependencySentence) -> Mapping[str, Sequence[str]]:
    """The columns that a file of CoNLL-U Plus adds."""
    return sentence.extra_columns if isinstance(sentence, ConllSentence) else {}


def textforms(sentence: DependencySentence) -> dict[int, str]:
    """The `textform` of the words in multiword tokens: the token's form, or `_` if not first."""
    found = {}
    if isinstance(sentence, ConllSentence):
        for row in sentence.ranges:
            first, last = sentence.words_before(row), row.id.partition("-")[2]
            end = min(int(last), sentence.length) if re.fullmatch("[0-9]{1,9}", last) else 0
            for token in range(first, end):
                found[token] = _escaped(row.fields[Column.FORM]) if token == first else "_"
    return found


def _written_feature(sentence: DependencySentence, node: Node, name: str) -> str | None:
    if node.empty:
        form, lemma, upos, xpos, feats = node.empty.fields[Column.FORM : Column.HEAD]
        misc = (*node.empty.fields[Column.MISC :], "_")[0]
    elif (token := node.token) is not None:
        columns = sentence.lemmas, sentence.tags, sentence.fine_tags, sentence.features
        lemma, upos, xpos, feats, misc = (
            column[token] if column else "_" for column in (*columns, sentence.misc)
        )
        form = sentence.forms[token]
        own = own_columns_of(sentence).get(features.OWN_COLUMNS.get(name, name))
        if own and own[token] != "_":
            return own[token]
    else:
        return features.ANCHOR_FORM if name == "form" else None
    if name == "form":
        return form
    if name == "textform":
        return "_" if node.token is None else textforms(sentence).get(node.token, _escaped(form))
    has_pairs = re.fullmatch(features.PAIRS, misc) is not None
    raw_misc = "_" if has_pairs else misc
    plain = {"lemma": lemma, "upos": upos, "xpos": xpos, features.RAW_MISC: raw_misc}
    if name in plain:
        return None if plain[name] == "_" else plain[name]
    value = _value_in(feats, name)
    if value is None and has_pairs and (in_misc := features.name_in_misc(name)):
        value = _value_in(misc, in_misc)
    if value is None and name == "wordform":
        return features.EMPTY_WORDFORM if node.empty else _escaped(form)
    return value


def _value_in(field: str, name: str) -> str | None:
    names = name, features.in_brackets(name)
    pairs = (each.partition("=") for each in field.split("|"))
    return next((value for key, _, value in pairs if key in names and value), None)


def _escaped(form: str) -> str:
    return features.UNDERSCORE if form == "_" else form


def _nfc(text: str) -> str:
    return unicodedata.normalize("NFC", text)
