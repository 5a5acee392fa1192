"""Whether each node of a frame is a tag or a category. The policies and `--init` share this."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from ucslint.model.sentence import Columns
from ucslint.model.trees.nodes import Label, Nodes
from ucslint.model.trees.tree import MARKUP, LinkedTree

if TYPE_CHECKING:
    import polars as pl

__all__ = ["declared_labels", "top_phrases", "with_roles"]

_ROLES = ("category", "tag", "label")


def with_roles(nodes: Nodes, wanted: Callable[[Label], bool] | None = None) -> "pl.DataFrame":
    """The rows that belong to the analysis, with the `role` of each one's label.

    That is "category" above other nodes and "tag" above words. A frontier could be either, and is
    a "label". Words without a tag are left out, and so are CorpusSearch's ID and CODE nodes.
    Asking only for the `wanted` labels is much quicker, and leaves out the columns of the links.
    """
    import polars as pl

    if wanted is None:
        return _with_roles(nodes, nodes.frame)
    return _with_roles(nodes, _labelled(nodes, nodes.by_label(wanted, pl.Boolean)))


def _labelled(nodes: Nodes, is_wanted: "pl.Series") -> "pl.DataFrame":
    import polars as pl

    frame = nodes._base.filter(is_wanted)
    texts, functions, _ = zip(*nodes.labels, strict=True)
    return frame.with_columns(
        label=pl.Series(texts, dtype=pl.String)[frame["code"]],
        function=pl.Series(functions, dtype=pl.String)[frame["code"]],
    )


def _with_roles(nodes: Nodes, frame: "pl.DataFrame") -> "pl.DataFrame":
    import polars as pl

    row, label, word = pl.col("row"), pl.col("label"), pl.col("word")
    depths = nodes._base["depth"]
    is_phrase = pl.lit(depths.shift(-1, fill_value=0)[frame["row"]]) > pl.col("depth")
    is_tag = word.is_not_null() & ((word != "") | pl.col("function").is_not_null())
    if any(each.text is None for each in nodes.labels):
        is_phrase = row.is_in(nodes.frame.filter(label.is_not_null())["parent"].implode())
        is_tag |= row.is_in(nodes.frame.filter(label.is_null() & is_tag)["parent"].implode())
    role = pl.when(is_phrase).then(0).when(is_tag).then(1).otherwise(2)
    is_kept = label.is_not_null()
    if nodes.format == "bracket":
        is_bare = pl.Series([each.text == "" for each in nodes.labels])
        is_wrapped = is_bare[nodes._base["code"].filter(depths == 0)][frame["sentence"]]
        is_kept &= ~(pl.lit(is_wrapped) & label.is_in(MARKUP))
    roles = pl.Series(_ROLES, dtype=pl.Enum(_ROLES))
    return frame.with_columns(role=pl.lit(roles).gather(role)).filter(is_kept)


def top_phrases(nodes: Nodes) -> "pl.DataFrame":
    """The rows of each tree's `top_phrases`."""
    import polars as pl

    depth, sentence = pl.col("depth"), pl.col("sentence")
    is_wrapper = (depth == 0) & (pl.col("label") == "") & pl.col("function").is_null()
    is_first_child = (depth == 1) & (sentence * 2 + depth).is_first_distinct()
    is_phrase = pl.col("role") != "tag"

    def in_sentence(condition: pl.Expr) -> pl.Expr:
        return sentence.is_in(sentence.filter(condition).implode())

    return (
        _with_roles(nodes, _labelled(nodes, nodes._base["depth"] <= 1))
        .filter(pl.when(in_sentence(is_wrapper)).then(is_first_child).otherwise(depth == 0))
        .filter(is_phrase | ~in_sentence(is_phrase))
    )


def declared_labels(block: Columns) -> frozenset[str]:
    """The labels that the files of a block declare, in the head of Tiger XML or export's tables."""
    if block.format not in ("tiger", "export"):
        return frozenset()
    trees = map(block._sentence_at, block._base["sentence"].unique())
    lists = {f.declared for tree in trees if isinstance(tree, LinkedTree) for f in tree.features}
    return frozenset().union(*lists)
