from collections.abc import Iterator

from ucslint import Batch, rule, throughout
from ucslint.model.tables.header import CORE
from ucslint.model.tables.rows import Rows, text

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/na-placement",
    on=Rows,
    fold=throughout,
    valid=data_set(f"{STRONG_TEA} NA", more="n.docs"),
    invalid=data_set("1 NA tea 4 20 9 900", at=(2, 3)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """`NA` stands only in user-defined variables: `b.*`, `n.*`, `x.*` and `f.*`.

    It always means a missing value, so a lexeme `NA` is loaded as no lexeme at all. Respell such a
    lexeme, and supply a missing count or score.
    """
    lexemes = [name for name in ("l1", "l2") if rows.header.has(name)]
    for name in (*lexemes, *(each.name for each in rows.doubtful if not each.is_user_defined)):
        yield rows.where(text(name) == "NA").report(
            name,
            lambda row: f"{row.name} is NA, but only user-defined variables may be missing",
            help="respell the lexeme, or drop the row"
            if name in lexemes
            else "supply the value, or drop the row",
            group=None if name in CORE else name,
        )
