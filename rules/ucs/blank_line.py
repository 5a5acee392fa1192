from collections.abc import Iterator

from ucslint import Batch, Fix, rule, throughout
from ucslint.model.tables.rows import Strays

from ._examples import STRONG_TEA, STRONG_WIND, data_set

_FIX = Fix("remove the blank lines", r"\A[ \t]*[\r\n]*\Z", "")


@rule(
    "ucs/blank-line",
    on=Strays,
    valid=data_set(STRONG_TEA, STRONG_WIND),
    invalid=data_set(STRONG_TEA, "", STRONG_WIND, at=(3, 1)),
    fold=throughout,
)
def check(strays: Strays) -> Iterator[Batch]:
    """No blank line stands among the rows.

    Each line after the heading row is a pair type, so a blank one is a row without values. A
    spreadsheet saves its empty rows as TABs alone. `--unsafe-fixes` removes them.
    """
    yield strays.of_kind("blank").report(
        (), lambda _: "a blank line among the rows", help="remove it", group="blank", fix=_FIX
    )
