"""What is raised for a pattern that cannot be used."""

from ucslint.findings.finding import Span


class PatternError(ValueError):
    """A pattern is wrong or unsupported, from the character at `offset`."""

    def __init__(self, message: str, offset: int | None) -> None:
        super().__init__(message)
        self.offset = offset or 0


class SuggestError(PatternError):
    """The fault is in the pattern's `suggest`."""


class ExampleError(ValueError):
    """An example cannot be read at `span`, or the pattern does not treat it as expected."""

    def __init__(self, message: str, span: Span) -> None:
        super().__init__(message)
        self.span = span
