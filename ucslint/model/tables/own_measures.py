"""Common measures that UCS lacks, recognised in a column of any name by their values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from math import isclose
from typing import Any

# A function of f, f1, f2 and N, which are numbers or Polars expressions.
Measure = Callable[[Any, Any, Any, Any], Any]

_FEWEST_VALUES = 10


def _variants(one: Measure) -> tuple[Measure, ...]:
    """A measure in both directions, and the lesser and the greater of the two."""

    def other(f: Any, f1: Any, f2: Any, n: Any) -> Any:
        return one(f, f2, f1, n)

    def extreme(sign: int) -> Measure:
        return lambda *n: (one(*n) + other(*n) + sign * abs(one(*n) - other(*n))) / 2

    return one, other, extreme(-1), extreme(1)


_MEASURES: tuple[Measure, ...] = (
    *_variants(lambda f, f1, f2, n: f / f1),
    *_variants(lambda f, f1, f2, n: f / f1 - f2 / n),
    *_variants(lambda f, f1, f2, n: f / f1 - (f2 - f) / (n - f1)),
    lambda f, f1, f2, n: f - f1 * f2 / n,
)


def recognise(
    signatures: Sequence[Sequence[str]], columns: Mapping[str, Sequence[str]]
) -> dict[str, list[Measure]]:
    """For each column, all the measures that nine in ten of its values follow, if any does."""
    rows = dict(_computed(signatures))
    found = {}
    for name, texts in columns.items():
        values = {index: _number(texts[index]) for index in rows}
        fitting = [
            measure
            for which, measure in enumerate(_MEASURES)
            if sum(isclose(values[i], rows[i][which], rel_tol=1e-7) for i in rows)
            >= 0.9 * len(rows)
        ]
        if fitting and len(set(values.values())) >= _FEWEST_VALUES:
            found[name] = fitting
    return found


def _computed(signatures: Sequence[Sequence[str]]) -> Iterator[tuple[int, list[float]]]:
    for index, signature in enumerate(signatures):
        counts = [_number(each) for each in signature]
        with suppress(ZeroDivisionError):
            yield index, [measure(*counts) for measure in _MEASURES]


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return 0.0
