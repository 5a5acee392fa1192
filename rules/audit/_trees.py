"""What the audit knows about each node of a constituency tree.

| Column | |
|---|---|
| `label`, `category` | Without indices. Only the label has the functions |
| `is_tag`, `is_indexed` | Whether a word stands under it; whether it has a co-index |
| `word`, `ending`, `is_capitalized`, `lemma` | Of that word, which is put in lower case |
| `parent_label`, `parent_category` | Those of its parent |
| `left`, `right` | The labels of its sisters; empty if it has none |
| `previous_tag`, `next_tag` | Those of the words before and after it |
| `children`, `first_child`, `first_word` | A number for their labels; the first's label and word |
| `is_second` | Whether an earlier sister has the same label |
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Literal
from zlib import crc32

import polars as pl
from polars import col

from ucslint.model.labels import split_label
from ucslint.model.sentence import Sentence
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.model.trees.ftb import FtbSentence
from ucslint.model.trees.nodes import Label, Nodes
from ucslint.model.trees.tree import MARKUP, LinkedTree

from ._columns import NOTHING, of_parent, short_hash, word_columns

# These recur together, so a block stores each combination once.
RECURRING = ("label", "category", "is_tag", "is_indexed", "leaf", "lemma", "has_lemmas", "children")

_ROW = pl.int_range(pl.len(), dtype=pl.Int32)
_IS_FIRST, _IS_LAST = col("to_left") == 0, col("to_right") == 0
_FIRST_CHILD = pl.when(~col("is_tag")).then(col("label").shift(-1))


def _nearest_tag(step: int, direction: Literal["forward", "backward"]) -> pl.Expr:
    """The tag of the word before or after a node, in its sentence."""
    row = pl.when(col("word").is_not_null()).then(_ROW).shift(step).fill_null(strategy=direction)
    is_there = col("sentence").gather(row) == col("sentence")
    return pl.when(is_there).then(col("label").gather(row)).otherwise(NOTHING)


# These are not stored, but worked out when a question needs them.
DERIVED = {
    "parent_label": of_parent("label"),
    "parent_category": of_parent("category"),
    "left": pl.when(_IS_FIRST).then(NOTHING).otherwise(col("label").gather(_ROW + col("to_left"))),
    "right": pl.when(_IS_LAST).then(NOTHING).otherwise(col("label").gather(_ROW + col("to_right"))),
    "first_child": _FIRST_CHILD,
    "first_word": pl.when(~col("is_tag")).then(col("word").shift(-1)),
    "previous_tag": _nearest_tag(1, "forward"),
    "next_tag": _nearest_tag(-1, "backward"),
}


def nodes_of(nodes: Nodes) -> pl.DataFrame:
    """A row for each node but CorpusSearch's ID and CODE.

    `to_parent`, `to_left` and `to_right` say how many rows away the parent and the sisters are, or
    are 0 without them.
    """
    has_markup = nodes.format == "bracket"
    names = {label: _name(label) for label in nodes.labels}
    frame = nodes.skeleton.with_columns(
        label=nodes.by_label(names.get, pl.Categorical),
        category=nodes.by_label(_category, pl.Categorical),
        is_indexed=nodes.by_label(_is_indexed, pl.Boolean),
        label_hash=nodes.by_label(lambda label: crc32(names[label].encode()), pl.UInt64),
        is_kept=nodes.by_label(lambda label: not (has_markup and label.text in MARKUP), pl.Boolean),
    )
    left, right = _sisters(frame)
    pairs = (frame["label_hash"] * 31 + frame["label_hash"][left].fill_null(0)).hash(1)
    frame = frame.with_columns(left=left, right=right, children=nodes.sum_over_children(pairs))
    kept_row = pl.when("is_kept").then(col("is_kept").cum_sum().cast(pl.Int32))
    # An empty element, such as a trace, can stand for anything, so it is no word.
    is_empty = col("word").str.starts_with("*") | (col("word") == "0")
    frame = frame.with_columns(
        **{
            f"to_{name}": (kept_row.gather(name) - kept_row).fill_null(0)
            for name in ("parent", "left", "right")
        },
        is_tag=col("word").is_not_null(),
        lemma=pl.lit(None, pl.String) if "bracket" in nodes.format else _lemmas(nodes),
        leaf=pl.when(~is_empty).then("word"),
        children=short_hash(col("children")),
        analysis=col("label_hash") + col("depth").cast(pl.UInt64) * 2**32,
    ).filter("is_kept")
    frame = frame.with_columns(
        is_second=(col("to_parent") != 0)
        & ~(col("parent").cast(pl.UInt64) * 2**32 + col("label_hash")).is_first_distinct(),
        has_lemmas=col("lemma").is_null() & _has_lemmas(nodes, frame),
    )
    stored = "index", "to_parent", "to_left", "to_right", "is_second"
    return frame.select("sentence", "analysis", *stored, *RECURRING)


def with_words(kinds: pl.DataFrame) -> pl.DataFrame:
    """Split each leaf into its word and its lemma, in the files that write `word-lemma`."""
    leaf = col("leaf")
    # Cut at the middle hyphen, since a word's own hyphens recur in its lemma.
    parts = leaf.str.split("-")
    half = (parts.list.len() // 2).clip(1)
    form, lemma = parts.list.head(half).list.join("-"), parts.list.slice(half).list.join("-")
    kinds = kinds.with_columns(
        form=pl.when("has_lemmas").then(form).otherwise(leaf),
        lemma=pl.when("has_lemmas").then(lemma).otherwise("lemma").cast(pl.Categorical),
    )
    return kinds.with_columns(**word_columns(col("form"))).drop("leaf", "has_lemmas", "form")


def ids_of(nodes: Nodes) -> pl.DataFrame:
    """The `id` of each `sentence` in brackets that has one."""
    is_id = nodes.by_label(lambda label: label.text == "ID", pl.Boolean)
    ids = nodes.skeleton.select("sentence", id="word").filter(is_id)
    return ids.unique("sentence", keep="last")


def _sisters(frame: pl.DataFrame) -> tuple[pl.Series, pl.Series]:
    """The rows of each node's left and right sister."""
    has_right = col("end") < col("end").gather(col("parent"))
    right = frame.select(pl.when(has_right).then(col("end") + 1)).to_series()
    left = right.clear(frame.height).scatter(right.drop_nulls(), right.is_not_null().arg_true())
    return left, right


def _lemmas(nodes: Nodes) -> pl.Series:
    """From the field that export and XML have for them. One that is not filled in is empty."""
    by_tree = list(map(_fields_of, nodes.sentences()))
    rows = nodes.skeleton.select("sentence", "index").iter_rows()
    fields: Iterable[Mapping[str, str]] = (
        by_tree[tree][node] if by_tree[tree] else {} for tree, node in rows
    )
    lemmas = [each.get("lemma", each.get("root", "")) for each in fields]
    return pl.Series(lemmas, dtype=pl.String).replace(["--", "_"], "")


def _fields_of(tree: Sentence) -> Sequence[Mapping[str, str]]:
    if isinstance(tree, AlpinoTree | FtbSentence):
        return tree.attributes
    return tree._more_fields() if isinstance(tree, LinkedTree) and tree._more_fields else ()


def _has_lemmas(nodes: Nodes, frame: pl.DataFrame) -> pl.Series:
    """Whether each node is in a file where most words have a hyphen."""
    paths = nodes.addresses["path"].cast(pl.Categorical)[frame["sentence"]]
    leaves = frame.select(path=paths, has_hyphen=col("leaf").str.contains("-", literal=True))
    return leaves.select((col("has_hyphen").mean().over("path") > 0.5).fill_null(False)).to_series()


@lru_cache(1 << 14)
def _name(label: Label) -> str:
    """A label without its indices, and with its function if that has a field of its own."""
    if label.function is None:
        return split_label(label.text or "").bare
    return f"{label.text}-{label.function}" if label.function.strip("-") else label.text or ""


@lru_cache(1 << 14)
def _category(label: Label) -> str:
    return split_label(_name(label)).category if label.function is None else label.text or ""


def _is_indexed(label: Label) -> bool:
    return label.function is None and _name(label) != (label.text or "")
