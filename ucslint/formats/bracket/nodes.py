"""Making a frame of regular trees straight from their text."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, chain

import polars as pl

from ucslint.model.trees.nodes import Label, Nodes
from ucslint.model.trees.tree import RegularTrees, Tree

_NODE_A_LINE = bytes.maketrans(b"()\t\n\r\f\v", b"\n      ")
_ALL_BUT_BRACKETS = bytes(byte for byte in range(256) if byte not in b"()")


def nodes_of_text(items: Sequence[tuple[str, RegularTrees]]) -> Nodes:
    """Each `(` starts a node, whose depth is the number of brackets still open before it."""
    text = b"".join(chain.from_iterable(run.texts for _, run in items))
    brackets = pl.Series([text.translate(None, _ALL_BUT_BRACKETS)]).cast(pl.List(pl.UInt8))
    opens = brackets.explode() == ord("(")
    places = opens.arg_true()
    row = pl.int_range(len(places), dtype=pl.UInt32, eager=True)
    depth = (row * 2 - places).cast(pl.Int32)
    is_tag, is_root = ~opens[places + 1], depth == 0
    labels, words = _labels_and_words(text)
    if ((words == "") & is_tag).any():  # more than one space stands before a word
        labels, words = _labels_and_words(b" ".join(text.split()))
    texts = labels.unique(maintain_order=True)
    # Each label gets two codes, as a category and as a tag. Those in use are then renumbered.
    codes = labels.cast(pl.Enum(texts)).to_physical().cast(pl.UInt32) * 2 + is_tag
    used = codes.unique().sort()
    dense = pl.zeros(2 * len(texts), pl.UInt32, eager=True).scatter(used, row[: len(used)])
    sentence = is_root.cum_sum() - 1
    base = {
        "row": row,
        "depth": depth,
        "word": pl.select(pl.when(is_tag).then(words)).to_series(),
        "sentence": sentence,
        "index": row - row.filter(is_root)[sentence],
        "code": dense[codes],
    }
    names = texts.to_list()
    firsts = list(accumulate((len(run.texts) for _, run in items), initial=0))

    @lru_cache(1)
    def tree(number: int) -> Tree:
        at = bisect_right(firsts, number) - 1
        return items[at][1].tree(number - firsts[at])

    return Nodes(
        [Label(names[code // 2], None, bool(code % 2)) for code in used.to_list()],
        "bracket",
        pl.DataFrame(base),
        list(chain.from_iterable([path] * len(run.texts) for path, run in items)),
        tree,
        lambda: [start for _, run in items for start in run.starts()],
    )


def _labels_and_words(text: bytes) -> list[pl.Series]:
    """The first two fields after each `(`. The CSV reader is quicker than `str.split`."""
    fields = pl.read_csv(
        b"label word\n" + text.partition(b"(")[2].translate(_NODE_A_LINE),
        separator=" ",
        quote_char=None,
        infer_schema=False,
        empty_string_is_null=False,
        truncate_ragged_lines=True,
    )
    return fields.rechunk().get_columns()
