"""Sentences that stand in a corpus more than once, and files that are drafts of others."""

import re
from collections import Counter
from posixpath import dirname

import polars as pl
from polars import col

# A file is a draft if most of its sentences repeat those of other files, and more than this many of
# them have another analysis.
_FEW_DIFFERING = 5
_SUFFIX = re.compile(r"(\.[^./]*?)?(\.(gz|bz2|xz|zst))?\Z")


def with_copies_marked(sentences: pl.DataFrame) -> tuple[pl.DataFrame, list[str]]:
    """The sentences in order, and the paths of the drafts, such as a parser's or a query's output.

    Of the sentences with the same words only the first `is_counted` as evidence, so that a mistake
    which was copied does not look usual. A later one `is_judged` too if it has another analysis.
    The sentences of a draft are neither counted nor judged.
    """
    ranks = _ranks(dict(sentences.group_by("path").agg(col("size").sum()).iter_rows()))
    rank = col("path").cast(pl.String).replace_strict(ranks, return_dtype=pl.UInt32)
    sentences = sentences.sort(rank, "line", "column")
    is_counted = col("words").is_first_distinct()
    is_judged = (col("words").hash(1) + col("analysis")).is_first_distinct()
    sentences = sentences.with_columns(is_counted=is_counted, is_judged=is_judged)
    is_repeated = col("path") != col("path").first().over("words")
    files = (
        sentences.select("path", "is_judged", is_repeated=is_repeated & col("length").is_not_null())
        .group_by("path")
        .agg(
            share=col("is_repeated").mean(), differing=(col("is_repeated") & col("is_judged")).sum()
        )
    )
    drafts = files.filter(col("share") > 0.5, col("differing") > _FEW_DIFFERING)["path"].to_list()
    is_draft = col("path").is_in(drafts)
    return sentences.with_columns(col("is_counted", "is_judged") & ~is_draft), sorted(drafts)


def _ranks(sizes: dict[str, int]) -> dict[str, int]:
    """Files with the corpus's main suffix come first, and among those, the largest folder's."""
    suffixes = {path: found[1] if (found := _SUFFIX.search(path)) else "" for path in sizes}
    by_suffix: Counter[str] = Counter()
    by_folder: Counter[str] = Counter()
    for path, size in sizes.items():
        by_suffix[suffixes[path]] += size
        by_folder[dirname(path)] += size
    order = sorted(sizes, key=lambda p: (-by_suffix[suffixes[p]], -by_folder[dirname(p)], p))
    return {path: rank for rank, path in enumerate(order)}
