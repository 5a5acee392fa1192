from collections.abc import Iterator
from functools import lru_cache

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..conllu._examples import HEADER, HUNT, VALID, conllu
from ..conllu._suggestions import rewriting
from ._labels import TAGS, advice_for, meant

_ADVICE = "write one of the 17 universal tags, and any other in XPOS"


@lru_cache(maxsize=1 << 10)
def _advice_if_unknown(tag: str) -> str | None:
    return None if tag in TAGS else advice_for(tag, TAGS, _ADVICE)


@rule(
    "ud/tag",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu(HEADER, "1 Owls owl NNS _ _ 2 nsubj _ _", HUNT, at=(3, 12)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """UPOS is one of the 17 universal tags.

    Only an empty node may have `_`. A treebank's own tags belong in XPOS.
    """
    for row, advice in sentence.faults(Column.UPOS, _advice_if_unknown):
        tag = row.fields[Column.UPOS]
        if tag != "_" or ("." not in row.id and not sentence.misnumbered()):
            message = f"{quote(tag)} is not a universal tag"
            habit = Fault(f"words have the UPOS {quote(tag)}", advice)
            right = meant(tag, TAGS)
            suggestion = rewriting(row, {Column.UPOS: right}, f"tag it {right}") if right else None
            yield sentence.finding_on(
                row, Column.UPOS, message, help=advice, habit=habit, suggestion=suggestion
            )
