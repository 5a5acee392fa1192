from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.rows import Rows, value

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/zero-frequency",
    on=Rows,
    severity="warning",
    yields_to=["ucs/signature", "ucs/derived-value"],
    valid=data_set(STRONG_TEA),
    invalid=data_set("1 strong tea 0 20 9 900", at=(2, 14)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """A pair type occurs at least once.

    The specification does not forbid f = 0, but most association measures take its logarithm or
    divide by it. Drop the row, unless it is there on purpose.
    """
    if rows.header.has("f"):
        yield rows.where(value("f") == 0).report(
            "f",
            lambda _: "f is 0: the pair type never occurs",
            help="drop the row, or correct its count",
        )
