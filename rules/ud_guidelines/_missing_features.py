"""A missing feature is a fault only in a file that has features at all."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence


class Missing(NamedTuple):
    """Whether a sentence has any feature, and the findings on those that it lacks."""

    has_features: bool
    findings: tuple[Finding, ...]


_NOTHING = Missing(has_features=True, findings=())


def missing_in(sentence: ConllSentence, findings: Iterable[Finding]) -> Missing | None:
    """What a rule keeps of a sentence until the whole file has been read."""
    features = sentence.features or ()
    has_features = features.count("_") < len(features)
    if found := tuple(findings):
        return Missing(has_features, found)
    return _NOTHING if has_features else None


def if_file_has_features(sentences: list[Missing]) -> Iterator[Finding]:
    if any(each.has_features for each in sentences):
        for each in sentences:
            yield from each.findings
