from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.table import Table

from ._examples import STRONG_TEA, STRONG_WIND, data_set


@rule(
    "ucs/unique-id",
    on=Table,
    valid=data_set(STRONG_TEA, STRONG_WIND),
    invalid=data_set(STRONG_TEA, "01 strong wind 3 20 12 900", at=(3, 1)),
)
def check(table: Table) -> Iterator[Batch]:
    """No two rows have the same `id`, by numeric value.

    The id ties a row to its scores and annotations when those are computed elsewhere. Ids may
    start at 0, have gaps and come in any order. Give the later row a new one.
    """
    if repeats := table.repeats("id"):
        copies = set(table.copies.lines)
        yield repeats.report(
            "id",
            lambda row: (
                f"the row with the id {row['id']} is listed twice"
                if row.line in copies
                else f"the id {row['id']} is used twice"
            ),
            help=lambda row: (
                "remove one of the two, which have the same pair type too"
                if row.line in copies
                else "give this row an id that no other row has"
            ),
            twin="first used here",
        )
