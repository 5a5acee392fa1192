"""A whole UCS table, for the rules that compare rows with each other."""

from collections.abc import Callable, Iterable
from functools import cached_property

import polars as pl

from ucslint.model.tables import ranking
from ucslint.model.tables.digest import Digest, comparable, key_of
from ucslint.model.tables.header import SIGNATURE, Header
from ucslint.model.tables.ranking import Ranking
from ucslint.model.tables.recompute import differences, expected_value, recomputable
from ucslint.model.tables.rows import Rows, text, value
from ucslint.model.tables.selection import LINE, TWIN, Selection

__all__ = ["Table"]

_MIN_ROWS_FOR_A_GAP = 10


class Table:
    """A table that was read to its end. Rules never see one of a damaged file.

    `size` counts its rows, those with a wrong number of fields included, and `last_line` is the
    line of the last. `ends_abruptly` says that no newline follows it. `stray_lines` could not
    be read as rows and are not blank, so each may make the count one too high or too low.

    >>> from ucslint.testing import model_of
    >>> lines = ["id→l1→l2→f→f1→f2→N", "1→strong→tea→4→9→9→900", "2→weak→tea→1→7→9→900"]
    >>> table = model_of(Table, "a.ds", *lines)
    >>> table.size, list(table.repeats("l2").lines)
    (2, [3])
    """

    def __init__(
        self,
        header: Header,
        digest: Digest,
        read_again: Callable[[], Iterable[Rows]],
        *,
        size: int,
        stray_lines: int,
        last_line: int,
        ends_abruptly: bool,
    ) -> None:
        self.header = header
        self.size = size
        self.stray_lines = stray_lines
        self.last_line = last_line
        self.ends_abruptly = ends_abruptly
        self._digest = digest
        self._read_again = read_again
        self._rankings: dict[str, Ranking] = {}
        self._repeated: dict[tuple[str, ...], Selection] = {}

    def collect(self, pick: Callable[[Rows], pl.DataFrame]) -> pl.DataFrame:
        """Read the table again, and join what `pick` takes from each block."""
        return pl.concat([pick(rows) for rows in self._read_again()])

    def repeats(self, *names: str) -> Selection:
        """The rows that agree with an earlier one, their twin, in all these variables."""
        if names not in self._repeated:
            self._repeated[names] = self._repeats(names, self._digest.repeated_keys(names))
        return self._repeated[names]

    @cached_property
    def copies(self) -> Selection:
        """The rows that have the id and the pair type of an earlier one."""
        if not self.repeats("id"):
            return self._no_rows()
        return self._repeats(("id", "l1", "l2"), None)

    def gap_in_ids(self, length: int) -> int | None:
        """The line before which `length` ids are skipped, if all other ids count up by one."""
        if not self.header.has("id"):
            return None
        ids = self.collect(lambda rows: rows.frame.select(LINE, step=value("id")))
        jumps = ids.with_columns(pl.col("step").diff()).filter(pl.col("step") != 1)
        is_only = jumps.height == 1 and jumps.item(0, "step") == length + 1
        return int(jumps.item(0, LINE)) if is_only and ids.height > _MIN_ROWS_FOR_A_GAP else None

    def dissenters(self, name: str, within: str | None = None) -> Selection:
        """The rows whose value of `name` differs from that of most rows with the same `within`.

        Without `within`, all rows are compared.

        Each has the facts `usual` and `votes`: the majority's value and its number of rows. Its
        twin is the majority's first row. In a tie, the value that fits the derived variables and
        scores wins.
        """
        names = (within,) if within else ()
        suspects = self._digest.keys_with_two_values(name, within)
        if not self.header.has(name, *names) or (suspects is not None and suspects.is_empty()):
            return self._no_rows()
        frame = self.collect(
            lambda rows: _values_to_compare(self._narrow(rows, names, suspects), name, within)
        )
        if within is not None:
            # A repeated pair type has its own finding, and may have a neighbour's counts.
            frame = frame.filter(pl.col("pair").is_unique())
        sides = frame.group_by("within", "value").agg(
            pl.min(LINE).alias(TWIN), pl.sum("fits"), votes=pl.len()
        )
        sides = sides.sort(["votes", "fits", TWIN], descending=[True, True, False])
        majority = sides.unique("within", keep="first").select(
            "within", TWIN, "votes", usual="value"
        )
        frame = frame.join(majority, on="within").filter(pl.col("value") != pl.col("usual"))
        return Selection(self.header, frame.select(LINE, TWIN, "usual", "votes").sort(LINE))

    def ranking(self, key: str) -> Ranking:
        """How `r.key` agrees with `am.key`."""
        if key not in self._rankings:
            frame = self._digest.scores_and_ranks(key)
            if frame is None or ranking.is_faultless(frame):
                self._rankings[key] = Ranking(*[self._no_rows()] * 3)
            else:
                scores = self.collect(lambda rows: _scores(rows, key))
                self._rankings[key] = ranking.blame(self.header, scores)
        return self._rankings[key]

    def _repeats(self, names: tuple[str, ...], suspects: pl.Series | None) -> Selection:
        if not self.header.has(*names) or (suspects is not None and suspects.is_empty()):
            return self._no_rows()
        values = [comparable(self.header, name).alias(name) for name in names]
        frame = self.collect(
            lambda rows: self._narrow(rows, names, suspects).frame.select(LINE, *values)
        )
        frame = frame.drop_nulls().select(LINE, pl.min(LINE).over(names).alias(TWIN))
        return Selection(self.header, frame.filter(pl.col(LINE) != pl.col(TWIN)))

    def _narrow(self, rows: Rows, names: tuple[str, ...], suspects: pl.Series | None) -> Rows:
        lexemes = [text(name).is_in(["", "NA"]).not_() for name in names if name in ("l1", "l2")]
        if suspects is not None and names:
            key = key_of(self.header, names)
            suspects = suspects.cast(rows.frame.clear().select(key).dtypes[0])
            rows = rows.narrow(key.is_in(suspects.implode()))
        return rows.narrow(pl.all_horizontal(lexemes)) if lexemes else rows

    def _no_rows(self) -> Selection:
        return Selection(self.header, pl.DataFrame(schema={LINE: pl.UInt32}))


def _values_to_compare(rows: Rows, name: str, within: str | None) -> pl.DataFrame:
    header = rows.header
    if within is not None and header.has(*SIGNATURE):
        rows = rows.with_sound_signature
    return rows.frame.select(
        LINE,
        within=text(within) if within else pl.lit(False),
        value=value(name),
        pair=_pair(header),
        fits=_fits(rows, recomputable(header)),
    ).drop_nulls()


def _scores(rows: Rows, key: str) -> pl.DataFrame:
    score, header = f"am.{key}", rows.header
    checked = [score] if score in recomputable(header) else []
    return (rows.cells if checked else rows.frame).select(
        LINE,
        score=value(score),
        rank=value(f"r.{key}"),
        pair=_pair(header),
        fits=_fits(rows, checked),
        computed=expected_value(header, score) if checked else value(score),
    )


def _pair(header: Header) -> pl.Expr:
    return key_of(header, ("l1", "l2")) if header.has("l1", "l2") else pl.col(LINE)


def _fits(rows: Rows, names: list[str]) -> pl.Expr:
    wrong = [differences(rows, name).rows.frame.get_column(LINE) for name in names]
    return pl.col(LINE).is_in(pl.concat(wrong).implode()).not_() if wrong else pl.lit(True)
