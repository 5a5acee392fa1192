"""Finding the nodes whose value is far less likely than another, and how certain that is."""

from collections.abc import Sequence
from math import log10

import polars as pl
from polars import col

from ._candidates import SMOOTHING, Candidates
from ._certainty import certainty, size_penalty, with_clearest_context
from ._columns import key_of
from ._corpus import Corpus
from ._counts import Counts, counted
from ._questions import Question
from ._weights import Floats

# The weights are fitted on this many nodes.
_SAMPLE = 5000
# Base-10 logarithms. With lower odds against its value, a node is not a suspect at any depth.
_LEAST_ODDS, _NEGLIGIBLE = 1.5, 0.05
# One context must have another value this often, and this many times as often as the node's own.
_FEWEST_USUAL, _TIMES_AS_USUAL = 5, 5


def suspects(corpus: Corpus, question: Question) -> pl.DataFrame | None:
    """The nodes with an unlikely `value`, each with the `usual` one and a `certainty`.

    They have the columns of the contexts and of `with_clearest_context` too.
    """
    parts = corpus.nodes_for(question)
    samples: list[pl.DataFrame] = []

    def sampling(nodes: pl.DataFrame) -> pl.DataFrame:
        samples.append(_sample(nodes))
        return nodes

    whole_corpus = key_of()
    contexts = [key_of(*each.columns) for each in question.contexts]
    counts = counted(map(sampling, parts()), [*contexts, whole_corpus])
    sample = _sample(pl.concat(samples))
    if counts[-1].table.height < 2 or not sample.height:
        return None
    weights = Candidates(sample, counts).fitted_weights()
    least = _LEAST_ODDS + size_penalty(question.kind, corpus.size)
    minorities = _minorities(counts, weights)
    nodes = pl.concat(
        _possible_suspects(nodes.filter("is_judged"), minorities, least) for nodes in parts()
    )
    if not nodes.height or not (nodes := _weighed(nodes, counts, weights, least)).height:
        return None
    nodes = with_clearest_context(nodes, counts[:-1], counts[-1])
    nodes = nodes.filter(col("ratio") >= log10(_TIMES_AS_USUAL))
    return nodes.with_columns(certainty=certainty(question.kind, corpus.size))


def _sample(nodes: pl.DataFrame) -> pl.DataFrame:
    """The counted nodes with the lowest `sample_key`.

    Sampling each part and then their union gives the same nodes as sampling all at once.
    """
    highest = col("sample_key").filter("is_counted").bottom_k(_SAMPLE).max()
    return nodes.filter("is_counted", col("sample_key") <= highest)


def _minorities(counts: Sequence[Counts], weights: Floats) -> list[Counts]:
    """The values that are not the commonest in each context, with an upper bound on their `odds`.

    The weight of the whole corpus's count is shared out among the contexts.
    """
    *contexts, whole_corpus = counts
    own_weights = weights[: len(contexts)].clip(0)
    share = weights[len(contexts)] / max(own_weights.sum(), 0.1)
    totals = whole_corpus.table.select("value", anywhere=share * (col("count") + SMOOTHING).log10())
    most, count = col("count").max().over("context"), col("count")

    def score(count: pl.Expr) -> pl.Expr:
        return (count + SMOOTHING).log10() + col("anywhere")

    return [
        each._replace(
            table=each.table.filter(pl.len().over("context") > 1)
            .join(totals, "value")
            .select(
                "key",
                odds=weight * (score(count).max().over("context") - score(count.clip(1) - 1)),
                is_rare=(most >= _FEWEST_USUAL) & (most >= _TIMES_AS_USUAL * count),
            )
            .filter((col("odds") > _NEGLIGIBLE) | col("is_rare"))
        )
        for each, weight in zip(contexts, own_weights, strict=True)
    ]


def _possible_suspects(
    nodes: pl.DataFrame, minorities: Sequence[Counts], least: float
) -> pl.DataFrame:
    """A quick filter for possible suspects, since weighing all candidates would take too long."""
    odds, is_rare = pl.lit(0.0), pl.lit(False)
    for each in minorities:
        rare = each._replace(table=each.table.filter("is_rare"))
        is_rare |= rare.has(each.of(nodes), nodes["value"])
    nodes = nodes.filter(is_rare)
    for each in minorities:
        odds += each.looked_up(each.of(nodes), nodes["value"], "odds")["odds"].fill_null(0)
    return nodes.filter(odds >= least)


def _weighed(
    nodes: pl.DataFrame, counts: Sequence[Counts], weights: Floats, least: float
) -> pl.DataFrame:
    """Add `usual`, the likeliest other value, its `probability`, and its `odds` over `value`."""
    candidates = Candidates(nodes, counts)
    frame = candidates.frame.with_columns(log=candidates.log10_probabilities(weights))
    own = frame.filter("is_own")["log"]
    best = (
        frame.filter(~col("is_own"), ~col("is_new"))
        .select(
            "node",
            usual="value",
            probability=10 ** col("log"),
            odds=col("log") - pl.lit(own).gather("node"),
        )
        .filter(col("odds") >= least)
        .sort("odds", col("usual").cast(pl.String), descending=True)
        .unique("node", keep="first")
    )
    return nodes[best["node"]].hstack(best.drop("node"))
