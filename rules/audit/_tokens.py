"""What the audit knows about each token of a dependency sentence."""

from collections.abc import Sequence
from itertools import chain

import polars as pl
from polars import col

from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.sentence import Columns, Sentence

from ._columns import NOTHING, of_parent, short_hash, word_columns

# These recur together, so a block stores each combination once.
RECURRING = ("form", "lemma", "tag", "fine_tag", "features", "is_misspelt")

# Features that are about one occurrence of a word, so that no count can tell where they belong.
_INCIDENTAL = r"(^|\|)(Typo|Abbr|Foreign|Style|ExtPos)=[^|]*"
_IS_ATTACHED = col("parent").is_not_null() | col("is_root")
_IS_FIRST = col("index") == 0
_IS_LAST = _IS_FIRST.shift(-1, fill_value=True)


def _of_head(column: str) -> pl.Expr:
    return pl.when("is_root").then(NOTHING).otherwise(of_parent(column))


# What a question can use besides the columns of `tokens_of` and `with_words`.
DERIVED = {
    "head_tag": _of_head("tag"),
    "head_word": _of_head("word"),
    "head_relation": _of_head("relation"),
    "head_follows": pl.when(_IS_ATTACHED).then(col("to_parent") > 0),
    "distance": pl.when(_IS_ATTACHED).then(col("to_parent").clip(-4, 4)),
    "head_is_fixed": of_parent("heads_fixed"),
    "previous_tag": pl.when(_IS_FIRST).then(NOTHING).otherwise(col("tag").shift(1)),
    "next_tag": pl.when(_IS_LAST).then(NOTHING).otherwise(col("tag").shift(-1)),
    "next_word": pl.when(_IS_LAST).then(NOTHING).otherwise(col("word").shift(-1)),
}


def tokens_of(tokens: Columns, sentences: Sequence[Sentence]) -> pl.DataFrame:
    """A row for each token.

    `to_parent` says how many rows away the head is, or is 0 without one. `dependents` is a hash of
    the set of their relations. `enhanced` says how DEPS differs from HEAD and DEPREL.
    """
    relation = col("relation")
    frame = tokens.frame.with_columns(
        to_parent=(col("head").cast(pl.Int32) - col("row").cast(pl.Int32)).fill_null(0),
        relation_hash=relation.hash(1),
        deps=pl.Series(list(chain.from_iterable(map(_deps_of, sentences))), dtype=pl.String),
        starts_range=pl.Series(
            list(chain.from_iterable(map(_range_starts, sentences))), dtype=pl.Boolean
        ),
    )
    # The first word of a fixed expression has the tag of the word, and the relation of the whole.
    is_fixed = relation.str.contains("^(fixed|mwe|goeswith)")
    by_head = frame.drop_nulls("head").group_by("head")
    heads = by_head.agg(col("relation_hash").unique().sum(), is_fixed=is_fixed.any())
    rows = heads["head"]
    frame = frame.with_columns(
        dependents=frame["relation_hash"].clear(frame.height).scatter(rows, heads["relation_hash"]),
        heads_fixed=frame["is_root"].clear(frame.height).scatter(rows, heads["is_fixed"]),
    )
    return frame.select(
        "sentence",
        "index",
        "to_parent",
        "is_root",
        "starts_range",
        "form",
        "lemma",
        "tag",
        "fine_tag",
        "features",
        relation.cast(pl.Categorical),
        col("heads_fixed").fill_null(False),
        dependents=short_hash(col("dependents").fill_null(0)),
        is_second=col("head").is_not_null() & ~pl.struct("head", "relation").is_first_distinct(),
        is_misspelt=col("features").str.contains("Typo=Yes", literal=True).fill_null(False),
        enhanced=_enhanced(),
        analysis=pl.struct("tag", "fine_tag", "relation_hash", "to_parent").hash(1),
    )


def with_words(kinds: pl.DataFrame) -> pl.DataFrame:
    """A `lemma` or `features` that is not filled in becomes empty, which is a value like others.

    A form `_` is no word, since a corpus without its text has that everywhere.
    """
    features = col("features").str.replace_all(_INCIDENTAL, "").str.strip_prefix("|")
    return kinds.with_columns(
        col("tag", "fine_tag").cast(pl.Categorical),
        **word_columns(col("form").replace("_", None)),
        lemma=col("lemma").fill_null("").cast(pl.Categorical),
        features=features.fill_null("").cast(pl.Categorical),
    ).drop("form")


def _enhanced() -> pl.Expr:
    """How DEPS stands to HEAD and DEPREL, whatever their subtypes. Null without DEPS."""
    head = pl.when("is_root").then(0).when(col("head").is_not_null())
    edge = pl.format("|{}:", head.then(col("index") + col("to_parent") + 1))
    deps, relation = "|" + col("deps"), col("relation").str.split(":").list.first()
    return (
        pl.when(deps.str.contains(edge + relation, literal=True))
        .then(pl.lit("repeats them"))
        .when(deps.str.contains(edge, literal=True) & relation.is_not_null())
        .then(pl.lit("has another relation"))
        .when(~deps.str.contains(edge, literal=True))
        .then(pl.lit("has another head"))
        .cast(pl.Categorical)
    )


def _deps_of(sentence: Sentence) -> Sequence[str | None]:
    """An empty node takes over the dependents of others, so such a sentence is not compared."""
    if isinstance(sentence, ConllSentence) and sentence.deps and not sentence.empty_nodes:
        return [None if deps == "_" else deps for deps in sentence.deps]
    return [None] * sentence.length


def _range_starts(sentence: Sentence) -> list[bool]:
    starts = [False] * sentence.length
    if isinstance(sentence, ConllSentence):
        for token in map(sentence.words_before, sentence.ranges):
            if token < sentence.length:
                starts[token] = True
    return starts
