"""The order of findings in the reports for people."""

from collections.abc import Iterable

from ucslint.findings.results import ANNOTATION, Diagnostic


def surest_first(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Breaches of rules first, in their order. Then the audit's guesses, the most certain first.

    The differences of `--show-changes` come last, so that they do not hide any fault.
    """
    return sorted(
        diagnostics,
        key=lambda each: (each.rule == ANNOTATION, is_guess(each), -(each._detail.certainty or 0)),
    )


def is_guess(each: Diagnostic) -> bool:
    return each._detail.certainty is not None
