"""Calling the rules on the models that a reader yields."""

from collections.abc import Iterable

from ucslint.engine.collector import Collector
from ucslint.engine.column_buffer import ColumnBuffer
from ucslint.engine.plan import RuleSet
from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.model.sentence import Sentence

_SENTENCES_AT_A_TIME = 16
_LONG_SENTENCE = 1000  # in words; such a sentence is checked at once, to save memory


def call_rules(
    models: Iterable[object], path: str, collector: Collector, rules: RuleSet, buffer: ColumnBuffer
) -> None:
    """Call the rules on some models, and keep the sentences for any rules that want columns.

    Dependency sentences have dozens of rules, so they are shown a few at a time.
    """
    waiting: list[Sentence] = []
    for model in models:
        if isinstance(model, Sentence) and model.format in DEPENDENCY_FORMATS:
            waiting.append(model)
            if len(waiting) == _SENTENCES_AT_A_TIME or model.length > _LONG_SENTENCE:
                collector.visit_all(waiting, rules)
                waiting = []
        else:
            collector.visit(model, rules)
        if rules.on_columns:
            buffer.add(model, path, collector, rules)
    if waiting:
        collector.visit_all(waiting, rules)
