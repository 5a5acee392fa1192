"""What each derived variable and association score is, in terms of the frequency signature."""

import math
from collections.abc import Callable
from typing import NamedTuple

import polars as pl

from ucslint.model.tables.header import Header
from ucslint.model.tables.own_measures import Measure
from ucslint.model.tables.rows import COUNTS, value

_LN10 = math.log(10)
# UCS writes a large number for infinity. Which one is up to the installation.
_INFINITY = 1e7

# Products are taken in floating point, where N in the trillions cannot overflow.
O11, O12, O21, O22, R1, R2, C1, C2, N = (pl.col(f"#{name}") for name in (*COUNTS, "N"))
E11, E12, E21, E22 = R1 * C1 / N, R1 * C2 / N, R2 * C1 / N, R2 * C2 / N
_EXCESS = O11 - E11


class Formula(NamedTuple):
    """`slack` is the absolute error that cancellation may leave, on top of the relative one."""

    expected: Callable[[], pl.Expr]
    slack: Callable[[], pl.Expr] = lambda: pl.lit(0.0)


def _difference(expected: Callable[[], pl.Expr]) -> Formula:
    return Formula(expected, lambda: pl.lit(1e-6))


def _sum_over_cells(expected: Callable[[], pl.Expr]) -> Formula:
    """The term for O22 is about N times a logarithm near 0, so its error grows with N."""
    return Formula(expected, lambda: 1e-6 + N * 2e-15)


def _signed(magnitude: pl.Expr) -> pl.Expr:
    return magnitude * pl.when(_EXCESS >= 0).then(1.0).otherwise(-1.0)


def _unless_expected(score: pl.Expr) -> pl.Expr:
    """Where O equals E, no source says which sign a corrected score takes."""
    return pl.when(_EXCESS.abs() > 1e-12 * O11).then(score)


def _g() -> pl.Expr:
    cells = ((O11, E11), (O12, E12), (O21, E21), (O22, E22))
    terms = [pl.when(o > 0).then(o * (o / e).log()).otherwise(0.0) for o, e in cells]
    return 2 * (terms[0] + terms[1] + terms[2] + terms[3])


def _chi_squared(correction: float) -> pl.Expr:
    # O11 O22 - O12 O21 is N (O11 - E11), which does not lose digits.
    return _signed(N * (N * (_EXCESS.abs() - correction)) ** 2 / (R1 * R2 * C1 * C2))


def _odds_ratio() -> pl.Expr:
    written = value("am.odds.ratio")
    infinity = pl.when(written >= 99).then(written).otherwise(_INFINITY)
    finite = (O11 * O22 / (O12 * O21)).log10()
    return pl.when((O21 == 0) & (O12 > 0) & (O22 > 0)).then(infinity).otherwise(finite)


# A formula that gives null or no finite number for a row leaves that row unchecked.
FORMULAS = {
    "E11": Formula(lambda: E11),
    "E12": Formula(lambda: E12),
    "E21": Formula(lambda: E21),
    "E22": Formula(lambda: E22),
    "lf": _difference(O11.log10),
    "lf1": _difference(R1.log10),
    "lf2": _difference(C1.log10),
    "e": Formula(lambda: E11),
    "b": Formula(lambda: R1 / C1),
    "o": Formula(lambda: O11),
    "le": _difference(E11.log10),
    "lb": _difference(lambda: (R1 / C1).log10()),
    "lo": _difference(O11.log10),
    "p": Formula(lambda: O11 / N),
    "p1": Formula(lambda: R1 / N),
    "p2": Formula(lambda: C1 / N),
    "lp": _difference(lambda: (N / O11).log10()),
    "lp1": _difference(lambda: (N / R1).log10()),
    "lp2": _difference(lambda: (N / C1).log10()),
    "am.frequency": Formula(lambda: O11),
    "am.z.score": _difference(lambda: _EXCESS / E11.sqrt()),
    "am.z.score.corr": _difference(
        lambda: _unless_expected(_signed(_EXCESS.abs() - 0.5) / E11.sqrt())
    ),
    "am.t.score": _difference(lambda: _EXCESS / O11.sqrt()),
    "am.chi.squared": _difference(lambda: _chi_squared(0)),
    "am.chi.squared.corr": _difference(lambda: _unless_expected(_chi_squared(0.5))),
    "am.log.likelihood": _sum_over_cells(lambda: _signed(_g())),
    "am.log.likelihood.tt": _sum_over_cells(_g),
    "am.simple.ll": _difference(lambda: _signed(2 * (O11 * (O11 / E11).log() - _EXCESS))),
    "am.Poisson.Stirling": _difference(lambda: O11 * ((O11 / E11).log() - 1) / _LN10),
    "am.MI": _difference(lambda: (O11 / E11).log10()),
    "am.MI2": _difference(lambda: (O11**2 / E11).log10()),
    "am.MI3": _difference(lambda: (O11**3 / E11).log10()),
    "am.local.MI": _difference(lambda: O11 * (O11 / E11).log10()),
    "am.average.MI": _sum_over_cells(lambda: _g() / (2 * _LN10)),
    "am.relative.risk": _difference(lambda: (O11 * C2 / (O12 * C1)).log10()),
    "am.odds.ratio": _difference(_odds_ratio),
    "am.odds.ratio.disc": _difference(
        lambda: ((O11 + 0.5) * (O22 + 0.5) / ((O12 + 0.5) * (O21 + 0.5))).log10()
    ),
    "am.Dice": Formula(lambda: 2 * O11 / (R1 + C1)),
    "am.Jaccard": Formula(lambda: O11 / (R1 + C1 - O11)),
    "am.gmean": Formula(lambda: O11 / (R1 * C1).sqrt()),
    "am.MS": Formula(lambda: pl.min_horizontal(O11 / R1, O11 / C1)),
}


def formula_of(header: Header, name: str) -> Formula:
    return FORMULAS.get(name) or _difference(lambda: _common_value(header.own_measures[name]))


def _common_value(measures: list[Measure]) -> pl.Expr:
    """The value of the measures that fit the first rows, or null where they disagree."""
    first, *others = (measure(O11, R1, C1, N) for measure in measures)
    return pl.when(True, *((first - each).abs() < 1e-9 for each in others)).then(first)
