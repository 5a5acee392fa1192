from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.tables.header import Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/explanatory-note",
    on=Header,
    severity="note",
    valid=data_set(f"{STRONG_TEA} 1", more="b.tp", header="##:: b.tp = a true collocation"),
    invalid=data_set(f"{STRONG_TEA} 1", more="b.tp", at=(1, 20)),
)
def check(header: Header) -> Iterator[Finding]:
    """A user-defined variable has an explanatory note.

    A global variable of the same name tells the next reader what the column holds.
    """
    explained = {definition.name for definition in header.definitions}
    for name, variable in header.by_name.items():
        is_own = (
            variable.is_user_defined
            and variable.is_well_named
            and variable.key.partition(".")[0] not in ("", "ucs")
        )
        if is_own and name not in explained:
            message = f"the variable {quote(name)} has no explanatory note"
            yield Finding(
                message, variable.span, help=f"add `##:: {name} = what it means` to the header"
            )
