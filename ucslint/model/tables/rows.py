"""A block of a UCS table, as a Polars frame that rules query with expressions."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import polars as pl

from ucslint.findings.finding import Fix
from ucslint.model.tables.header import SIGNATURE, Header, Variable
from ucslint.model.tables.selection import LINE, Selection

__all__ = ["Rows", "Strays", "is_integer", "is_non_finite", "text", "value"]

StrayKind = Literal[
    "blank", "comment", "heading", "short", "long", "padded", "untabbed", "habitual", "split"
]

_NO_LINES = pl.DataFrame(schema={LINE: pl.UInt32})


def text(name: str) -> pl.Expr:
    """A variable as it is written."""
    return pl.col(name)


def value(name: str) -> pl.Expr:
    """A BOOL, INT or DOUBLE variable as a number. Null for `NA` and all that is no finite number.

    A count that is written `4.0` or `3e3` has its value, so the other checks can go on.
    """
    return pl.col(value_column(name))


def value_column(name: str) -> str:
    return f"={name}"


def is_integer(name: str) -> pl.Expr:
    """Whether the text is spelt as an integer, however large."""
    return text(name).str.contains(r"^[+-]?[0-9]+$")


def is_non_finite(name: str) -> pl.Expr:
    """Whether the text is an infinity, NaN, or a number too large for a DOUBLE."""
    return text(name).cast(pl.Float64, strict=False).is_finite().not_().fill_null(False)


_f, _f1, _f2, _n = map(value, SIGNATURE)
IS_SOUND = (_f >= 0) & (_f <= _f1) & (_f <= _f2) & (_f2 <= _n) & (_f1 - _f <= _n - _f2)
COUNTS = {
    "O11": _f,
    "O12": _f1 - _f,
    "O21": _f2 - _f,
    "O22": _n - _f2 - (_f1 - _f),
    "R1": _f1,
    "R2": _n - _f1,
    "C1": _f2,
    "C2": _n - _f2,
}


@dataclass(frozen=True, eq=False)
class Rows:
    """Some consecutive rows that have the right number of fields.

    `doubtful` lists the numeric variables in which some text is not plainly a value of the
    variable's type, so that rules about spelling can pass over all the others.

    A condition on a variable that the table lacks holds in no row.

    >>> from ucslint.testing import model_of
    >>> lines = ["id→l1→l2→f→f1→f2→N", "1→strong→tea→4→9→9→900", "2→weak→tea→1→7→9→900"]
    >>> rows = model_of(Rows, "a.ds", *lines)
    >>> rare = rows.where(value("f") < 3)
    >>> list(rare.lines)
    [3]

    A rule then yields `rare.report("f", lambda row: f"f is only {row.text}")`.
    """

    header: Header
    frame: pl.DataFrame
    doubtful: Sequence[Variable]

    def __len__(self) -> int:
        return self.frame.height

    def only(self, name: str) -> "Rows":
        """The same rows with only one variable, which keeps queries quick in a wide table."""
        return replace(self, frame=self._part([name, value_column(name)]))

    def narrow(self, condition: pl.Expr) -> "Rows":
        """The rows where a condition holds."""
        if self._lacks(condition):
            return replace(self, frame=self.frame.clear())
        holds = self.frame.select(condition).to_series()
        return replace(self, frame=self.frame.filter(holds) if holds.any() else self.frame.clear())

    def where(self, condition: pl.Expr, **facts: pl.Expr) -> Selection:
        """Select the rows where a condition holds, with facts for their messages."""
        asked = [condition, *facts.values()]
        if not self._lacks(*asked):
            frame = self.frame
            if not any(each.meta.has_multiple_outputs() for each in asked):
                frame = self._part(name for each in asked for name in each.meta.root_names())
            holds = frame.select(condition).to_series()
            if holds.any():
                return Selection(self.header, frame.filter(holds).select(LINE, **facts))
        return Selection(self.header, _NO_LINES)

    def bounds(self, name: str) -> tuple[float, float]:
        """The least and the greatest value of a numeric variable; zeros if it has none."""
        if not self.header.has(name):
            return 0, 0
        values = self._columns[value_column(name)]
        return values.min() or 0, values.max() or 0  # type: ignore[return-value]

    def distinct(self, name: str) -> list[str]:
        """The different texts of a variable, for a check that needs Python."""
        return self._columns[name].drop_nulls().unique().to_list() if self.header.has(name) else []

    def fix(
        self, name: str, title: str, pattern: str, replacement: str, *, safe: bool = False
    ) -> Fix:
        """A substitution in one variable, in every row of the table."""
        if not self.header.has(name):
            return Fix(title, pattern, replacement, last=0)
        field = self.header.by_name[name].index, self.header.width
        return Fix(
            title, pattern, replacement, safe=safe, first=self.header.span.line + 1, field=field
        )

    @cached_property
    def cells(self) -> pl.DataFrame:
        """`frame` with the contingency table and its sums, which the formulas are written in."""
        counts = {f"#{name}": count for name, count in (*COUNTS.items(), ("N", _n))}
        return self.frame.with_columns(**{n: each.cast(pl.Float64) for n, each in counts.items()})

    def _lacks(self, *expressions: pl.Expr) -> bool:
        return any(
            name not in self._columns and not self.header.has(name.removeprefix("="))
            for each in expressions
            if not each.meta.has_multiple_outputs()
            for name in each.meta.root_names()
        )

    def _part(self, names: Iterable[str]) -> pl.DataFrame:
        wanted = dict.fromkeys((LINE, *names))
        return pl.DataFrame([self._columns[name] for name in wanted if name in self._columns])

    @cached_property
    def _columns(self) -> dict[str, pl.Series]:
        return self.frame.to_dict()

    @cached_property
    def with_sound_signature(self) -> "Rows":
        """The rows whose frequency signature makes a contingency table."""
        if not self.header.has(*SIGNATURE):
            return replace(self, frame=self.frame.clear())
        sound = self.frame.select(IS_SOUND.fill_null(False)).to_series()
        return replace(self, frame=self.frame if sound.all() else self.frame.filter(sound))


@dataclass(frozen=True)
class Strays:
    """The lines of a block that stand among the rows and cannot be read as rows."""

    header: Header
    frame: pl.DataFrame

    def of_kind(self, kind: StrayKind) -> Selection:
        """The lines of one kind.

        A `padded` row has extra empty fields, and an `untabbed` one has another separator.

        A `habitual` one has the same wrong width as all the first rows. A `split` one is a piece of
        a row that a newline has cut in two, and stands for both pieces.
        """
        return Selection(self.header, self.frame.filter(pl.col("kind") == kind).select(LINE))
