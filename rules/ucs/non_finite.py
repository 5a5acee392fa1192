from collections.abc import Iterator

from ucslint import Batch, rule, throughout
from ucslint.model.tables.rows import Rows, is_non_finite
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/non-finite",
    on=Rows,
    fold=throughout,
    severity="warning",
    valid=data_set(f"{STRONG_TEA} NA", more="x.ratio"),
    invalid=data_set(f"{STRONG_TEA} NaN", more="x.ratio", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """A DOUBLE is finite: not Inf or NaN.

    They come from a division by zero, and make sorting and ranking unreliable. UCS itself writes
    10000000 for infinity, and `NA` for a missing value of a user-defined variable.
    """
    for name in (variable.name for variable in rows.doubtful if variable.type == "DOUBLE"):
        yield rows.where(is_non_finite(name)).report(
            name,
            lambda row: f"{row.name} is {quote(row.text)}, which is not a finite number",
            help="mend the division by zero, or write 10000000 for infinity, as UCS does",
            group=name,
        )
