from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.rows import Rows, value

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/rank-range",
    on=Rows,
    valid=data_set(f"{STRONG_TEA} 1", more="r.MI"),
    invalid=data_set(f"{STRONG_TEA} 0", more="r.MI", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """A rank is at least 1.

    The highest score has rank 1. A rank 0 comes from a language that counts from 0: add 1 to all.
    A rank above the number of rows is fine, since rows may have been filtered after ranking.
    """
    for name in (variable.name for variable in rows.header.prefixed("r")):
        if rows.bounds(name)[0] < 1:
            yield rows.where(value(name) < 1).report(
                name,
                lambda row: f"the rank {row.name} is {row.text}",
                help="rank the rows again, starting at 1",
            )
