"""The order of findings in the reports for people."""

from collections.abc import Iterable

from ucslint.findings.results import Diagnostic


def surest_first(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Breaches of rules first, in their order. Then the audit's guesses, the most certain first."""
    return sorted(diagnostics, key=lambda each: (is_guess(each), -(each._detail.certainty or 0)))


def is_guess(each: Diagnostic) -> bool:
    return each._detail.certainty is not None
