"""The values that a node could have, and how likely each is by the counts of its contexts."""

from collections.abc import Sequence

import numpy as np
import polars as pl
from polars import col

from ._counts import Counts
from ._weights import Floats, fitted, log_probabilities

# Added to each count, so that a value which a context never has is still possible in it.
SMOOTHING = 0.25
_FROM_EACH_CONTEXT = 3


class Candidates:
    """For each of some nodes, its own value and the commonest values of its contexts.

    `frame` has the number of the `node`, the `value`, and whether it `is_own`. `count_0`, `count_1`
    and so on are its counts in the contexts, without the node itself. One candidate of each node
    `is_new`: it stands for all the values that none of the contexts has.

    The last of the `counts` is that of the whole corpus, which proposes no candidates.
    """

    def __init__(self, nodes: pl.DataFrame, counts: Sequence[Counts]) -> None:
        contexts = [each.of(nodes) for each in counts]
        counts = list(map(Counts.limited_to, counts, contexts))
        own = nodes.select("value").with_row_index("node")
        proposed = map(_commonest, counts[:-1], contexts)
        frame = pl.concat([own, *proposed]).unique()
        node, value = frame["node"], frame["value"]
        is_own = value == nodes["value"][node]
        itself = (is_own & nodes["is_counted"][node]).cast(pl.UInt32)
        others = {
            f"count_{number}": each.looked_up(context[node], value, "count")["count"] - itself
            for number, (each, context) in enumerate(zip(counts, contexts, strict=True))
        }
        self._names = list(others)
        frame = frame.with_columns(**others, is_own=is_own)
        frame = frame.with_columns(is_new=pl.sum_horizontal(self._names[:-1]) == 0)
        frame = frame.filter(col("is_own") | ~col("is_new"))
        lacking = own.select("node").join(frame.filter("is_new"), "node", "anti")
        frame = pl.concat([frame, lacking.with_columns(is_own=False, is_new=True)], how="diagonal")
        known = pl.when(~col("is_new")).then(col(self._names).fill_null(0)).otherwise(0)
        self.frame = frame.with_columns(known.name.keep()).sort("node")
        self._node = self.frame["node"].to_numpy().astype(np.intp)

    def fitted_weights(self) -> Floats:
        """A weight for each of the counts, and one for being new."""
        is_own = self.frame["is_own"].to_numpy()
        return fitted(self._rows(), self._node, is_own, contexts=len(self._names) - 1)

    def log10_probabilities(self, weights: Floats) -> pl.Series:
        logs = log_probabilities(self._rows() @ weights, self._node) / np.log(10)
        return pl.Series(logs).round(6)

    def _rows(self) -> Floats:
        counts = self.frame.select(self._names).to_numpy()
        return np.column_stack([np.log1p(counts / SMOOTHING), self.frame["is_new"].to_numpy()])


def _commonest(counts: Counts, contexts: pl.Series) -> pl.DataFrame:
    ranked = counts.table.sort("count", "first", descending=[True, False])
    best = ranked.select("context", "value").group_by("context").head(_FROM_EACH_CONTEXT)
    nodes = contexts.to_frame("context").with_row_index("node")
    return nodes.join(best, "context").select("node", "value")
