from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.tables.header import HeaderLine

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/header-gap",
    on=HeaderLine,
    severity="warning",
    valid=data_set(STRONG_TEA, header="# adjectives and nouns\n#\n"),
    invalid=data_set(STRONG_TEA, header="# adjectives and nouns\n\n", at=(2, 1)),
)
def check(line: HeaderLine) -> Iterator[Finding]:
    """No blank line or indented comment stands before the heading row.

    A line of the header starts with `#`, so a program may take any other for the heading row.
    """
    span = Span.at(line.line)
    if line.is_blank:
        advice = "remove it, or make it a comment with #"
        yield Finding("a blank line in the header", span, help=advice, group="header")
    elif line.is_indented:
        yield Finding("this comment is indented", span, help="start it in column 1", group="indent")
