"""Other schemes and programs use the format in ways of their own."""

from ucslint import Convention
from ucslint.model.conll import ConllSentence


def means_to_conform(sentence: ConllSentence) -> bool:
    """A sentence with `sent_id` and `text` follows the standard, not only its columns."""
    return bool(sentence.id and sentence.comment("text"))


def notation(sentence: ConllSentence, what: str, misread: str) -> Convention:
    """A note, but a warning in a file that means to conform."""
    return Convention(what, misread, severity="warning" if means_to_conform(sentence) else "note")
