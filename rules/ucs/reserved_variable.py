from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.tables.header import Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/reserved-variable",
    on=Header,
    severity="note",
    valid=data_set(f"{STRONG_TEA} 1", more="n.docs"),
    invalid=data_set(f"{STRONG_TEA} 1", more="n.ucs.docs", at=(1, 20)),
)
def check(header: Header) -> Iterator[Finding]:
    """The names `b.ucs.*`, `n.ucs.*`, `x.ucs.*` and `f.ucs.*` are left to UCS.

    Its programs may overwrite such a variable. If it is yours, rename it.
    """
    for variable in header.by_name.values():
        if variable.is_user_defined and variable.key.startswith("ucs."):
            message = f"the name {quote(variable.name)} is reserved for UCS"
            yield Finding(message, variable.span, help="rename it, unless a UCS program wrote it")
