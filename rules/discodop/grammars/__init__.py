"""What disco-dop misreads in rules files, lexicons and alternative weights."""

from ucslint.model.file import GRAMMAR_FORMATS

FORMATS = (*GRAMMAR_FORMATS, "probs")
