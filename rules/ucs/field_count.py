from collections.abc import Iterator

from ucslint import Batch, rule, throughout
from ucslint.model.tables.rows import Strays
from ucslint.model.tables.selection import Row
from ucslint.wording import plural

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/field-count",
    on=Strays,
    essential=True,
    fold=throughout,
    valid=data_set(STRONG_TEA),
    invalid=data_set(STRONG_TEA, "2 strong wind 3 20 12", at=(3, 1)),
)
def check(strays: Strays) -> Iterator[Batch]:
    """Each row has one field for each variable.

    With a field too few or too many, values end up under the wrong variable. A value cannot hold a
    TAB or a newline, and a missing value of a user-defined variable is `NA`.
    """
    yield strays.of_kind("short").report(
        (),
        _message,
        help="add the missing value; if this is the last row, the file may be cut short",
    )
    yield strays.of_kind("split").report(
        (),
        lambda row: f"{_message(row)}: a row is broken into two lines",
        help="join this line to the other piece of its row",
    )
    yield strays.of_kind("long").report(
        (), _message, help="remove a TAB inside a value, or split two rows that share the line"
    )
    yield strays.of_kind("habitual").report(
        (),
        _message,
        help="the rows agree with each other, so correct the heading row",
        group="heading",
    )
    yield strays.of_kind("padded").report(
        (), lambda _: "this row ends in an extra TAB", help="remove it", group="padded"
    )
    yield strays.of_kind("untabbed").report(
        (), _other_separator, help="separate the fields with TABs", group="separator"
    )


def _message(row: Row) -> str:
    return (
        f"this row has {plural(len(row.fields), 'field')}, "
        f"but the heading row has {row.header.width}"
    )


def _other_separator(row: Row) -> str:
    separators = {",": "commas", ";": "semicolons", " ": "spaces"}
    return (
        "the fields of this row are separated by "
        f"{separators[max(separators, key=row.fields[0].count)]}, not TABs"
    )
