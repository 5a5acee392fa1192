"""What the audit knows about each token of a dependency sentence.

| Column | |
|---|---|
| `word`, `ending`, `is_capitalized` | The form in lower case, and its last three letters |
| `lemma`, `tag`, `fine_tag`, `features`, `relation` | The fields |
| `head_word`, `head_tag`, `head_relation` | Those of its head; empty for the root |
| `is_root`, `head_follows`, `distance` | Where its head is; a distance is at most 4 |
| `previous_tag`, `next_tag`, `next_word` | Its neighbours; empty at the sentence's edge |
| `dependents` | A number for the set of its dependents' relations; 0 for none |
| `is_second` | Whether an earlier token has the same head and relation |
| `heads_fixed`, `head_is_fixed` | Whether it, or its head, starts a fixed expression |
| `starts_range`, `is_misspelt` | Whether a range starts at it; whether it has `Typo=Yes` |
| `enhanced` | How DEPS compares with HEAD and DEPREL |
"""

from collections.abc import Sequence
from itertools import chain

import polars as pl
from polars import col

from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.sentence import Columns, Sentence

from ._columns import NOTHING, of_parent, short_hash, word_columns

# These recur together, so a block stores each combination once.
RECURRING = ("form", "lemma", "tag", "fine_tag", "features", "is_misspelt")

# Features that describe one occurrence of a word, so that counts cannot predict them.
_INCIDENTAL = r"(^|\|)(Typo|Abbr|Foreign|Style|ExtPos)=[^|]*"
_IS_ATTACHED = col("parent").is_not_null() | col("is_root")
_IS_FIRST = col("index") == 0
_IS_LAST = _IS_FIRST.shift(-1, fill_value=True)


def _of_head(column: str) -> pl.Expr:
    return pl.when("is_root").then(NOTHING).otherwise(of_parent(column))


# These are not stored, but worked out when a question needs them.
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

    `to_parent` says how many rows away the head is, or is 0 without one.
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
    """How DEPS compares with HEAD and DEPREL, whatever their subtypes. Null without DEPS."""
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
    """Each token's DEPS, or None where it is not to be compared.

    That is so in a sentence with an empty node, which takes over the dependents of others, and for
    a relative pronoun, whose antecedent takes its place.
    """
    if isinstance(sentence, ConllSentence) and sentence.deps and not sentence.empty_nodes:
        return [None if deps == "_" or deps.endswith(":ref") else deps for deps in sentence.deps]
    return [None] * sentence.length


def _range_starts(sentence: Sentence) -> list[bool]:
    starts = [False] * sentence.length
    if isinstance(sentence, ConllSentence):
        for token in map(sentence.words_before, sentence.ranges):
            if token < sentence.length:
                starts[token] = True
    return starts
