"""All sentences of one format and scheme in a run, counted."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import polars as pl
from polars import col

from ucslint.model.sentence import Address

from ._schemes import schemes
from ._summary import Summary, keys_of, short

_ADDRESS = ("path", "line", "column")
_MOST_UNMERGED = 1_000_000


@dataclass(frozen=True)
class Options:
    depth: Literal[1, 2, 3, 4, 5] = 3

    @property
    def least(self) -> float:
        """The lowest certainty that is listed. A step takes about half as much evidence."""
        return 0.3 * (3 - self.depth)


class Corpus:
    """Of the sentences with the same words only the first is counted, so copies vouch for nothing.

    A later one with another analysis is looked at all the same. In `sentences` those are `is_new`.
    `profiles` has each distinct one with its `key` and its count `n`.
    """

    def __init__(self, summaries: Sequence[Summary], paths: Sequence[str]) -> None:
        self._summaries = summaries
        self.is_dependency = "relation" in summaries[0].profiles.columns
        self.declared = frozenset().union(*(each.declared for each in summaries))
        sentences = pl.concat(
            each.sentences.with_columns(block=pl.lit(number, pl.UInt32))
            for number, each in enumerate(summaries)
        )
        sentences = sentences.with_row_index("sentence")
        is_member = col("path").is_in(paths)
        words = pl.when(is_member).then("words")
        # Only the columns that are needed are sorted, since each sort makes a copy.
        in_order = sentences.select("sentence", *_ADDRESS, "words", "analysis").sort(_ADDRESS)
        marks = in_order.with_row_index("rank").select(
            "sentence",
            "rank",
            is_counted=is_member & words.is_first_distinct(),
            is_new=is_member & (words.hash(1) + col("analysis")).is_first_distinct(),
        )
        self._sentences = sentences.hstack(marks.sort("sentence").drop("sentence"))
        is_whole = len(paths) == sentences["path"].n_unique()
        self.sentences = self._sentences if is_whole else self._sentences.filter(is_member)
        self._blocks = self._sentences.select(
            "block", "sentence", "size", "is_counted", "is_new"
        ).partition_by("block", as_dict=True)
        # Half of each profile's key, by block. All of it would take too much memory.
        self._cues: dict[int, pl.Series] = {}
        self.profiles = self._counted()
        self.size = int(self.profiles["n"].sum())

    def places(self, keys: pl.Series) -> pl.DataFrame:
        """The `key`, the address and the `index` of each node with one of some profiles."""
        cues = short(keys).unique().implode()
        found = []
        for block, summary, sentences in self._new_blocks():
            hits = self._cues[block].is_in(cues)[summary.nodes["profile"]].arg_true()
            nodes = summary.nodes[hits]
            within = sentences["size"].cum_sum().search_sorted(hits, side="right")
            found.append(
                pl.DataFrame(
                    {
                        "index": nodes["index"].cast(pl.UInt32),
                        "key": keys_of(summary.profiles[nodes["profile"]]),
                        "sentence": sentences["sentence"][within],
                    }
                )
            )
        nodes = pl.concat(found).filter(col("key").is_in(keys.implode()))
        sentences = self._sentences[nodes["sentence"]].select(*_ADDRESS, "rank", "is_new")
        return nodes.hstack(sentences).filter("is_new").sort("rank", "index")

    def _new_blocks(self) -> Iterator[tuple[int, Summary, pl.DataFrame]]:
        for (block,), sentences in self._blocks.items():
            if sentences["is_new"].any():
                yield block, self._summaries[block], sentences

    def _counted(self) -> pl.DataFrame:
        parts: list[pl.DataFrame] = []
        for block, summary, sentences in self._new_blocks():
            flags = sentences.select(col("is_counted", "is_new").repeat_by("size").explode())
            counts = (
                summary.nodes.hstack(flags)
                .filter("is_new")
                .group_by("profile")
                .agg(n=col("is_counted").sum())
            )
            keys = keys_of(summary.profiles)
            self._cues[block] = short(keys)
            parts.append(
                counts.select(
                    "n",
                    col("profile").cast(pl.UInt32),
                    key=keys[counts["profile"]],
                    block=pl.lit(block, pl.UInt32),
                )
            )
            if sum(each.height for each in parts[1:]) > _MOST_UNMERGED:
                parts = [_merged(parts)]
        by_block = _merged(parts).partition_by("block", as_dict=True)
        del parts
        profiles: Iterator[pl.DataFrame] = (
            self._summaries[block].profiles[own["profile"]].hstack(own.select("key", "n"))
            for (block,), own in by_block.items()
        )
        return pl.concat(profiles, rechunk=True)


def _merged(parts: list[pl.DataFrame]) -> pl.DataFrame:
    """The count of each key, and one block that has its profile."""
    merged = pl.concat(parts).group_by("key").agg(col("block", "profile").first(), col("n").sum())
    return merged.select(parts[0].columns)


def address_of(row: Mapping[str, object]) -> Address:
    return Address._make(row[name] for name in _ADDRESS)


def corpora(files: Mapping[str, list[Summary]]) -> list[Corpus]:
    """A corpus for each format and scheme."""
    by_format: dict[str, list[Summary]] = {}
    for summary in (each for path in sorted(files) for each in files[path]):
        if summary.labels.height:
            by_format.setdefault(summary.format, []).append(summary)
    return [Corpus(some, paths) for some in by_format.values() for paths in schemes(some)]
