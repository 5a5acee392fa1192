from collections.abc import Iterator

from ucslint import Convention, Finding, Span, rule
from ucslint.model.dependencies.dependency import Gap

from ._examples import HUNT, OWLS, conll

_ADVICE = "one blank line ends a sentence; remove the others"
_HABIT = Convention("several blank lines end a sentence", _ADVICE, severity="warning")


@rule(
    "dependency/blank-line",
    on=Gap,
    severity="warning",
    valid=conll(OWLS, HUNT, "", OWLS, HUNT),
    invalid=conll(OWLS, HUNT, "", "", OWLS, HUNT, at=(4, 1)),
)
def check(gap: Gap) -> Iterator[Finding]:
    """One blank line ends a sentence, not several, and none stands before the first.

    Some readers take the second for an empty sentence, and some for the end of the file.
    """
    if gap.place == "start":
        message = "a blank line before the first sentence"
        yield Finding(message, Span.at(gap.line), help="remove the blank lines at the top")
    elif gap.place == "between" and len(gap.blanks) > 1:
        span = Span.at(gap.line + 1)
        yield Finding("an extra blank line", span, help=_ADVICE, record=gap.record, habit=_HABIT)
