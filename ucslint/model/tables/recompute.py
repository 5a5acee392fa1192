"""Comparing derived variables and association scores with their formulas."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

import polars as pl

from ucslint.findings.finding import Batch, Finding
from ucslint.findings.folding import Group, throughout
from ucslint.model.tables.formulas import FORMULAS, N, formula_of
from ucslint.model.tables.header import SIGNATURE, Header
from ucslint.model.tables.rows import COUNTS, Rows, text, value
from ucslint.model.tables.selection import LINE, Row, Selection
from ucslint.wording import plural

__all__ = ["Differences", "by_cause", "differences", "recomputable"]

_RELATIVE_ERROR = 1e-7
_COORDINATES = ("e", "b", "o", "le", "lb", "lo")
_EXPECTED = pl.col("#expected")
_CAUSES: dict[str, Callable[[pl.Expr], pl.Expr]] = {
    "its sign is lost": lambda right: right.abs(),
    "its sign is reversed": lambda right: -right,
    "it uses the natural log where UCS uses log10": lambda right: right * math.log(10),
    "it uses log2 where UCS uses log10": lambda right: right * math.log2(10),
    "it uses log10 where UCS uses the natural log": lambda right: right / math.log(10),
}


class Differences(NamedTuple):
    """The rows that differ, with the fact `expected`, and how many of them each cause explains."""

    name: str
    rows: Selection
    causes: dict[str, int]

    def report(self, advice: str) -> Batch:
        """Findings that show the expected value, grouped for `by_cause`."""
        name = self.name

        def right_value(row: Row) -> str:
            expected = row.facts["expected"]
            return str(expected) if isinstance(expected, int) else f"{expected:.10g}"

        def message(row: Row) -> str:
            return (
                f"{name} is {row[name][:40]}, but the frequency signature gives {right_value(row)}"
            )

        return self.rows.report(
            name, message, help=advice, group=name, tally=self.causes, suggest=right_value
        )


# A cache, since the reader, the rules and the table all ask about the same block.
_FOUND: "WeakKeyDictionary[Rows, dict[str, Differences]]" = WeakKeyDictionary()


def by_cause(group: Group) -> Finding | None:
    """Fold a column that is wrong throughout, or wrong for one reason wherever it is wrong."""
    cause = max(_CAUSES, key=lambda each: group.tally[each])
    if group.count < 2 or group.tally[cause] < 0.9 * group.count:
        return throughout(group)
    message = f"{group.first.message}: in {plural(group.count, 'row')}, {cause}"
    return replace(group.first, message=message)


def recomputable(header: Header) -> list[str]:
    """The derived variables and association scores of a table that have a formula."""
    if not header.has(*SIGNATURE):
        return []
    known = {*COUNTS, *FORMULAS, *header.own_measures}
    names = [name for name in header.by_name if name in known]
    if any(name.startswith("x.jitter.") for name in header.by_name):
        # UCS/R has then computed these from jittered counts.
        return [name for name in names if name not in _COORDINATES and not name.startswith("am.")]
    return names


def differences(rows: Rows, name: str) -> Differences:
    """Find the rows where a variable is not what its formula gives, to the digits written."""
    found = _FOUND.setdefault(rows, {})
    if name not in found:
        found[name] = _differences(rows.with_sound_signature, name)
    return found[name]


def _differences(rows: Rows, name: str) -> Differences:
    if name in COUNTS:
        return Differences(name, rows.where(value(name) != COUNTS[name], expected=COUNTS[name]), {})
    expected = expected_value(rows.header, name)
    if name.startswith("am.") and rows.bounds("f")[0] == 0:
        expected = pl.when(value("f") > 0).then(expected)
    slack = formula_of(rows.header, name).slack()
    frame = rows.cells.with_columns(expected.alias("#expected"))
    frame = frame.select(LINE, name, value(name), _EXPECTED, N)
    frame = frame.filter(_EXPECTED.is_finite(), _is_off(name, _EXPECTED, slack))
    if frame.height:
        slack += _rounding(name)
        frame = frame.filter(_is_off(name, _EXPECTED, slack))
    causes = {}
    if frame.height:
        counts = {
            cause: _is_off(name, wrong(_EXPECTED), slack).not_().sum()
            for cause, wrong in _CAUSES.items()
        }
        causes = frame.select(**counts).row(0, named=True)
    return Differences(name, Selection(rows.header, frame.select(LINE, expected=_EXPECTED)), causes)


def _is_off(name: str, expected: pl.Expr, slack: pl.Expr) -> pl.Expr:
    return (value(name) - expected).abs() > slack + _RELATIVE_ERROR * expected.abs()


def _rounding(name: str) -> pl.Expr:
    """The rounding error: half a unit in the last digit.

    Trailing zeros after four digits or more are taken for padding, as in 123400.
    """

    def length(pattern: str) -> pl.Expr:
        return text(name).str.extract(pattern).str.len_bytes().fill_null(0).cast(pl.Float64)

    exponent = text(name).str.extract(r"[eE]([+-]?[0-9]+)$").cast(pl.Float64).fill_null(0)
    digit = exponent - length(r"\.([0-9]*)") + length(r"^[+-]?[0-9]{4,}?(0*)$")
    return 0.5 * pl.lit(10.0).pow(digit)


def expected_value(header: Header, name: str) -> pl.Expr:
    expected = formula_of(header, name).expected()
    if name not in ("b", "lb"):
        return expected
    # No source says whether the balance is f1/f2 or f2/f1, so the file's first rows decide.
    inverse = 1 / expected if name == "b" else -expected
    votes = _balance_votes(header)
    if votes == 0:
        nearer = (value(name) - inverse).abs() < (value(name) - expected).abs()
        return pl.when(nearer).then(inverse).otherwise(expected)
    return expected if votes > 0 else inverse


def _balance_votes(header: Header) -> int:
    """Positive if more of the first rows have f1/f2, negative if more have f2/f1."""
    name, neutral = ("b", 1) if header.has("b") else ("lb", 0)
    votes = 0
    for row in header.sample:
        try:
            balance, f1, f2 = (
                float(row[header.by_name[each].index]) for each in (name, "f1", "f2")
            )
        except ValueError:
            continue
        agreement = (balance - neutral) * (f1 - f2)
        votes += (agreement > 0) - (agreement < 0)
    return votes
