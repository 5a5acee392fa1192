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
            advice = "use A-Z, a-z, 0-9 and periods, with a letter first"
            if intended:
                advice = f"did you mean {quote(intended)}?"
            elif variable.name != variable.name.strip(" "):
                advice = "remove the blanks around it, and any around the values below"
            yield Finding(
                f"{quote(variable.name)} is not a valid variable name",
                variable.span,
                help=advice,
                suggestion=respelling(variable.span, intended),
            )
