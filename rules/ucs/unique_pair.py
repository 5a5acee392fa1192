from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.table import Table
from ucslint.wording import quote

from ._examples import STRONG_TEA, STRONG_WIND, data_set


@rule(
    "ucs/unique-pair",
    on=Table,
    yields_to=["ucs/unique-id"],
    valid=data_set(STRONG_TEA, STRONG_WIND),
    invalid=data_set(STRONG_TEA, "2 strong tea 1 20 9 900", at=(3, 3)),
)
def check(table: Table) -> Iterator[Batch]:
    """No two rows have the same `l1` and `l2`.

    The two lexemes identify a pair type. Listed twice, its frequency is split and each score is
    computed from a part of it.
    """
    if repeats := table.repeats("l1", "l2"):
        yield repeats.report(
            ("l1", "l2"),
            lambda row: f"the pair type ({quote(row['l1'])}, {quote(row['l2'])}) is listed twice",
            help="merge the two rows" + (" and add up their f" if table.header.has("f") else ""),
        )
