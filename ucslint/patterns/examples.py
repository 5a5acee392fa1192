"""Checking that the `valid` and `invalid` examples of a pattern hold."""

from collections.abc import Iterable
from itertools import accumulate
from textwrap import dedent

from ucslint.findings.suggestion import Edit
from ucslint.patterns.errors import ExampleError, PatternError
from ucslint.patterns.query import Query


def check_example(query: Query, text: str, *, should_match: bool, should_mend: bool) -> None:
    """Raise `PatternError` unless each sentence matches (if `should_match`), or none does."""
    plain = dedent(text)
    try:
        _check_matches(query, plain, should_match)
        if should_match and should_mend:
            _check_suggestions(query, plain)
    except ExampleError as error:
        line, column = error.span[:2]
        margin = len(text.split("\n")[line - 1]) - len(plain.split("\n")[line - 1])
        offset = _line_starts(text)[line - 1] + margin + column - 1
        raise PatternError(str(error), offset) from error


def _check_matches(query: Query, text: str, should_match: bool) -> None:
    for span, findings in query.in_example(text):
        if findings and not should_match:
            raise ExampleError("the pattern matches the valid example", findings[0].span)
        if should_match and not findings:
            raise ExampleError("the pattern does not match the invalid example", span)


def _check_suggestions(query: Query, text: str) -> None:
    """Apply the suggestions one at a time until nothing matches, at most once for each match.

    One may mend several matches, as when one of two subjects becomes an object.
    """
    sentences = originals = list(query.in_example(text))
    for taken in range(1 + max((len(each.findings) for each in originals), default=0)):
        edits: list[Edit] = []
        for original, (_, findings) in zip(originals, sentences, strict=True):
            if not findings:
                continue
            suggestion = next((each.suggestion for each in findings if each.suggestion), None)
            if suggestion is None or taken == len(original.findings):
                fault = "the pattern still matches" if taken else "it changes nothing there"
                message = f"suggest does not mend the invalid example: {fault}"
                raise ExampleError(message, original.findings[0].span)
            edits += suggestion.edits
        if not edits:
            return
        text = _edited(text, edits)
        sentences = list(query.in_example(text))


def _edited(text: str, edits: Iterable[Edit]) -> str:
    starts = _line_starts(text)
    for line, column, end_line, end_column, new in sorted(edits, reverse=True):
        start, end = starts[line - 1] + column - 1, starts[end_line - 1] + end_column - 1
        text = text[:start] + new + text[end:]
    return text


def _line_starts(text: str) -> list[int]:
    return list(accumulate((len(line) + 1 for line in text.split("\n")), initial=0))
