"""Finding the rows that are at fault when ranks and scores disagree."""

from typing import NamedTuple

import polars as pl

from ucslint.model.subsequence import longest_sorted
from ucslint.model.tables.header import Header
from ucslint.model.tables.selection import LINE, TWIN, Selection

__all__ = ["Ranking"]

_SCORE, _RANK, _KEY = pl.col("score"), pl.col("rank"), pl.col("key")
_COMPUTED = pl.col("computed")
_DIGITS = 11  # beyond these, two ways to compute a score may differ


class Ranking(NamedTuple):
    """The faults of one rank column. Each row has the fact `exact`: its rank among these rows.

    `misordered` are the fewest rows without which the ranks follow the scores. `broken_ties` have
    another rank than a row with the same score. `unskipped` follow a tie without skipping ranks, as
    the 2 does in 1, 1, 2.
    """

    misordered: Selection
    broken_ties: Selection
    unskipped: Selection


def is_faultless(frame: pl.DataFrame) -> bool:
    """Whether the scores and ranks of a table, or of any subset of its rows, could be these."""
    frame = frame.sort("rank")
    tied = _RANK.shift() == _RANK
    ahead = _RANK - pl.int_range(pl.len(), dtype=pl.Int32)
    ordered = pl.when(tied).then(_SCORE.shift() == _SCORE).otherwise(_SCORE.shift() > _SCORE)
    skips = ahead.filter(tied.not_().fill_null(True)).diff() >= 0
    return all(frame.select(ordered=ordered.all(), skips=skips.all()).row(0))


def blame(header: Header, frame: pl.DataFrame) -> Ranking:
    """Find the faults among the rows' `score` and `rank`.

    `computed` is the score by its formula, `fits` whether the two agree, and `pair` the pair type.
    """
    frame = (
        _without_other_faults(frame)
        .sort(["score", "rank", LINE], descending=[True, False, False])
        .with_columns(
            exact=_SCORE.rank("min", descending=True),
            # `key` never falls in a right ranking. It falls where the rank does, and where a lower
            # score has an equal rank.
            key=pl.struct("rank", "score").rank("dense"),
        )
    )
    in_order = _largest_sorted_subset(_without_clear_misfits(frame))
    if in_order.height <= (exact := frame.filter(pl.col("exact") == _RANK)).height:
        in_order = exact
    misordered = frame.join(in_order, on=LINE, how="anti")

    votes = pl.len().over("score", "rank") * 2 + (pl.col("exact") == _RANK).cast(pl.UInt32)
    usual = in_order.with_columns(votes=votes).with_columns(
        usual=_RANK.get(pl.col("votes").arg_max()).over("score"),
        twin_score=_COMPUTED.get(pl.col("votes").arg_max()).over("score"),
        **{TWIN: pl.col(LINE).get(pl.col("votes").arg_max()).over("score")},
    )
    # Scores that are equal only because they were rounded are no tie.
    broken = usual.filter(pl.col("usual") != _RANK, pl.col("twin_score") == _COMPUTED)

    groups = in_order.group_by("rank", maintain_order=True).agg(
        pl.first(LINE, "exact"), size=pl.len()
    )
    too_soon = groups.with_columns(pl.col(LINE).shift().alias(TWIN)).filter(
        _RANK.diff() < pl.col("size").shift()
    )
    if misordered.height or broken.height:
        too_soon = too_soon.clear()
    return Ranking(*(Selection(header, each.sort(LINE)) for each in (misordered, broken, too_soon)))


def _without_other_faults(frame: pl.DataFrame) -> pl.DataFrame:
    """Leave out the rows that have a finding of another rule, and so say nothing of the ranks."""
    frame = (
        frame.drop_nulls("score")
        .filter(_RANK >= 1)
        .unique("pair", keep="first", maintain_order=True)
    )
    computed = (
        pl.when(_COMPUTED.is_finite()).then(_COMPUTED.round_sig_figs(_DIGITS)).otherwise(_SCORE)
    )
    frame = frame.with_columns(computed=computed)
    if 2 * frame.get_column("fits").sum() > frame.height:
        return frame.filter("fits")
    # The scores are wrong throughout. The ranks may follow these or the true ones.
    return frame.clear() if is_faultless(frame.with_columns(score=_COMPUTED)) else frame


def _without_clear_misfits(frame: pl.DataFrame) -> pl.DataFrame:
    """If most ranks are exact, drop the rows that conflict with those.

    Otherwise the neighbour of a wrong rank might be blamed.
    """
    is_exact = pl.col("exact") == _RANK
    if 2 * frame.select(is_exact.sum()).item() <= frame.height:
        return frame
    trusted = pl.when(is_exact).then(_KEY)
    misfit = (trusted.forward_fill() > _KEY) | (trusted.backward_fill() < _KEY)
    return frame.filter(misfit.not_().fill_null(True))


def _largest_sorted_subset(frame: pl.DataFrame) -> pl.DataFrame:
    """The largest set of rows whose keys never fall."""
    keys = frame.get_column("key")
    if keys.is_sorted():
        return frame
    return frame[pl.Series(longest_sorted(keys), dtype=pl.UInt32)]
