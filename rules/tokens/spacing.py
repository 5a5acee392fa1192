import re
from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.dependencies.tokens import TokenLine

_MISREAD = "a program that splits at single spaces misreads that; remove the extra white space"
_MARGINS = Convention("lines start or end with white space", _MISREAD)
_COLUMNS = Convention("TABs or several spaces part the tokens", _MISREAD)
_BETWEEN, _MARGIN = re.compile(r"\t|(?<= ) "), re.compile(r"\A[ \t]|[ \t]\Z")


@rule(
    "tokens/spacing",
    on=TokenLine,
    severity="warning",
    valid=Example("a.tokens", "Owls hunt ."),
    invalid=Example("a.tokens", "Owls  hunt .", at=(1, 6)),
)
def check(sentence: TokenLine) -> Iterator[Finding]:
    """Tokens are separated by single spaces, with none before the first or after the last.

    A reader that splits at each space finds an empty token there, and none at a TAB. What a
    file does throughout, such as indenting its paragraphs, is one note.
    """
    text = sentence.text
    inner = text.strip(" \t")
    start = text.index(inner)
    # What is between the tokens comes first, so that indented lines do not hide it.
    between = _BETWEEN.search(text, start, start + len(inner))
    if inner and (space := between or (inner != text and _MARGIN.search(text))):
        is_tab = space[0] == "\t"
        yield Finding(
            "a TAB where a space or nothing belongs" if is_tab else "an extra space",
            sentence.span(space),
            help="separate tokens with single spaces, with none around them",
            group="a TAB between tokens" if is_tab else "an extra space",
            habit=_COLUMNS if between else _MARGINS,
        )
