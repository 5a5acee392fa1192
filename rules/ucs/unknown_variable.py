from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.respelling import respelling
from ucslint.model.tables.header import Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/unknown-variable",
    on=Header,
    valid=data_set(f"{STRONG_TEA} 1.301", more="am.MI"),
    invalid=data_set(f"{STRONG_TEA} 1.301", more="MI", at=(1, 20)),
)
def check(header: Header) -> Iterator[Finding]:
    """A variable is a core or derived one, or has a prefix that gives its type.

    UCS knows a column's type by its name alone. Scores are `am.*`, ranks `r.*`, and your own
    variables `b.*` (BOOL), `n.*` (INT), `x.*` (DOUBLE) or `f.*` (STRING). Case matters.
    """
    for variable in header.by_name.values():
        if variable.is_well_named and variable.type is None:
            intended = header.intended(variable)
            yield Finding(
                f"{quote(variable.name)} is not a core or derived variable and has no type prefix",
                variable.span,
                help=f"did you mean {quote(intended)}?"
                if intended
                else "start it with am. r. b. n. x. or f.",
                suggestion=respelling(variable.span, intended),
            )
