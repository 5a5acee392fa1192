"""A grammar's lexicon."""

from dataclasses import dataclass

import polars as pl

from ucslint.model.grammars.entries import FIELD, TWIN_FIELD, Entries, Picked
from ucslint.model.tables.selection import LINE, TWIN

__all__ = ["Lexicon"]


@dataclass(frozen=True, kw_only=True, eq=False)
class Lexicon(Entries):
    """A lexicon's pairs of tag and weight.

    `frame` has `tag`, `weight`, `tabbed` (a TAB separates the two) and `after` (bitpar's lemma, or
    a space that follows the weight). `words` has the `word` of each line that was read.
    """

    words: pl.DataFrame

    def tags(self, condition: pl.Expr) -> Picked:
        """The tags of the pairs for which a condition holds."""
        return self.pick(self.frame.filter(condition))

    def mentions_of(self, name: str) -> Picked:
        return self.tags(pl.col("tag") == name)

    def empty_words(self) -> Picked:
        return self.pick(self.words.filter(pl.col("word") == ""), 0)

    def repeated_words(self) -> Picked:
        """Each word that has an earlier line too."""
        words = self.words.filter(pl.col("word").is_duplicated(), pl.col("word") != "")
        words = words.with_columns(
            pl.min(LINE).over("word").alias(TWIN), pl.lit(0).alias(TWIN_FIELD)
        )
        return self.pick(words.filter(pl.col(LINE) != pl.col(TWIN)), 0)

    def repeated_tags(self) -> Picked:
        """Each tag that its line has had before, for the same lemma."""
        pairs = self.frame.filter((pl.col("tag").hash() + pl.col(LINE)).is_duplicated())
        pairs = pairs.with_columns(
            pl.col(LINE).alias(TWIN), pl.min(FIELD).over(LINE, "tag", "after").alias(TWIN_FIELD)
        )
        return self.pick(pairs.filter(pl.col(FIELD) != pl.col(TWIN_FIELD)))

    def _weight_field(self) -> pl.Expr:
        return pl.col(FIELD) + 1
