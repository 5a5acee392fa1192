from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.tables.header import DERIVED, SIGNATURE, Header
from ucslint.wording import listing, quote


@rule(
    "ucs/adb-variables",
    on=Header,
    formats=["adb"],
    valid=Example("a.adb", "id→l1→l2→b.tp\n1→strong→tea→1"),
    invalid=Example("a.adb", "id→l1→l2→f→b.tp\n1→strong→tea→4→1", at=(1, 10)),
)
def check(header: Header) -> Iterator[Finding]:
    """An annotation database has no frequency information, scores or ranks.

    It describes pair types for use with any corpus, and counts belong to one corpus. Remove those
    columns, or name the file `.ds`.
    """
    counted = [
        variable
        for name, variable in header.by_name.items()
        if name in SIGNATURE or name in DERIVED or variable.prefix in ("am", "r")
    ]
    if counted:
        names = listing(quote(variable.name) for variable in counted)
        message = f"an annotation database has no frequencies or scores, but this one has {names}"
        yield Finding(
            message,
            counted[0].span,
            help="keep only id, the lexemes and your own variables, or name the file .ds",
        )
