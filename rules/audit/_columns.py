"""Polars expressions that the columns of trees and of dependency sentences share."""

import polars as pl
from polars import col

# Stands for a sister, a neighbour, a head or a value that is not there.
NOTHING = pl.lit("", pl.Categorical)


def of_parent(column: str | pl.Expr) -> pl.Expr:
    """A column's value at the node's parent or the token's head. Null if it has none."""
    return (col(column) if isinstance(column, str) else column).gather("parent")


def word_columns(form: pl.Expr) -> dict[str, pl.Expr]:
    """The `word` in lower case, its `ending`, and whether it `is_capitalized`."""
    word = form.str.to_lowercase()
    return {
        "word": word.cast(pl.Categorical),
        "ending": word.str.tail(3).cast(pl.Categorical),
        "is_capitalized": form != word,
    }


def short_hash(value: pl.Expr) -> pl.Expr:
    return value.cast(pl.UInt32, wrap_numerical=True)


def key_of(*columns: str | pl.Expr) -> pl.Expr:
    """One number for the values in some columns of categories, integers or Booleans.

    It is null if any of them is. This is several times as quick as hashing a struct.
    """
    if not columns:
        return pl.repeat(1, pl.len(), dtype=pl.UInt64)
    expressions = (col(each) if isinstance(each, str) else each for each in columns)
    key, *rest = (each.to_physical().cast(pl.UInt64, wrap_numerical=True) for each in expressions)
    for number in rest:
        key = key * 0x9E3779B97F4A7C15 + number
    return key


def either(condition: pl.Expr, if_so: str, if_not: str) -> pl.Expr:
    """A condition as one of two values, which a question can ask about. Null stays null."""
    return (
        pl.when(condition)
        .then(pl.lit(if_so, pl.Categorical))
        .when(~condition)
        .then(pl.lit(if_not, pl.Categorical))
    )
