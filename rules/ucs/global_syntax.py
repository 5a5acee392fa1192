from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.tables.header import HeaderLine
from ucslint.wording import quote

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/global-syntax",
    on=HeaderLine,
    essential=True,
    valid=data_set(STRONG_TEA, header="##:: size = 1"),
    invalid=data_set(STRONG_TEA, header="##:: size 1", at=(1, 1)),
)
def check(line: HeaderLine) -> Iterator[Finding]:
    """A line that starts with `##::` has the form `##:: name = value`.

    Anything else is skipped as a comment, and the definition is lost. The name has only letters,
    digits and periods. Names that UCS does not know are fine.
    """
    advice = "write `##:: name = value`, with letters, digits and periods in the name"
    definition = line.definition
    if line.is_global and not (definition and definition.name):
        message = f"this global variable has no {'name' if definition else '='}"
        yield Finding(message, Span.at(line.line, 1, len(line.text)), help=advice)
    elif definition and not definition.is_well_named:
        message = f"{quote(definition.name)} is not a valid name for a global variable"
        yield Finding(message, definition.span, help=advice)
