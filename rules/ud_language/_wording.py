"""How the rules of this family say that something is not on a list."""

from collections.abc import Collection

from ucslint import Fault, Finding, Suggestion
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import listing


def choices(listed: Collection[str]) -> str:
    """Help that says what a list has instead."""
    has = f"the list has {listing(sorted(listed))}" if listed else "the list has none"
    return f"{has}; correct it, or register it with UD"


def unlisted(
    sentence: ConllSentence,
    row: Row,
    column: Column,
    message: str,
    advice: str,
    suggestion: Suggestion | None = None,
) -> Finding:
    """Findings with the same message are folded, since one new list entry may mend them all."""
    advice = f"{suggestion.title}, if that is meant" if suggestion else advice
    habit = Fault(message, advice)
    return sentence.finding_on(
        row, column, message, help=advice, habit=habit, suggestion=suggestion
    )
