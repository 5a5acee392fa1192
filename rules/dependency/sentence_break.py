from collections.abc import Iterator

from ucslint import Fault, Finding, Span, rule, throughout
from ucslint.model.dependencies.dependency import Gap

from ._examples import HUNT, OWLS, conll

_BLANK_INSIDE = Fault(
    "blank lines stand inside sentences",
    "remove them, or number the tokens of each sentence from 1",
)


@rule(
    "dependency/sentence-break",
    on=Gap,
    essential=True,
    fold=throughout,
    valid=conll(OWLS, HUNT, "", OWLS, HUNT),
    invalid=conll(OWLS, HUNT, OWLS, HUNT, at=(3, 1)),
)
def check(gap: Gap) -> Iterator[Finding]:
    """A blank line stands between two sentences, and none inside one.

    Readers rely on the blank lines, so heads then point into the wrong sentence.
    """
    if gap.place == "inside":
        message, span = "a blank line inside a sentence", Span.at(gap.line)
        yield Finding(message, span, help="remove it", record=gap.record, habit=_BLANK_INSIDE)
    elif not gap.blanks:
        yield Finding(
            "a new sentence starts here, without a blank line before it",
            Span.at(gap.line, 1, 1),
            help="add a blank line",
            record=gap.record,
            group="joined",
        )
