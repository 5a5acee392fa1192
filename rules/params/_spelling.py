"""Respelling a key or a string in Python's syntax."""

from ucslint import Span, Suggestion
from ucslint.model.respelling import respelling


def respelt(span: Span, written: str, meant: str | None) -> Suggestion | None:
    """Replace only the text inside any quotes.

    A string with a prefix or an escape is left alone.
    """
    if span.line != span.end_line or not meant or set(meant) & set("'\"\\\n"):
        return None
    around = span.end_column - span.column - len(written)
    inside = Span.at(span.line, span.column + around // 2, len(written))
    return respelling(inside, meant) if around in (0, 2) else None
