from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.respelling import respelling
from ucslint.model.tables.header import Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/variable-name",
    on=Header,
    valid=data_set(f"{STRONG_TEA} 1", more="b.my.tp"),
    invalid=data_set(f"{STRONG_TEA} 1", more="b.my_tp", at=(1, 20)),
)
def check(header: Header) -> Iterator[Finding]:
    """A variable's name has only letters, digits and periods, and starts with a letter.

    The names must work in R and in UCS expressions. Use periods between words.
    """
    for variable in header.variables:
        if not variable.name:
            yield Finding(
                "a variable has no name", variable.span, help="name it, or remove the extra TAB"
            )
        elif not variable.is_well_named:
            intended = header.intended(variable)
            yield Finding(
                f"{quote(variable.name)} is not a valid variable name",
                variable.span,
                help=f"did you mean {quote(intended)}?"
                if intended
                else "use A-Z, a-z, 0-9 and periods, with a letter first",
                suggestion=respelling(variable.span, intended),
            )
