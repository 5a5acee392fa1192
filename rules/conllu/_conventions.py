"""Other schemes and programs use the format in ways of their own."""

from typing import Literal

from ucslint import Convention
from ucslint.model.dependencies.conll import ConllSentence


def means_to_conform(sentence: ConllSentence) -> bool:
    """A sentence with `sent_id` and `text` follows the standard, not only its columns."""
    return bool(sentence.id and sentence.comment("text"))


def notation(
    sentence: ConllSentence, what: str, misread: str, found_in: Literal["many", "most"] = "most"
) -> Convention:
    """A note, but a warning in a file that means to conform."""
    severity: Literal["warning", "note"] = "warning" if means_to_conform(sentence) else "note"
    return Convention(what, misread, severity=severity, found_in=found_in)
