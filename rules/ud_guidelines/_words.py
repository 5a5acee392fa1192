"""What several rules ask about words, and how their messages name one."""

from collections.abc import Sequence

from ucslint import Related
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote


def external_tags(sentence: ConllSentence) -> Sequence[str]:
    """The part of speech that each word acts as: its feature `ExtPos`, or else its tag."""
    if "ExtPos=" not in "".join(sentence.features or ()):
        return sentence.tags
    return [sentence.features_of(t).get("ExtPos") or tag for t, tag in enumerate(sentence.tags)]


def dependents_by_head(sentence: ConllSentence, relation: str) -> dict[int, list[int]]:
    """The words that have dependents of a relation, each with those dependents."""
    by_head: dict[int, list[int]] = {}
    for token, head in sentence.arcs(relation):
        by_head.setdefault(head, []).append(token)
    return by_head


def named(sentence: ConllSentence, *tokens: int) -> str:
    """Some words, in quotes and in the order of the sentence."""
    return quote(" ".join(sentence.forms[token] for token in sorted(tokens)))


def related(sentence: ConllSentence, token: int, message: str) -> list[Related]:
    return [Related(sentence.span_of(token, Column.FORM), message)]
