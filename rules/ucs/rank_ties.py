from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.table import Table

from ._examples import data_set

_FIRST = "1 strong tea 4 20 9 900 4 1"


@rule(
    "ucs/rank-ties",
    on=Table,
    severity="warning",
    valid=data_set(_FIRST, "2 strong wind 4 20 12 900 4 1", more="am.frequency r.frequency"),
    invalid=data_set(
        _FIRST, "2 strong wind 4 20 12 900 4 2", more="am.frequency r.frequency", at=(3, 29)
    ),
)
def check(table: Table) -> Iterator[Batch]:
    """Rows with the same score share a rank, and the ranks after them are skipped: 1, 2, 2, 4.

    Different ranks for equal scores make an arbitrary order look like a result. Some tools break
    ties on request, so this is one warning for each variable. Scores that are equal only after
    rounding are not a tie.
    """
    for key in (variable.key for variable in table.header.prefixed("r")):
        name, ranking = f"r.{key}", table.ranking(key)
        yield ranking.broken_ties.report(
            name,
            lambda row: (
                f"{row.name} breaks a tie: {row.text} here, "
                f"and {row.facts['usual']} for the same score"
            ),
            help="give tied rows the same rank",
            twin="the same score",
            group=f"ties in {name}",
            suggest=lambda row: row.facts["usual"],
        )
        yield ranking.unskipped.report(
            name,
            lambda row: (
                f"{row.name} = {row.text} does not skip the ranks that the tie before it takes"
            ),
            help=lambda row: f"rank the rows again, which gives this one {row.facts['exact']}",
            twin="the tie",
            group=f"skips in {name}",
            suggest=lambda row: row.facts["exact"],
        )
