"""What the audit keeps of a block of sentences: about a dozen bytes a node."""

from collections.abc import Collection
from dataclasses import dataclass

import polars as pl
from polars import col

from ucslint.model.sentence import Columns, Sentence
from ucslint.model.trees.nodes import Nodes
from ucslint.model.trees.roles import declared_labels

from . import _tokens, _trees

_LABELS = pl.selectors.by_name("label", "tag", "fine_tag", "relation", require_all=False)


@dataclass(frozen=True, eq=False)
class Summary:
    """`nodes` has a row for each node or token, sentence by sentence.

    Its `kind` is a row of `kinds`, which has each combination of word, lemma and labels once.
    `sentences` has an address, an `id`, the `size` in nodes, the `last` index, the `length` in
    words, and hashes of the `words` and of the whole `analysis`. `labels` counts each label by
    path, and `declared` are those that the headers of the files list.
    """

    format: str
    kinds: pl.DataFrame
    nodes: pl.DataFrame
    sentences: pl.DataFrame
    labels: pl.DataFrame
    declared: frozenset[str]

    def node_columns(self, names: Collection[str]) -> pl.DataFrame:
        """Those of some columns that `nodes` or `kinds` has, with a row for each node."""
        named = pl.selectors.by_name(*names, require_all=False)
        nodes = self.nodes.select(named)
        nodes = nodes.cast(dict.fromkeys(_small_numbers(nodes), pl.Int32))
        kinds = self.kinds.select(named)
        return nodes.hstack(kinds[self.nodes["kind"]]) if kinds.width else nodes


def summary_of(block: Columns) -> Summary:
    if isinstance(block, Nodes):
        ids = _trees.ids_of(block) if block.format == "bracket" else _ids(block.sentences())
        frame = _trees.nodes_of(block)
        kinds, kind = _distinct(frame.select(_trees.RECURRING))
        return _summary(block, frame.drop(_trees.RECURRING), _trees.with_words(kinds), kind, ids)
    sentences = block.sentences()
    frame = _tokens.tokens_of(block, sentences)
    kinds, kind = _distinct(frame.select(_tokens.RECURRING))
    frame = frame.drop(_tokens.RECURRING)
    return _summary(block, frame, _tokens.with_words(kinds), kind, _ids(sentences))


def _ids(sentences: list[Sentence]) -> pl.DataFrame:
    ids = pl.Series("id", [each.id for each in sentences], pl.String)
    return ids.to_frame().with_row_index("sentence")


def _distinct(frame: pl.DataFrame) -> tuple[pl.DataFrame, pl.Series]:
    """The distinct rows, and the place of each row among them."""
    numbers = frame.select(pl.all().to_physical()).hash_rows(1).rank("dense") - 1
    rows = pl.int_range(frame.height, dtype=pl.UInt32, eager=True)
    return frame[rows.head(numbers.n_unique()).clone().scatter(numbers, rows)], numbers


def _small_numbers(nodes: pl.DataFrame) -> list[str]:
    """The columns that are stored in the smallest type that holds them."""
    return [name for name in nodes.columns if name in ("kind", "index") or name.startswith("to_")]


def _summary(
    block: Columns, frame: pl.DataFrame, kinds: pl.DataFrame, kind: pl.Series, ids: pl.DataFrame
) -> Summary:
    words = kinds.select(
        pl.when(col("word").is_not_null()).then(col("word").cast(pl.String).hash(1))
    )
    sentences = _sentences(
        frame.select("sentence", "index", "analysis", word=words.to_series()[kind])
    )
    addresses = block.addresses.with_columns(col("path").cast(pl.Categorical))
    sentences = sentences.join(ids, "sentence", "left", maintain_order="left")
    sentences = sentences.hstack(addresses[sentences["sentence"]]).drop("sentence")
    labels = frame.select(_LABELS, path=addresses["path"][frame["sentence"]])
    labels = labels.hstack(kinds.select(_LABELS)[kind])
    nodes = frame.drop("sentence", "analysis").with_columns(kind=kind)
    return Summary(
        block.format,
        kinds,
        nodes.with_columns(nodes[name].shrink_dtype() for name in _small_numbers(nodes)),
        sentences,
        labels.unpivot(index="path").drop_nulls().group_by("path", "value").len(),
        declared_labels(block),
    )


def _sentences(frame: pl.DataFrame) -> pl.DataFrame:
    """From the hashes of each node's `word` and `analysis` to those of each sentence."""
    sentence = col("sentence")
    is_start = sentence.ne_missing(sentence.shift(1))
    place = pl.int_range(pl.len(), dtype=pl.UInt64)
    place_in_sentence = place - pl.when(is_start).then(place).forward_fill()

    def summed(rows: pl.DataFrame, column: str, total: str, count: str) -> pl.DataFrame:
        hashes = (col(column).hash(1) + place_in_sentence).hash(1)
        return (
            rows.select(sentence.set_sorted(), hashes.alias(total))
            .group_by("sentence", maintain_order=True)
            .agg(col(total).sum(), pl.len().alias(count))
        )

    words = summed(frame.drop_nulls("word"), "word", "words", "length")
    analyses = summed(frame, "analysis", "analysis", "size")
    last = frame.group_by("sentence", maintain_order=True).agg(col("index").max())["index"]
    both = analyses.with_columns(last=last).join(words, "sentence", "left", maintain_order="left")
    return both.with_columns(col("words").fill_null(col("analysis")))
