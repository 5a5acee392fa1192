"""The severity of a convention: higher in a file that claims to follow the standard."""

from typing import Literal

from ucslint import Convention
from ucslint.model.dependencies.conll import ConllSentence


def means_to_conform(sentence: ConllSentence) -> bool:
    """Whether a sentence has `sent_id` and `text`, as standard CoNLL-U does."""
    return bool(sentence.id and sentence.comment("text"))


def marks_spacing(sentence: ConllSentence) -> bool:
    """Whether the sentence or the top of its file has SpaceAfter. Some files leave it to `text`."""
    return sentence._layout.marks_spacing or "SpaceAfter" in "".join(sentence.misc or ())


def has_enhanced(sentence: ConllSentence) -> bool:
    """Whether the top of the file uses DEPS as the standard does."""
    return sentence._layout.has_enhanced


def notation(
    sentence: ConllSentence,
    what: str,
    misread: str,
    found_in: Literal["many", "most", "nearly all"] = "most",
) -> Convention:
    """A convention that is a note, or a warning in a file that means to follow the standard."""
    severity: Literal["warning", "note"] = "warning" if means_to_conform(sentence) else "note"
    return Convention(what, misread, severity=severity, found_in=found_in)
