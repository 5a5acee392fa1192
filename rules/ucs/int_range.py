from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.rows import Rows, is_integer, value
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/int-range",
    on=Rows,
    valid=data_set(f"{STRONG_TEA} 12", more="n.docs"),
    invalid=data_set(f"{STRONG_TEA} 9223372036854775808", more="n.docs", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """An INT fits in 64 bits.

    No UCS installation holds a larger one exactly. Such a value is usually two that have run
    together; a real one belongs in an `x.*` or `f.*` variable.
    """
    for name in (variable.name for variable in rows.doubtful if variable.type == "INT"):
        yield rows.where(value(name).is_null() & is_integer(name)).report(
            name,
            lambda row: f"{row.name} is {quote(row.text)}, which does not fit in 64 bits",
            help="split two numbers that ran together, or keep the value in an x.* variable",
        )
