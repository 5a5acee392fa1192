from collections.abc import Iterator

from ucslint import Example, Finding, Span, rule
from ucslint.model.dependencies.conll import OddLine


@rule(
    "conll/spaces",
    on=OddLine,
    formats=["conll"],
    severity="warning",
    valid=Example("a.conll", "1→Yes→_→UH→UH→_→0→root"),
    invalid=Example("a.conll", "1 Yes _ UH UH _ 0 root", at=(1, 1)),
)
def check(odd: OddLine) -> Iterator[Finding]:
    """The columns are separated by TABs, not spaces, and no TAB follows the last.

    Some tools write and read spaces throughout, but most see one column.
    """
    if odd.fields and odd.layout.separator == "spaces":
        message = "the columns are separated by spaces"
        yield odd.finding(message, help="use single TABs", group="separator")
    elif odd.is_padded:
        span = Span.at(odd.line, len(odd.text), 1)
        yield odd.finding("this line ends in a TAB", span, help="remove it", group="padded")
