"""Making columns of sentences, each of which comes with the path of its file."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

import polars as pl

from ucslint.formats.preorder import rows_of
from ucslint.formats.unbuilt import UnbuiltTrees
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.dependencies.token_columns import Tokens
from ucslint.model.sentence import Columns, Sentence
from ucslint.model.trees.nodes import Label, Nodes
from ucslint.model.trees.tree import Tree

_TOKEN_COLUMNS = {
    "form": "forms",
    "lemma": "lemmas",
    "tag": "tags",
    "fine_tag": "fine_tags",
    "features": "features",
    "relation": "relations",
}


def columns_of(items: Sequence[tuple[str, Any]]) -> Columns:
    """The items are all `UnbuiltTrees`, all trees or all dependency sentences."""
    first = items[0][1]
    if isinstance(first, UnbuiltTrees):
        return first.nodes_of(items)
    return _nodes_of_trees(items) if isinstance(first, Tree) else _tokens(items)


def _nodes_of_trees(items: Sequence[tuple[str, Tree]]) -> Nodes:
    codes: dict[Label, int] = {}
    rows: list[tuple[int, int, int, str | None, int, int, int]] = []
    kept: list[tuple[str, Tree]] = []
    words = 0
    for path, tree in items:
        own = [
            (len(kept), node, depth, word, codes.setdefault(label, len(codes)), *span)
            for node, depth, word, label, first, last in rows_of(tree)
            for span in [(words + first, words + last)]
        ]
        if own:
            rows += own
            kept.append((path, tree))
            words += len(tree.words)
    schema = {
        "sentence": pl.UInt32,
        "index": pl.UInt32,
        "depth": pl.Int32,
        "word": pl.String,
        "code": pl.UInt32,
        "first": pl.Int32,
        "last": pl.Int32,
    }
    base = pl.DataFrame(rows, schema, orient="row").with_row_index("row")
    return Nodes(list(codes), items[0][1].format, base, *_held(kept))


def _tokens(items: Sequence[tuple[str, DependencySentence]]) -> Tokens:
    sentences = [sentence for _, sentence in items]
    lengths = pl.Series([sentence.length for sentence in sentences], dtype=pl.UInt32)

    def joined(attribute: str) -> pl.Series:
        values = (getattr(each, attribute) or [None] * each.length for each in sentences)
        return pl.Series(list(chain.from_iterable(values)), dtype=pl.String)

    index, head = pl.col("index"), pl.col("head").cast(pl.Int64, strict=False)
    base = (
        pl.DataFrame({"length": lengths})
        .with_row_index("sentence")
        .filter(pl.col("length") > 0)
        .with_columns(index=pl.int_ranges("length", dtype=pl.UInt32))
        .explode("index")
        .with_row_index("row")
        .with_columns(head=joined("heads"), **{k: joined(v) for k, v in _TOKEN_COLUMNS.items()})
        .with_columns(
            pl.col(*_TOKEN_COLUMNS.keys() - {"form"}).replace("_", None),
            head=pl.when(head.is_between(1, "length"))
            .then(pl.col("row") - index + head - 1)
            .cast(pl.UInt32),
            is_root=head.eq_missing(0),
        )
        .drop("length")
    )
    return Tokens(sentences[0].format, _with_extra_columns(base, sentences), *_held(items))


def _with_extra_columns(base: pl.DataFrame, sentences: Sequence[Any]) -> pl.DataFrame:
    """Add the columns that files of CoNLL-U Plus declare, unless their names are taken."""
    extras = [getattr(each, "extra_columns", {}) for each in sentences]
    for name in dict.fromkeys(chain.from_iterable(extras)):
        if name not in base.columns:
            pairs = zip(extras, sentences, strict=True)
            values = chain.from_iterable(own.get(name, ["_"] * each.length) for own, each in pairs)
            base = base.with_columns(pl.Series(name, list(values), pl.String).replace("_", None))
    return base


def _held(items: Sequence[tuple[str, Sentence]]) -> tuple[Any, Any, Any]:
    """The paths of sentences that are in memory, and the ways to each one and to their starts."""
    return (
        [path for path, _ in items],
        lambda number: items[number][1],
        lambda: [sentence.span[:2] for _, sentence in items],
    )
