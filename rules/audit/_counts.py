"""How often each value stands in each context."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import polars as pl
from polars import col

from ._columns import key_of

_KEY = key_of("context", "value")


class Counts(NamedTuple):
    """`context` gives a node's context as one number. `table` has a row for each `context` and
    `value` that occur together, with a `key` for the pair.

    Its `count` takes each sentence once however many copies it has, and is the evidence. `found`
    has the copies too, as a search would. `first` is the first place of the pair.
    """

    context: pl.Expr
    table: pl.DataFrame

    def looked_up(self, contexts: pl.Series, values: pl.Series, *columns: str) -> pl.DataFrame:
        """Some columns of the table for each pair of a context and a value, or nulls."""
        keys = pl.DataFrame({"context": contexts, "value": values}).select(key=_KEY)
        table = self.table.select("key", *columns)
        return keys.join(table, "key", "left", maintain_order="left").drop("key")

    def has(self, contexts: pl.Series, values: pl.Series) -> pl.Series:
        """Whether the table has each pair of a context and a value."""
        pairs = pl.DataFrame({"context": contexts, "value": values})
        return pairs.select(_KEY.is_in(self.table["key"].implode()).fill_null(False)).to_series()

    def limited_to(self, contexts: pl.Series) -> "Counts":
        """Only the rows of some contexts, which are quicker to search."""
        return self._replace(table=self.table.filter(col("context").is_in(contexts.implode())))

    def of(self, nodes: pl.DataFrame) -> pl.Series:
        """The context of each node."""
        return nodes.select(self.context).to_series()


def counted(parts: Iterable[pl.DataFrame], contexts: Sequence[pl.Expr]) -> list[Counts]:
    tables: dict[int, pl.DataFrame] = {}
    for nodes in parts:
        for number, context in enumerate(contexts):
            rows = nodes.select("value", context=context, count="is_counted", first="place")
            table = _grouped(rows.drop_nulls("context"), found=pl.len())
            if number in tables:
                table = _grouped(pl.concat([tables[number], table]), found=col("found").sum())
            tables[number] = table
    return list(map(Counts, contexts, tables.values()))


def _grouped(rows: pl.DataFrame, found: pl.Expr) -> pl.DataFrame:
    pairs = rows.lazy().group_by("context", "value")
    table = pairs.agg(col("count").sum(), col("first").min(), found=found)
    return table.collect(engine="streaming").rechunk().with_columns(key=_KEY)
