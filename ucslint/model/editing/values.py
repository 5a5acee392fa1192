"""Replacing a value, or a part of it, wherever it is written."""

import re

from ucslint.findings.finding import Span
from ucslint.findings.suggestion import Edit


def replaced(current: str, value: str, old: str | None) -> str | None:
    """A field with `value` in the place of its part `old`, or else of all of it.

    None if it has no such part, or would stay as it is. A part does not start or end inside a run
    of letters and digits: `obj` is no part of `iobj`.
    """
    if old is not None and old != current:
        part = re.search(rf"(?<![^\W_]){re.escape(old)}(?![^\W_])", current) if old else None
        if part is None:
            return None
        value = current[: part.start()] + value + current[part.end() :]
    return None if value == current else value


def edit_at_end(span: Span, length: int, text: str) -> Edit:
    """Replace the last `length` characters of a stretch."""
    return Edit(span.end_line, span.end_column - length, span.end_line, span.end_column, text)


def is_one_field(text: str) -> bool:
    """Whether a text can stand where white space separates the fields."""
    return text.split() == [text] and "\0" not in text
