"""How certain it is that a suspect is a mistake, on one scale for all questions.

All numbers here are base-10 logarithms. The default depth lists a certainty of 0 or more.
"""

from collections.abc import Sequence
from math import log10

import polars as pl
from polars import col

from ._counts import Counts
from ._questions import Kind

# The evidence that gives a certainty of 0. These were chosen on corpora with a history of
# corrections, so that findings with the same certainty are about equally often confirmed.
_NEEDED: dict[Kind, float] = {"choice": 1.7, "structure": 2.5, "rule": 1.9}
# In a corpus with more than _LARGE nodes, the counts are so high that rare but right values get
# high odds too. So more evidence is needed there.
_LARGE, _GROWTH = 250_000, 0.7
# A question lists its simplest contexts first. The message shows the first whose ratio is at least
# this share of the best.
_NEARLY_BEST = 0.75


def size_penalty(kind: Kind, corpus_size: int) -> float:
    return 0 if kind == "rule" else _GROWTH * log10(max(corpus_size / _LARGE, 1))


def certainty(kind: Kind, corpus_size: int) -> pl.Expr:
    """The mean of the fitted `odds` and of the plain counts from `with_clearest_context`."""
    odds, counts = col("odds"), col("ratio")
    needed = _NEEDED[kind] + size_penalty(kind, corpus_size)
    if kind == "structure":
        # Cap the odds, or every child of a parent that is rare everywhere would look out of place.
        counts = col("shortfall")
        odds = pl.min_horizontal(odds, 2 * counts)
    elif kind == "choice":
        # Where the same two values are confused again and again, the annotators probably see a
        # difference that the contexts do not show.
        counts = (col("ratio") + col("shortfall")) / 2 - pl.len().over("value", "usual").log10()
    return ((odds + counts) / 2 - needed).round(6)


def with_clearest_context(
    nodes: pl.DataFrame, counts: Sequence[Counts], whole_corpus: Counts
) -> pl.DataFrame:
    """Add the largest `ratio` of the `usual` value to the node's own, and the `context` to show.

    `times` and `usual_times` say how often the two values are found in that context, and `example`
    is a place of the usual one. `shortfall` says how many times rarer the node's value is, in some
    context, than chance would make it. Both ratios are base-10 logarithms.
    """
    anywhere = whole_corpus.looked_up(whole_corpus.of(nodes), nodes["value"], "count")["count"]
    share = anywhere / whole_corpus.table["count"].sum()
    choices = []
    for number, each in enumerate(counts):
        contexts = each.of(nodes)
        table = each.limited_to(contexts).table
        each = each._replace(table=table.with_columns(total=col("count").sum().over("context")))
        own = each.looked_up(contexts, nodes["value"], "count", "found", "total")
        usual = each.looked_up(contexts, nodes["usual"], "count", "found", "first")
        others = own["count"] - nodes["is_counted"].cast(pl.UInt32)
        choices.append(
            nodes.with_columns(
                context=number,
                ratio=((usual["count"] + 1) / (others + 1)).log10(),
                shortfall=((own["total"] * share + 1) / (others + 1)).log10(),
                times=own["found"],
                usual_times=usual["found"],
                example=usual["first"],
            )
        )
    return (
        pl.concat(choices)
        .drop_nulls("ratio")
        .with_columns(
            col("ratio").max().over("place"),
            shortfall=pl.min_horizontal("shortfall", "ratio").max().over("place"),
            is_clear=col("ratio") >= col("ratio").max().over("place") * _NEARLY_BEST,
        )
        .filter("is_clear")
        .unique("place", keep="first")
    )
