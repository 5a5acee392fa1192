"""All sentences of one format and scheme in a run."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import polars as pl
from polars import col

from ucslint.model.sentence import Address

from . import _tokens, _trees
from ._copies import with_copies_marked
from ._questions import Question
from ._summary import Summary

# A larger corpus is unpacked one part at a time, again for each use, to bound the memory.
_MOST_UNPACKED = 2_500_000
_NODES_A_PART = 500_000


@dataclass(frozen=True)
class Options:
    depth: Literal[1, 2, 3, 4, 5] = 3

    @property
    def least(self) -> float:
        """The lowest certainty that is listed. Each step of depth halves the odds that it takes."""
        return 0.3 * (3 - self.depth)


class Corpus:
    """`sentences` has the columns of `Summary.sentences` and of `with_copies_marked`.

    A node's `place` is the row of its sentence times 2**32, plus its index in the sentence.
    `drafts` are the files that were left out, and `others` the other corpora of the run.
    """

    def __init__(self, summaries: Sequence[Summary], paths: Sequence[str]) -> None:
        self.format = summaries[0].format
        self.paths = paths
        self.others: Sequence[Corpus] = ()
        self.is_dependency = "relation" in summaries[0].nodes.columns
        self.declared = frozenset().union(*(each.declared for each in summaries))
        self._summaries = [each for each in summaries if each.labels["path"].is_in(paths).any()]
        stored = pl.concat(each.sentences for each in self._summaries).with_row_index("stored")
        own = (
            stored if stored["path"].is_in(paths).all() else stored.filter(col("path").is_in(paths))
        )
        self.sentences, self.drafts = with_copies_marked(own)
        marks = self.sentences.select("stored", "is_counted", "is_judged").with_row_index(
            "sentence"
        )
        # In the order of the summaries, with nulls for the sentences of other schemes.
        self._marks = stored.select("stored", "size").join(
            marks, "stored", "left", maintain_order="left"
        )
        self.size = int(self.sentences["size"].filter(self.sentences["is_counted"]).sum())
        self._is_small = self._marks["size"].sum() <= _MOST_UNPACKED

    @cached_property
    def file_sizes(self) -> dict[str, int]:
        """The number of nodes by path."""
        return dict(self.sentences.group_by("path").agg(col("size").sum()).iter_rows())

    def address(self, sentence: int) -> Address:
        return Address._make(self.sentences[name][sentence] for name in Address._fields)

    def copies(self, sentence: int) -> list[int]:
        """The later sentences with the same words and nodes as one that is judged."""
        return self._copies.get(sentence, [])[1:]

    @cached_property
    def _copies(self) -> dict[int, list[int]]:
        numbered = self.sentences.select("words", "analysis", "last").with_row_index("sentence")
        repeated = numbered.filter(col("words").is_duplicated())
        groups = repeated.group_by("words", "analysis", "last").agg("sentence")["sentence"]
        return {group[0]: group for group in groups.to_list()}

    def of_sentence(self, column: str | pl.Expr) -> pl.Expr:
        """For each node, what its sentence has in a column."""
        return pl.lit(self.sentences.select(column).to_series()).gather("sentence")

    def values(self, column: str) -> pl.Series:
        """The distinct values of one of the columns that recur, such as `features`."""
        values = pl.concat(each.kinds[column].unique() for each in self._summaries)
        return values.unique().drop_nulls()

    def parts(self, *columns: str) -> Iterator[pl.DataFrame]:
        """All nodes with some of their columns, in frames of whole sentences.

        Each has its `place` too, and says whether its sentence `is_counted` and `is_judged`.
        """
        for part in self._parts():
            yield part.select(*self._columns(columns), "place", "is_counted", "is_judged")

    def nodes_for(self, question: Question) -> Callable[[], Iterable[pl.DataFrame]]:
        """A function that gives the nodes which a question is about, as often as it is called.

        They are like `parts`, with the `value` in question and the columns of the contexts. Their
        `lot` is a random number that is the same in each run.
        """
        conditions = (*question.among.meta.root_names(), *question.unless.meta.root_names())
        needed = {question.column, *question.context_columns, *conditions}
        own = {name: each for name, each in question.columns.items() if name in needed}
        columns = self._columns(needed - own.keys())
        lot = (self.of_sentence("words") + col("index").cast(pl.UInt64)).hash(1)

        def chosen(part: pl.DataFrame) -> pl.DataFrame:
            return (
                part.select(*columns, "place", "is_counted", "is_judged", lot=lot, **own)
                .filter(question.among, col(question.column).is_not_null())
                .select(
                    *question.context_columns,
                    *("place", "is_counted", "lot"),
                    is_judged=col("is_judged") & ~question.unless.fill_null(False),
                    value=question.column,
                )
            )

        if self._is_small:
            kept = [chosen(self._whole)]
            return lambda: kept
        return lambda: map(chosen, self._parts())

    def _columns(self, names: Iterable[str]) -> list[pl.Expr]:
        derived = _tokens.DERIVED if self.is_dependency else _trees.DERIVED
        return [derived.get(name, col(name)).alias(name) for name in names]

    def _parts(self) -> Iterator[pl.DataFrame]:
        if self._is_small:
            yield self._whole
            return
        first, size = 0, 0
        for number, summary in enumerate(self._summaries, 1):
            size += summary.nodes.height
            if size >= _NODES_A_PART or number == len(self._summaries):
                yield self._unpacked(first, number)
                first, size = number, 0

    @cached_property
    def _whole(self) -> pl.DataFrame:
        return self._unpacked(0, len(self._summaries))

    def _unpacked(self, first: int, stop: int) -> pl.DataFrame:
        """The nodes of some summaries. `parent` is a row of the frame."""
        summaries = self._summaries[first:stop]
        before = sum(each.sentences.height for each in self._summaries[:first])
        marks = self._marks.slice(before, sum(each.sentences.height for each in summaries))
        of_node = marks.select(pl.int_range(pl.len()).repeat_by("size").explode()).to_series()
        nodes = pl.concat((each.all_columns() for each in summaries), rechunk=True)
        nodes = nodes.hstack(marks.drop("stored", "size")[of_node]).drop_nulls("sentence")
        parent = pl.int_range(pl.len(), dtype=pl.Int32) + col("to_parent")
        return nodes.with_columns(
            parent=pl.when(col("to_parent") != 0).then(parent).cast(pl.UInt32),
            place=col("sentence").cast(pl.UInt64) * 2**32 + col("index").cast(pl.UInt64),
        )
