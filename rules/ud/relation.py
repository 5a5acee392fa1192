from collections.abc import Iterator
from functools import lru_cache

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..conllu._examples import HEADER, HUNT, VALID, conllu
from ._labels import RELATION, RELATIONS, advice_for, meant

_ADVICE = "write one of the 37 universal relations, or a subtype such as nmod:poss"


@lru_cache(maxsize=1 << 10)
def _fault(relation: str) -> tuple[str, str] | None:
    universal = relation.partition(":")[0]
    if relation != "_" and universal not in RELATIONS:
        return f"{quote(universal)} is not a universal relation", advice_for(
            universal, RELATIONS, _ADVICE
        )
    if relation != "_" and not RELATION.fullmatch(relation):
        return f"{quote(relation)} has a malformed subtype", "write one, in the letters a to z"
    return None


def _right(relation: str) -> str | None:
    universal, colon, subtype = relation.partition(":")
    right = f"{meant(universal, RELATIONS) or ''}{colon}{subtype.lower()}"
    return right if RELATION.fullmatch(right) else None


@rule(
    "ud/relation",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 subj _ _", HUNT, at=(3, 23)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """DEPREL is one of the 37 universal relations, with one subtype at most.

    A subtype is written in lower case after a colon, as in `nmod:poss`. Whether the language has
    it is a matter for `ud-language/relation`.
    """
    for row, (message, advice) in sentence.faults(Column.DEPREL, _fault):
        if "." not in row.id:
            habit = Fault(message, advice)
            right = _right(row.fields[Column.DEPREL])
            token = sentence.words_before(row)
            suggestion = sentence.suggest(token, "relation", right) if right else None
            yield sentence.finding_on(
                row, Column.DEPREL, message, help=advice, habit=habit, suggestion=suggestion
            )
