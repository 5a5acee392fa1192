from collections.abc import Iterator

from ucslint import Batch, rule, throughout
from ucslint.model.tables.selection import Row
from ucslint.model.tables.table import Table

from ._examples import STRONG_TEA, STRONG_WIND, data_set

_WEAK_TEA = "3 weak tea 2 7 9 900"


@rule(
    "ucs/rank-order",
    on=Table,
    fold=throughout,
    valid=data_set(f"{STRONG_TEA} 4 1", f"{STRONG_WIND} 3 7", more="am.frequency r.frequency"),
    invalid=data_set(
        f"{STRONG_TEA} 4 1",
        f"{STRONG_WIND} 3 4",
        f"{_WEAK_TEA} 2 3",
        more="am.frequency r.frequency",
        at=(3, 29),
    ),
)
def check(table: Table) -> Iterator[Batch]:
    """Ranks are ordered as their scores are: a higher `am.key` has a lower `r.key`.

    Otherwise an n-best list taken by rank is not the n best. The fewest rows that explain the
    disorder are reported. Gaps are fine, as in a filtered subset. Rank the rows again.
    """
    for key in (variable.key for variable in table.header.prefixed("r")):
        yield table.ranking(key).misordered.report(
            f"r.{key}",
            _message,
            help=lambda row: f"rank the rows again, which gives this one {row.facts['exact']}",
            group=key,
            suggest=lambda row: row.facts["exact"],
        )


def _message(row: Row) -> str:
    score = f"am.{row.variable.key}"
    return f"the rank {row.name} = {row.text} is out of order for {score} = {row[score]}"
