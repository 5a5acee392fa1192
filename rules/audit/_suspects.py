"""Finding the nodes whose value is far less likely than another, and how certain that is."""

from collections.abc import Sequence
from math import log10

import polars as pl
from polars import col

from ._candidates import SMOOTHING, Candidates
from ._certainty import certainty, with_clearest_context
from ._columns import key_of
from ._corpus import Corpus
from ._counts import Counts, counted
from ._questions import Question
from ._weights import Floats

# The weights are fitted on about this many nodes.
_SAMPLE = 5000
# As a power of ten. With shorter odds against its value, a node is no suspect at any depth.
_LEAST_ODDS = 1.5
# One context must have another value this often, and this many times as often as the node's own.
_FEWEST_USUAL, _TIMES_AS_USUAL = 5, 5


def suspects(corpus: Corpus, question: Question) -> pl.DataFrame | None:
    """The nodes with an unlikely `value`, each with the `usual` one and a `certainty`.

    They have the columns of the contexts and of `with_clearest_context` too.
    """
    parts = corpus.nodes_for(question)
    whole_corpus = key_of()
    counts = counted(parts(), [*(key_of(*c.columns) for c in question.contexts), whole_corpus])
    totals = counts[-1].table["count"]
    if len(totals) < 2 or not totals.sum():
        return None
    is_drawn = col("lot") % max(int(totals.sum()) // _SAMPLE, 1) == 0
    sample = pl.concat(nodes.filter("is_counted", is_drawn) for nodes in parts())
    weights = Candidates(sample, counts).fitted_weights()
    minorities = list(map(_minorities, counts[:-1], weights))
    nodes = pl.concat(_doubtful(nodes.filter("is_judged"), minorities) for nodes in parts())
    if not nodes.height or not (nodes := _weighed(nodes, counts, weights)).height:
        return None
    nodes = with_clearest_context(nodes, counts[:-1], counts[-1])
    nodes = nodes.filter(col("ratio") >= log10(_TIMES_AS_USUAL))
    return nodes.with_columns(certainty=certainty(question.kind, corpus.size))


def _minorities(counts: Counts, weight: float) -> Counts:
    """The values that are not the commonest in their context, and the most that this can weigh."""
    most, count = col("most"), col("count")
    table = counts.table.select("key", "count", most=count.max().over("context"))
    table = table.filter(count < most).select(
        "key",
        odds=max(weight, 0) * ((most + SMOOTHING) / (count.clip(1) - 1 + SMOOTHING)).log10(),
        is_rare=(most >= _FEWEST_USUAL) & (most >= _TIMES_AS_USUAL * count),
    )
    return counts._replace(table=table)


def _doubtful(nodes: pl.DataFrame, minorities: Sequence[Counts]) -> pl.DataFrame:
    """A quick first choice, since weighing all candidates of all nodes would take too long."""
    odds, is_rare = pl.lit(0.0), pl.lit(False)
    for each in minorities:
        found = each.looked_up(each.of(nodes), nodes["value"], "odds", "is_rare")
        odds += found["odds"].fill_null(0)
        is_rare |= found["is_rare"].fill_null(False)
    return nodes.filter(odds >= _LEAST_ODDS, is_rare)


def _weighed(nodes: pl.DataFrame, counts: Sequence[Counts], weights: Floats) -> pl.DataFrame:
    """Add the likeliest other value as `usual`, its `probability`, and its `odds` to the own."""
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
        .filter(col("odds") >= _LEAST_ODDS)
        .sort("odds", col("usual").cast(pl.String), descending=True)
        .unique("node", keep="first")
    )
    return nodes[best["node"]].hstack(best.drop("node"))
