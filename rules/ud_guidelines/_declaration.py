"""The `rule` decorator with the settings that all rules of this family share."""

from functools import partial

from ucslint import rule
from ucslint.model.dependencies.conll import ConllSentence

guideline = partial(rule, on=ConllSentence, enabled=False)
