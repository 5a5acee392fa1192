from collections.abc import Iterator

from ucslint import Finding, Related, rule
from ucslint.model.tables.header import Header
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/repeated-variable",
    on=Header,
    valid=data_set(STRONG_TEA),
    invalid=data_set(f"{STRONG_TEA} 4", more="f", at=(1, 20)),
)
def check(header: Header) -> Iterator[Finding]:
    """Each variable is listed once.

    A program can load only one of the two columns, and ucslint checks the first. Remove or rename
    the other.
    """
    for variable in header.variables:
        first = header.by_name[variable.name]
        if first is not variable and variable.name:
            yield Finding(
                f"the variable {quote(variable.name)} is listed twice",
                variable.span,
                help="remove or rename one of the columns",
                related=(Related(first.span, "first listed here"),),
            )
