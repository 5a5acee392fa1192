from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.rows import Rows, value

from ._examples import STRONG_TEA, data_set

_LEAST, _GREATEST = -(2**31), 2**31 - 1


@rule(
    "ucs/wide-int",
    on=Rows,
    severity="note",
    valid=data_set(STRONG_TEA),
    invalid=data_set("1 strong tea 4 20 9 3000000000", at=(2, 21)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """An INT fits in 32 bits.

    The specification promises no more, and R's integers have no more. A large corpus needs larger
    counts, so this is one note for each variable: make sure that your tools cope.
    """
    for name in (name for name, variable in rows.header.by_name.items() if variable.type == "INT"):
        least, greatest = rows.bounds(name)
        if least < _LEAST or greatest > _GREATEST:
            yield rows.where(value(name).is_between(_LEAST, _GREATEST).not_()).report(
                name,
                lambda row: f"{row.name} is {row.text}, which needs more than 32 bits",
                help="read the column as floating point in R, and use a 64-bit build of Perl",
                group=name,
            )
