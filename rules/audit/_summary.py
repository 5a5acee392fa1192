"""What the audit keeps of a block of sentences: a few bytes a node.

A node's profile is its label with what surrounds it. Most profiles recur, so a block keeps each
once, and for each node only the number of its own. Words and lists of children are hashes.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar, cast
from zlib import crc32

import polars as pl
from polars import col

from ucslint.model.labels import split_label
from ucslint.model.nodes import Label, Nodes
from ucslint.model.roles import declared_labels
from ucslint.model.sentence import Columns
from ucslint.model.tree import MARKUP

# What a node has beside it where it has no sister, and above it where it has no head.
EDGE = " "

_Hash = TypeVar("_Hash", pl.Expr, pl.Series)


@dataclass(frozen=True, eq=False)
class Summary:
    """`nodes` has the `profile` and the `index` of each node, sentence by sentence.

    `sentences` has an address, an `id`, the `size` in nodes, the `length` in words, and hashes of
    the `words` and of the whole `analysis`. `labels` counts each label by path, and
    `declared` are those that the headers of the files list.
    """

    format: str
    profiles: pl.DataFrame
    nodes: pl.DataFrame
    sentences: pl.DataFrame
    labels: pl.DataFrame
    declared: frozenset[str]


def summary_of(block: Columns) -> Summary:
    return _of_trees(block) if isinstance(block, Nodes) else _of_tokens(block)


def _of_trees(nodes: Nodes) -> Summary:
    has_markup = nodes.format == "bracket"
    names = {label: _name(label) for label in nodes.labels}
    categories = {label: _category(label, names[label]) for label in nodes.labels}
    frame = nodes.skeleton.with_columns(
        label=nodes.by_label(names.get, pl.Categorical),
        category=nodes.by_label(categories.get, pl.Categorical),
        number=nodes.by_label(lambda label: crc32(names[label].encode()), pl.UInt64),
        is_markup=nodes.by_label(lambda label: has_markup and label.text in MARKUP, pl.Boolean),
    )
    following = pl.when(col("end") < col("end").gather(col("parent"))).then(col("end") + 1)
    frame = frame.with_columns(next=following)
    sisters = frame.select("row", "next").drop_nulls()
    previous = frame["next"].clear(frame.height).scatter(sisters["next"], sisters["row"])
    frame = frame.with_columns(previous=previous)
    pairs = (frame["number"] * 31 + frame["number"][previous].fill_null(0)).hash(1)
    # The pairs of neighbours among its children stand for what is under a phrase.
    children = nodes.sum_over_children(pairs)
    # An empty element can stand for anything, and comes and goes with the analysis.
    is_empty = (col("word").str.starts_with("*") | (col("word") == "0")).fill_null(False)
    word = pl.when(~col("is_markup"), ~is_empty).then(_word_hash(col("word")))
    frame = frame.with_columns(text=word, children=children)
    profiles = frame.select(
        "label",
        "category",
        is_tag=col("word").is_not_null(),
        parent=col("label").gather(col("parent")),
        above=col("category").gather(col("parent")),
        left=col("label").gather(col("previous")).fill_null(EDGE),
        right=col("label").gather(col("next")).fill_null(EDGE),
        below=short(pl.coalesce("text", "children")),
        is_second=~(col("parent").cast(pl.UInt64) * 2**32 + col("number")).is_first_distinct(),
    )
    if has_markup:
        is_id = nodes.by_label(lambda label: label.text == "ID", pl.Boolean)
        ids = frame.select("sentence", id="word").filter(is_id).unique("sentence", keep="last")
    else:
        ids = _ids(nodes, frame)
    kept = ~frame["is_markup"]
    analysis = col("number") + col("depth").cast(pl.UInt64) * 2**32
    frame = frame.select("sentence", "index", "text", analysis=analysis)
    return _summary(nodes, frame.filter(kept), profiles.filter(kept), ids)


@lru_cache(1 << 14)
def _name(label: Label) -> str:
    """A label without its indices, and with its function if that has a field of its own."""
    if label.function is None:
        return split_label(label.text or "").bare
    return f"{label.text}-{label.function}" if label.function.strip("-") else label.text or ""


@lru_cache(1 << 14)
def _category(label: Label, name: str) -> str:
    return split_label(name).category if label.function is None else label.text or ""


def _of_tokens(tokens: Columns) -> Summary:
    frame = tokens.frame.with_columns(
        text=_word_hash(col("form")),
        distance=(col("head").cast(pl.Int64) - col("row")).fill_null(0),
        number=col("relation").hash(1),
    )
    heads = frame.group_by("head").agg(col("number").unique().sum()).drop_nulls()
    dependents = frame["number"].clear(frame.height).scatter(heads["head"], heads["number"])
    frame = frame.with_columns(dependents=dependents)
    is_attached = col("head").is_not_null() | col("is_root")
    profiles = frame.select(
        col("tag", "fine_tag", "relation").cast(pl.Categorical),
        word=short(col("text")),
        head_tag=pl.when("is_root")
        .then(pl.lit(EDGE))
        .otherwise(col("tag").gather(col("head")))
        .cast(pl.Categorical),
        head_follows=pl.when(is_attached).then(col("distance") > 0),
        dependents=short(col("dependents").fill_null(0)),
        is_leaf=col("dependents").is_null(),
        pair=short(pl.struct("text", "distance", head=col("text").gather(col("head"))).hash(1)),
        is_second=col("head").is_not_null() & ~pl.struct("head", "relation").is_first_distinct(),
    )
    frame = frame.with_columns(analysis=pl.struct("tag", "fine_tag", "number", "distance").hash(1))
    return _summary(tokens, frame, profiles, _ids(tokens, frame))


def _word_hash(word: pl.Expr) -> pl.Expr:
    return pl.when(word.is_not_null()).then(word.str.to_lowercase().hash(1))


def short(hash: _Hash) -> _Hash:
    return hash.cast(pl.UInt32, wrap_numerical=True)


def keys_of(profiles: pl.DataFrame) -> pl.Series:
    """A hash of each profile, which holds within one process."""
    return profiles.select(pl.all().to_physical()).hash_rows(1)


def _ids(block: Columns, frame: pl.DataFrame) -> pl.DataFrame:
    firsts = frame.filter(col("sentence").is_first_distinct())
    ids = pl.Series([block.locate(row)[0].id for row in firsts["row"]], dtype=pl.String)
    return firsts.select("sentence", id=ids)


def _summary(block: Columns, frame: pl.DataFrame, all: pl.DataFrame, ids: pl.DataFrame) -> Summary:
    """`frame` has the hashes `text` and `analysis` of each node, and `all` its profile."""
    numbers = keys_of(all).rank("dense") - 1
    rows = pl.int_range(all.height, dtype=pl.UInt32, eager=True)
    examples = rows.head(cast(int, numbers.max() or 0) + 1).clone().scatter(numbers, rows)
    sentence = col("sentence")
    is_start = sentence.ne_missing(sentence.shift(1))
    before = pl.when(~is_start).then(col("text").shift(1)).otherwise(0)
    sentences = (
        frame.drop_nulls("text")
        .select(sentence.set_sorted(), words=(col("text") * 31 + before).hash(1))
        .group_by("sentence")
        .agg(col("words").sum(), length=pl.len())
    )
    place = pl.int_range(pl.len(), dtype=pl.UInt64)
    start = pl.when(is_start).then(place).forward_fill()
    sizes = (
        frame.select(
            sentence.set_sorted(), analysis=(col("analysis").hash(1) + place - start).hash(1)
        )
        .group_by("sentence", maintain_order=True)
        .agg(col("analysis").sum(), size=pl.len())
    )
    addresses = block.addresses.with_columns(col("path").cast(pl.Categorical))
    return Summary(
        block.format,
        all[examples],
        pl.DataFrame({"profile": numbers.shrink_dtype(), "index": frame["index"].shrink_dtype()}),
        sizes.join(sentences, "sentence", "left", maintain_order="left")
        .join(ids, "sentence", "left", maintain_order="left")
        .hstack(addresses[sizes["sentence"]])
        .drop("sentence"),
        all.select(
            col("^(label|tag|fine_tag|relation)$"), path=addresses["path"][frame["sentence"]]
        )
        .unpivot(index="path")
        .drop_nulls()
        .group_by("path", "value")
        .len(),
        declared_labels(block),
    )
