from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.tables.header import Header


@rule(
    "ucs/adb-id",
    on=Header,
    severity="warning",
    formats=["adb"],
    valid=Example("a.adb", "id→l1→l2→b.tp\n1→strong→tea→1"),
    invalid=Example("a.adb", "l1→l2→b.tp\nstrong→tea→1", at=(1, 1)),
)
def check(header: Header) -> Iterator[Finding]:
    """An annotation database has an `id`.

    The specification exempts it only from the frequency signature, but also says that it lists
    just lexemes and user-defined attributes, so this is a warning. Number the rows to be safe.
    """
    if not header.has("id") and not header.stands_in_for("id"):
        yield Finding(
            "the annotation database has no id",
            header.span,
            help="add a column id that numbers the rows",
        )
