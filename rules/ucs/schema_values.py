import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import polars as pl

from ucslint import Batch, Span, rule
from ucslint.model.labels.value_lists import likeliest
from ucslint.model.tables.header import Variable
from ucslint.model.tables.rows import Rows, text, value
from ucslint.model.tables.selection import Row
from ucslint.wording import listing, quote

from ._examples import STRONG_TEA, data_set

_CONFIG = """
[options."ucs/schema-values".variables]
"f.pos" = { values = ["AN", "NN"], na = false }
f = { min = 3 }
l1 = { pattern = "[a-z]+" }
"""


@dataclass(frozen=True)
class Constraint:
    values: tuple[str | int | float, ...] | None = None
    min: float | None = None
    max: float | None = None
    pattern: re.Pattern[str] | None = None
    na: bool = True

    def __post_init__(self) -> None:
        bounds = [bound for bound in (self.min, self.max) if bound is not None]
        if not all(abs(bound) < 2**63 for bound in bounds) or bounds != sorted(bounds):
            raise ValueError("min and max are finite numbers of 64 bits, and min is not above max")


@dataclass(frozen=True)
class Options:
    variables: Mapping[str, Constraint] | None = None

    def __post_init__(self) -> None:
        for name, constraint in (self.variables or {}).items():
            is_numeric = Variable(name, 0, Span.at()).is_numeric
            if not is_numeric and (constraint.min, constraint.max) != (None, None):
                raise ValueError(f"{name} is not a numeric variable, so it has no min or max")


@rule(
    "ucs/schema-values",
    on=Rows,
    enabled=False,
    options=Options,
    valid=data_set(f"{STRONG_TEA} AN", more="f.pos", config=_CONFIG),
    invalid=data_set(f"{STRONG_TEA} NV", more="f.pos", config=_CONFIG, at=(2, 25)),
)
def check(rows: Rows, options: Options) -> Iterator[Batch]:
    """Values keep to your project's schema.

    The option `variables` maps a name to any of: `values`, the allowed ones; `min` and `max`,
    inclusive; `pattern`, a Python regular expression for the whole value; and `na = false`, which
    forbids `NA`. A variable that a table does not have is skipped.
    """
    for name, constraint in (options.variables or {}).items():
        if not rows.header.has(name):
            continue
        variable, rest = rows.header.by_name[name], rows
        for broken, advice in _conditions(rows, variable, constraint):
            yield rest.where(broken).report(
                name,
                lambda row: f"{row.name} is {quote(row.text)}, which the schema does not allow",
                help=advice,
                suggest=partial(_meant, constraint),
            )
            rest = rest.narrow(broken.not_().fill_null(True))


def _meant(constraint: Constraint, row: Row) -> str | None:
    """The allowed word for which a value is a typo. Numbers get no guess: all are near another."""
    words = [each for each in constraint.values or () if isinstance(each, str) and len(each) > 1]
    return None if row.text in (*words, "NA") else likeliest(row.text, words)


def _conditions(
    rows: Rows, variable: Variable, constraint: Constraint
) -> Iterator[tuple[pl.Expr, str]]:
    name = variable.name
    if not constraint.na and variable.is_user_defined:
        yield text(name) == "NA", "supply a value"
    # A missing value, or one of the wrong type, is reported by another rule.
    given = value(name).is_not_null() if variable.is_numeric else text(name) != "NA"
    if constraint.values is not None:
        allowed = text(name).is_in([str(each) for each in constraint.values])
        if variable.is_numeric:
            allowed |= (
                value(name)
                .cast(pl.Float64)
                .is_in([float(each) for each in constraint.values if not isinstance(each, str)])
            )
        yield given & ~allowed, f"write {listing(constraint.values, 'or')}"
    if constraint.min is not None:
        yield value(name) < constraint.min, f"write at least {constraint.min}"
    if constraint.max is not None:
        yield value(name) > constraint.max, f"write at most {constraint.max}"
    if (pattern := constraint.pattern) is not None:
        misfits = [each for each in rows.distinct(name) if not pattern.fullmatch(each)]
        yield given & text(name).is_in(misfits), f"write a value that matches {pattern.pattern}"
