from collections.abc import Iterator

from ucslint import Convention, Example, Finding, Span, rule
from ucslint.model.dependencies.tokens import TokenLine

_HABIT = Convention(
    "blank lines part sentences or paragraphs",
    "a program that takes each line for a sentence, as disco-dop does, needs them removed",
)


@rule(
    "tokens/blank-line",
    on=TokenLine,
    severity="warning",
    valid=Example("a.tokens", "Owls hunt .\nMoths hide ."),
    invalid=Example("a.tokens", "Owls hunt .\n\nMoths hide .", at=(2, 1)),
)
def check(sentence: TokenLine) -> Iterator[Finding]:
    """Each line is a sentence.

    A blank one shifts all later sentences against their gold trees, or is parsed as empty. Where
    they are the file's layout, as in the Brown corpus, that is one note.
    """
    if not sentence.text.strip(" \t"):
        yield Finding(
            "a blank line, where a sentence should be",
            Span.at(sentence.line),
            help="remove it",
            habit=_HABIT,
        )
