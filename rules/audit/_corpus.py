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
from ._unpacking import PackedNodes


@dataclass(frozen=True)
class Options:
    depth: Literal[1, 2, 3, 4, 5] = 3

    @property
    def least(self) -> float:
        """The lowest certainty that is listed.

        Each step of depth halves the odds that are needed.
        """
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
        is_own = stored["path"].is_in(paths)
        own = stored if is_own.all() else stored.filter(is_own)
        self.sentences, self.drafts = with_copies_marked(own)
        self._addresses = self.sentences.select(Address._fields).get_columns()
        self.size = int(self.sentences["size"].filter(self.sentences["is_counted"]).sum())
        marks = self.sentences.select("stored", "is_counted", "is_judged")
        marks = stored.select("stored", "size").join(
            marks.with_row_index("sentence"), "stored", "left", maintain_order="left"
        )
        self._nodes = PackedNodes(self._summaries, marks)
        self.is_small = self._nodes.is_small

    @cached_property
    def file_sizes(self) -> dict[str, int]:
        """The number of nodes by path."""
        return dict(self.sentences.group_by("path").agg(col("size").sum()).iter_rows())

    def address(self, sentence: int) -> Address:
        return Address._make(column[sentence] for column in self._addresses)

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
        return self._selected(self._columns(columns))

    def nodes_for(self, question: Question) -> Callable[[], Iterable[pl.DataFrame]]:
        """A function that gives the nodes which a question is about, as often as it is called.

        They are like `parts`, with the `value` in question and the columns of the contexts. Their
        `sample_key` is a random number that is the same in each run.
        """
        conditions = (*question.among.meta.root_names(), *question.unless.meta.root_names())
        needed = {question.column, *question.context_columns, *conditions}
        columns = self._columns(needed - question.columns.keys())
        columns += (each.alias(name) for name, each in question.columns.items())
        sample_key = (self.of_sentence("words") + col("index").cast(pl.UInt64)).hash(1)

        def chosen() -> Iterator[pl.DataFrame]:
            for part in self._selected([*columns, sample_key.alias("sample_key")]):
                yield part.filter(question.among, col(question.column).is_not_null()).select(
                    *question.context_columns,
                    *("place", "is_counted", "sample_key"),
                    is_judged=col("is_judged") & ~question.unless.fill_null(False),
                    value=question.column,
                )

        if self.is_small:
            kept = list(chosen())
            return lambda: kept
        return chosen

    def _columns(self, names: Iterable[str]) -> list[pl.Expr]:
        derived = _tokens.DERIVED if self.is_dependency else _trees.DERIVED
        return [derived.get(name, col(name)).alias(name) for name in names]

    def _selected(self, columns: Sequence[pl.Expr]) -> Iterator[pl.DataFrame]:
        stored = {name for each in columns for name in each.meta.root_names()}
        for part in self._nodes.parts(stored):
            yield part.select(*columns, "place", "is_counted", "is_judged")
