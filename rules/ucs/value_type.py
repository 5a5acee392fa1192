from collections.abc import Iterator
from functools import partial

from ucslint import Batch, Finding, Group, once, rule, throughout
from ucslint.model.tables.rows import Rows
from ucslint.model.tables.selection import Row
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set
from ._spelling import misspellings, respelt

_TYPES = {
    "BOOL": ("a BOOL", "write 1 for true and 0 for false"),
    "INT": ("an INT", "write an integer in the digits 0-9, with nothing around or between them"),
    "DOUBLE": ("a DOUBLE", "write a number such as 12, -0.5 or 6.5e-05"),
}
_NOTATIONS = {
    "floating point": (
        "is written as a floating-point number",
        "write plain integers; in R, set options(scipen=99)",
    ),
    "decimal comma": ("has a decimal comma", "save the table in a locale with decimal points"),
    "logical": ("is written as a word", "write 1 for true and 0 for false"),
    "mean rank": (
        "is the mean rank of a tie",
        'give a tie its lowest rank; in R, ties.method="min"',
    ),
    "thousands": ("has a separator for thousands", "write the digits alone"),
    "quotes": ("is in quotes", "save the table without quotes"),
    "blanks": ("has blanks around it", "remove them"),
}


def _fold(group: Group) -> Finding | None:
    """Mistakes that a person could also make by hand are folded only if most rows have them."""
    may_be_slips = group.first.group in ("thousands", "quotes", "blanks")
    return throughout(group) if may_be_slips else once(group)


@rule(
    "ucs/value-type",
    on=Rows,
    fold=_fold,
    valid=data_set(f"{STRONG_TEA} 1", more="b.tp"),
    invalid=data_set(f"{STRONG_TEA} TRUE", more="b.tp", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """Each value has the type that its variable's name gives.

    BOOL is `0` or `1`, INT is digits with an optional sign, and DOUBLE has a decimal point and an
    optional exponent. Perl reads `1_000` or `1,5` as 1 and `TRUE` as 0. A notation of another
    program gives one finding for the whole file: counts as `1.000000` or `3e3`, decimal commas, a
    column of `TRUE` and `FALSE`. `--fix` turns `1.000000` into `1`; `--unsafe-fixes` turns commas
    into points.
    """
    for variable in rows.doubtful:
        for misspelt, habit, fix in misspellings(rows, variable):
            if habit == "blanks" and variable.name != variable.name.strip(" "):
                continue  # the heading has them too, and ucs/variable-name reports it
            kind, advice = _TYPES[variable.type or ""]
            fault, advice = _NOTATIONS[habit] if habit else ("is not one", advice)
            message, suggest = partial(_message, kind, fault), partial(respelt, habit)
            yield misspelt.report(
                variable.name, message, help=advice, group=habit, fix=fix, suggest=suggest
            )


def _message(kind: str, fault: str, row: Row) -> str:
    return (
        f"{row.name} must be {kind}, but {f'{quote(row.text)} {fault}' if row.text else 'is empty'}"
    )
