from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.rows import Strays

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/header-among-rows",
    on=Strays,
    essential=True,
    valid=data_set(STRONG_TEA, header="# checked"),
    invalid=data_set(STRONG_TEA, "#checked", at=(3, 1)),
)
def check(strays: Strays) -> Iterator[Batch]:
    """Comments and the heading row come before the rows, never among them.

    After the heading row, `#` is an ordinary character. Move a comment to the header. A second
    header is what `cat` leaves when it joins two data sets.
    """
    yield strays.of_kind("comment").report(
        (), lambda _: "a comment line among the rows", help="move it above the heading row"
    )
    yield strays.of_kind("heading").report(
        (),
        lambda _: "the heading row is repeated among the rows",
        help="remove it; if two files were joined, give their rows distinct ids too",
    )
