"""The suggestion that goes with "did you mean"."""

from ucslint.findings.finding import Span
from ucslint.findings.suggestion import Suggestion
from ucslint.wording import quote

__all__ = ["respelling"]


def respelling(span: Span, meant: str | None) -> Suggestion | None:
    """The suggestion to write what was `meant` at a place. None if that is not known."""
    return Suggestion.replacing(span, meant, f"write {quote(meant)}") if meant else None
