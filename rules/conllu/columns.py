from collections.abc import Iterator

from ucslint import Finding, Span, Suggestion, rule
from ucslint.model.dependencies.conll import OddLine
from ucslint.model.dependencies.dependency import Column

from ..dependency._lines import column_faults
from ._examples import HEADER, HUNT, VALID, conllu

_COLUMNS = " ".join(column.name for column in Column)


@rule(
    "conllu/columns",
    on=OddLine,
    formats=["conllu"],
    essential=True,
    valid=VALID,
    invalid=conllu(HEADER, "1 Owls owl NOUN _ 2 nsubj _ _", HUNT, at=(3, 1)),
)
def check(odd: OddLine) -> Iterator[Finding]:
    """Each line is blank, a comment, or ten columns with single TABs between.

    No column is empty: `_` stands for no value.
    """
    if odd.fields and odd.layout.separator != "tabs":
        message = "the columns are separated by spaces"
        yield odd.finding(message, help="use single TABs", group="separator")
    elif odd.is_padded:
        span = Span.at(odd.line, len(odd.text), 1)
        suggestion = Suggestion.replacing(span, "", "remove the TAB")
        message = "this line ends in a TAB"
        yield odd.finding(message, span, help="remove it", group="padded", suggestion=suggestion)
    yield from column_faults(odd, "CoNLL-U", _COLUMNS)
