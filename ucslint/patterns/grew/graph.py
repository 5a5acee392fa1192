"""A block of sentences as one graph, in columns that all requests share.

Nodes are numbered through the block, in the order of `nodes_of`. So the difference between two
numbers in a sentence is a distance, as between Grew's positions.
"""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import polars as pl

from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.dependencies.token_columns import Tokens
from ucslint.patterns.grew import features, metadata
from ucslint.patterns.grew.nodes import (
    Node,
    can_be_matched,
    enhanced_arcs,
    feature_of,
    nodes_of,
    own_columns_of,
    textforms,
)
from ucslint.patterns.grew.request import Labels, Meta

_T = TypeVar("_T")

_COLUMNS = {"form": "form", "lemma": "lemma", "upos": "tag", "xpos": "fine_tag"}
_ARCS = {"source": pl.Int64, "target": pl.Int64, "label": pl.String}

_graphs: "WeakKeyDictionary[Tokens, dict[bool, Graph]]" = WeakKeyDictionary()


def graph_of(tokens: Tokens, has_empty_nodes: bool) -> "Graph":
    graphs = _graphs.setdefault(tokens, {})
    if has_empty_nodes not in graphs:
        graphs[has_empty_nodes] = Graph(tokens, has_empty_nodes)
    return graphs[has_empty_nodes]


class Graph:
    """`sentence` has the number of each node's sentence, and `anchors` each sentence's first node.

    A column is made when a request first needs it.
    """

    def __init__(self, tokens: Tokens, has_empty_nodes: bool) -> None:
        # The block is this graph's weak key in `_graphs`: a reference to it would keep both alive.
        self._tokens = tokens.frame
        sentences: list[Any] = list(map(tokens._sentence_at, range(len(tokens._paths))))
        self.sentences: Sequence[DependencySentence] = sentences
        self._cache: dict[object, Any] = {}
        self._empty_nodes: dict[int, tuple[DependencySentence, Node]] = {}
        lengths = [sentence.length for sentence in sentences]
        self.longest_sentence = max(lengths)
        anchors, size = [], 0
        for sentence, length in zip(sentences, lengths, strict=True):
            anchors.append(size)
            if has_empty_nodes and isinstance(sentence, ConllSentence) and sentence.empty_nodes:
                nodes = enumerate(nodes_of(sentence, True), size)
                self._empty_nodes |= {id: (sentence, node) for id, node in nodes if node.empty}
                size += len(sentence.empty_nodes)
            size += 1 + length
        self.ids = pl.int_range(size, eager=True)
        self.anchors = pl.Series(anchors, dtype=pl.Int64)
        is_anchor = self.marks(self.anchors)
        self.sentence = is_anchor.cum_sum().cast(pl.Int64) - 1
        is_empty = self.marks(pl.Series(list(self._empty_nodes), dtype=pl.Int64))
        self._node_of_row = self.ids.filter(~is_anchor & ~is_empty)
        self._row_of_node = self.ids.clear(size).scatter(self._node_of_row, self.ids[: tokens.size])
        self.is_matched = pl.Series(list(map(can_be_matched, sentences)), dtype=pl.Boolean)

    def once(self, key: object, make: Callable[[], _T]) -> _T:
        """Call `make` the first time that `key` is asked for, and cache the result."""
        if key not in self._cache:
            self._cache[key] = make()
        made: _T = self._cache[key]
        return made

    def marks(self, ids: pl.Series) -> pl.Series:
        """For each node, whether it is one of these."""
        nothing = self.ids < 0
        return nothing.scatter(ids, True) if len(ids) else nothing

    @cached_property
    def head(self) -> pl.Series:
        """Each node's head in the basic tree, or null."""
        tokens = self._tokens
        of_rows = self.anchors[tokens["sentence"]].zip_with(
            tokens["is_root"], self._node_of_row[tokens["head"]]
        )
        return of_rows[self._row_of_node]

    def arcs(self, labels: Labels) -> pl.DataFrame:
        """The `source`, `target` and `label` of the edges that have some labels."""

        def make() -> pl.DataFrame:
            arcs = self._all_arcs if labels.asks_for_enhanced else self._basic_arcs
            known = self.once(("labels", labels.asks_for_enhanced), arcs["label"].unique().to_list)
            return arcs.filter(arcs["label"].is_in(list(filter(labels.accepts, known))))

        return self.once(labels, make)

    def feature(self, name: str) -> pl.Series:
        """A feature's value for each node, or null."""

        def make() -> pl.Series:
            values = _nfc(self._of_tokens(name))[self._row_of_node]
            if name == "form":
                values = values.scatter(self.anchors, features.ANCHOR_FORM)
            if self._empty_nodes:
                own = [feature_of(*each, name) for each in self._empty_nodes.values()]
                values = values.scatter(list(self._empty_nodes), pl.Series(own, dtype=pl.String))
            return values

        return self.once(("feature", name), make)

    def meta(self, meta: Meta) -> pl.Series:
        """A value for each sentence, or null."""
        values = (metadata.value_of(meta, sentence) for sentence in self.sentences)
        return self.once(meta, lambda: _nfc(pl.Series(list(values), dtype=pl.String)))

    @cached_property
    def _basic_arcs(self) -> pl.DataFrame:
        labels = _nfc(self._tokens["relation"].fill_null("_"))[self._row_of_node]
        return pl.DataFrame({"source": self.head, "target": self.ids, "label": labels}).drop_nulls()

    @cached_property
    def _all_arcs(self) -> pl.DataFrame:
        enhanced = [
            (anchor + source, anchor + target, label)
            for anchor, sentence in zip(self.anchors, self.sentences, strict=True)
            if sentence.is_whole
            for source, target, label in enhanced_arcs(sentence, nodes_of(sentence, True))
        ]
        return pl.concat([self._basic_arcs, pl.DataFrame(enhanced, _ARCS, orient="row")])

    def _of_tokens(self, name: str) -> pl.Series:
        tokens = self._tokens
        if name in _COLUMNS:
            return tokens[_COLUMNS[name]]
        if name == features.RAW_MISC:
            return self._misc.zip_with(self._misc_pairs.is_null(), self._misc.clear(tokens.height))
        if name == "textform":
            in_ranges = self._joined(
                lambda each: list(map(textforms(each).get, range(each.length)))
            )
            return in_ranges.fill_null(self._escaped_forms)
        values = _value_in(tokens["features"], name)
        if in_misc := features.name_in_misc(name):
            values = values.fill_null(_value_in(self._misc_pairs, in_misc))
        column = features.OWN_COLUMNS.get(name, name)
        if column in self._own_columns:
            own = self._joined(lambda sentence: own_columns_of(sentence).get(column))
            values = own.replace("_", None).fill_null(values)
        return values.fill_null(self._escaped_forms) if name == "wordform" else values

    @cached_property
    def _own_columns(self) -> set[str]:
        return set().union(*map(own_columns_of, self.sentences))

    @cached_property
    def _escaped_forms(self) -> pl.Series:
        return self._tokens["form"].replace("_", features.UNDERSCORE)

    @cached_property
    def _misc(self) -> pl.Series:
        return self._joined(lambda sentence: sentence.misc).replace("_", None)

    @cached_property
    def _misc_pairs(self) -> pl.Series:
        """MISC where it is all `name=value`."""
        return self._misc.str.extract(f"^({features.PAIRS})$")

    def _joined(
        self, values_of: Callable[[DependencySentence], Sequence[str | None] | None]
    ) -> pl.Series:
        values: list[str | None] = []
        for sentence in self.sentences:
            values += values_of(sentence) or [None] * sentence.length
        return pl.Series(values, dtype=pl.String)


def _value_in(fields: pl.Series, name: str) -> pl.Series:
    """The value of a feature in each of the `fields`, which look like `Case=Acc|Number=Sing`."""
    spellings = {name, features.in_brackets(name)}
    names = "|".join(re.sub(r"[$\[\]]", r"\\\g<0>", each) for each in spellings)
    return fields.str.extract(rf"(?:^|\|)(?:{names})=([^|]+)")


def _nfc(texts: pl.Series) -> pl.Series:
    is_ascii = texts.str.len_bytes().sum() == texts.str.len_chars().sum()
    return texts if is_ascii else texts.str.normalize("NFC")
