import re
from collections.abc import Iterator

from ucslint import Convention, Example, Fault, Finding, Habit, Span, rule
from ucslint.model.dependencies.tokens import TokenLine
from ucslint.wording import quote

_NO_PAIR = re.compile(r"(?<!\S)(?!\S+/\S)\S+", re.ASCII)
_ADVICE = "write word/TAG; a word cannot hold a space"
_MISREAD = "a program that reads word/TAG stops there, as disco-dop does; tag or remove them"


def _habit(token: str, line: str) -> Habit | None:
    """Markup, the brackets around chunks and other signs may lack a tag on purpose."""
    if token[0] == "<" and token[-1] == ">":
        return Convention("markup stands among the tokens", _MISREAD, found_in="any")
    if token in ("[", "]") and line.split().count("[") == line.split().count("]"):
        return Convention("brackets stand around chunks", _MISREAD, found_in="any")
    if not any(map(str.isalnum, token)):
        return Convention("signs stand without a tag", _MISREAD)
    return None


@rule(
    "wordpos/pair",
    on=TokenLine,
    formats=["wordpos"],
    valid=Example("a.wordpos", "owls/NNS and/or/CC moths/NNS"),
    invalid=Example("a.wordpos", "owls/NNS and moths/NNS", at=(1, 10)),
)
def check(sentence: TokenLine) -> Iterator[Finding]:
    """Each token is `word/TAG`, with neither part empty.

    The word may have slashes of its own. A line without any tag is one finding. Markup, brackets
    around chunks, and signs that are untagged throughout are one note.
    """
    text = sentence.text
    if "/" not in text and " " in text.strip():
        habit = _habit(text.strip(), text) or Fault("lines have no tags", _ADVICE)
        span = Span.at(sentence.line, 1, len(text))
        yield Finding("no token of this line has a tag", span, help=_ADVICE, habit=habit)
        return
    for token in _NO_PAIR.finditer(text):
        lacks = "word" if token[0].startswith("/") else "tag"
        message = f"the token {quote(token[0])} has no {lacks}"
        habit = _habit(token[0], text) or Fault(f"tokens have no {lacks}", _ADVICE)
        yield Finding(message, sentence.span(token), help=_ADVICE, habit=habit)
