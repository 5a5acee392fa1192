from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.table import Table
from ucslint.wording import plural

from ._examples import STRONG_TEA, STRONG_WIND, data_set


@rule(
    "ucs/constant-n",
    on=Table,
    valid=data_set(STRONG_TEA, STRONG_WIND),
    invalid=data_set("0 weak tea 2 7 9 990", STRONG_TEA, STRONG_WIND, at=(2, 18)),
)
def check(table: Table) -> Iterator[Batch]:
    """The sample size `N` is the same in all rows.

    Scores from different samples cannot be compared. The rows that differ from the majority are
    reported: correct them, or move them to the data set of their own sample.
    """
    if minority := table.dissenters("N"):
        yield minority.report(
            "N",
            lambda row: (
                f"N is {row['N']} here, "
                f"but {row.facts['usual']} in {plural(row.facts['votes'], 'other row')}"
            ),
            help="correct N, or move the row to the data set of its own sample",
            twin="the usual N",
            suggest=lambda row: row.facts["usual"],
        )
