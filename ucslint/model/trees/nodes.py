"""Constituency trees as columns, with a row for each node."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from ucslint.model.sentence import Columns

if TYPE_CHECKING:
    import polars as pl

__all__ = ["Label", "Nodes"]


class Label(NamedTuple):
    """A label as it is written, and the node's function in the formats with a field for it.

    A label that `is_tag` has a word alone under it. The `text` is None for the row of a word
    that has no tag of its own.
    """

    text: str | None
    function: str | None
    is_tag: bool


class Nodes(Columns):
    """Trees of any constituency format. Each node comes before its children, and these come in
    the order of their first words. A tree whose links form a cycle is left out.

    | Column of `frame` | |
    |---|---|
    | `code` | The place of the node's label in `labels` |
    | `label`, `function` | The two parts of that label |
    | `word` | The word under a tag, else null. A word without a tag has a row with no label |
    | `depth` | 0 for a node without a parent, of which a sentence may have several |
    | `parent` | The parent's row, or null |
    | `end` | The row of the last descendant, or the node's own |
    | `first`, `last` | The places of its first and last word, counted through the block |

    There are few distinct labels, so `by_label` and `rows_with` are quick. They and `skeleton`
    avoid the cost of building `frame`.

    >>> from ucslint.testing import model_of
    >>> nodes = model_of(Nodes, "a.mrg", "(S (NP (NNS Owls)) (VP (VBP hunt)))")
    >>> nodes.frame.filter(label="NNS").select("row", "word", "parent").rows()
    [(2, 'Owls', 1)]
    >>> nodes.finding(2, "a bare plural").span.column
    8
    """

    def __init__(self, labels: Sequence[Label], *arguments: Any) -> None:
        super().__init__(*arguments)
        self.labels = labels

    def by_label(self, value: Callable[[Label], object], dtype: Any = None) -> "pl.Series":
        """A function's value for the label of each row. It is called once a distinct label."""
        import polars as pl

        return pl.Series(list(map(value, self.labels)), dtype=dtype)[self._base["code"]]

    def rows_with(self, codes: Sequence[int]) -> list[tuple[int, Label]]:
        """Each row whose label is at one of these places in `labels`, with that label."""
        if not codes:
            return []
        rows = self._base.filter(self._base["code"].is_in(codes)).select("row", "code")
        return [(row, self.labels[code]) for row, code in rows.iter_rows()]

    def sum_over_children(self, values: "pl.Series") -> "pl.Series":
        """For each row, the sum of its children's integers; null where it has no child."""
        order = self._linked["by_depth"]
        parents = self._linked["parent"][order]
        # In this order sisters are neighbours, and the roots come first.
        is_last = parents.ne_missing(parents.shift(-1)) & parents.is_not_null()
        totals = (values[order] * parents.is_not_null()).cum_sum().filter(is_last)
        sums = totals - totals.shift(1, fill_value=0)
        return sums.clear(self.size).scatter(parents.filter(is_last), sums)

    @property
    def skeleton(self) -> "pl.DataFrame":
        """`frame` without `label`, `function`, `first` and `last`, and much quicker to make."""
        return self._linked.drop("by_depth", "first", "last", strict=False)

    @cached_property
    def _linked(self) -> "pl.DataFrame":
        return self._base.hstack(_links(self._base["row"], self._base["depth"]))

    @cached_property
    def frame(self) -> "pl.DataFrame":
        import polars as pl

        frame = self._linked.drop("by_depth").with_columns(
            label=self.by_label(lambda label: label.text, pl.String),
            function=self.by_label(lambda label: label.function, pl.String),
        )
        if "first" in frame.columns:
            return frame
        has_word = pl.col("word").is_not_null().cast(pl.Int32)
        return frame.with_columns(
            first=has_word.cum_sum() - has_word, last=has_word.cum_sum().gather(pl.col("end")) - 1
        )


def _links(row: "pl.Series", depth: "pl.Series") -> list["pl.Series"]:
    """The parent and the last descendant of each row, and the rows in the order of their depths.

    In that order, the nodes from a first child to the next first child share a parent. A node's
    last descendant is that of its last child. Pointer jumping finds it: each round doubles the
    steps gone down.
    """
    import polars as pl

    by_depth = pl.DataFrame([row, depth]).sort(depth.name, maintain_order=True).to_series()
    children = by_depth.filter(depth[by_depth] > 0)
    parent, end = row.clear(len(row)), row.clone()
    if len(children):
        is_first = depth[children] > depth[children - 1]
        parents = children.filter(is_first) - 1
        parent = parent.scatter(children, parents[is_first.cum_sum() - 1])
        end = end.scatter(parents, children.filter(is_first.shift(-1, fill_value=True)))
        for _ in range(int(depth[by_depth[-1]]).bit_length()):
            end = end[end]
    return [parent.alias("parent"), end.alias("end"), by_depth.alias("by_depth")]
