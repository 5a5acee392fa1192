"""What the rules of this family declare alike."""

from functools import partial

from ucslint import rule
from ucslint.model.dependencies.conll import ConllSentence

guideline = partial(rule, on=ConllSentence, enabled=False)
