"""From the summaries of a corpus back to frames with a row for each node."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from threading import Lock

import numpy as np
import polars as pl
from polars import col

from ._summary import Summary

# A larger corpus is unpacked one part at a time, again for each use, to bound the memory.
_MOST_UNPACKED = 2_500_000
_NODES_PER_PART = 500_000


class PackedNodes:
    """The nodes of a corpus, kept as summaries and unpacked on demand.

    `marks` has a row for each sentence of the summaries, with its `size`, its number in the corpus
    as `sentence`, `is_counted` and `is_judged`. The number is null for a sentence of another
    scheme.
    """

    def __init__(self, summaries: Sequence[Summary], marks: pl.DataFrame) -> None:
        self._summaries, self._marks = summaries, marks
        self.is_small = marks["size"].sum() <= _MOST_UNPACKED
        self._unpacking = Lock()  # rules run side by side

    def parts(self, columns: Collection[str]) -> Iterator[pl.DataFrame]:
        """Frames of whole sentences, with at least those of some columns that are stored.

        They have the marks too, the `place` of each node, and its `parent` as a row of the frame.
        """
        if self.is_small:
            with self._unpacking:
                whole = self._whole
            yield whole
            return
        first, size = 0, 0
        for number, summary in enumerate(self._summaries, 1):
            size += summary.nodes.height
            if size >= _NODES_PER_PART or number == len(self._summaries):
                yield self._unpacked(first, number, columns)
                first, size = number, 0

    @cached_property
    def _whole(self) -> pl.DataFrame:
        columns = self._summaries[0].nodes.columns + self._summaries[0].kinds.columns
        return self._unpacked(0, len(self._summaries), columns)

    def _unpacked(self, first: int, stop: int, columns: Collection[str]) -> pl.DataFrame:
        summaries = self._summaries[first:stop]
        before = sum(each.sentences.height for each in self._summaries[:first])
        marks = self._marks.slice(before, sum(each.sentences.height for each in summaries))
        of_node = np.arange(marks.height, dtype=np.uint32).repeat(marks["size"].to_numpy())
        wanted = {*columns, "index", "to_parent"}
        nodes = pl.concat((each.node_columns(wanted) for each in summaries), rechunk=True)
        nodes = nodes.hstack(
            marks.select("sentence", "is_counted", "is_judged")[pl.Series(of_node)]
        )
        if marks["sentence"].has_nulls():
            nodes = nodes.drop_nulls("sentence")
        parent = pl.int_range(pl.len(), dtype=pl.Int32) + col("to_parent")
        return nodes.with_columns(
            parent=pl.when(col("to_parent") != 0).then(parent).cast(pl.UInt32),
            place=col("sentence").cast(pl.UInt64) * 2**32 + col("index").cast(pl.UInt64),
        )
