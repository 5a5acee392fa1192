from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import dependents_by_head, named, related

_OF = "1 Of of ADP _ ExtPos=ADV 0 root _ _"


@guideline(
    "ud-guidelines/fixed-gap",
    severity="warning",
    valid=sentence_of(_OF, "2 course course NOUN _ _ 1 fixed _ _"),
    invalid=sentence_of(
        _OF, "2 owls owl NOUN _ _ 1 vocative _ _", "3 course course NOUN _ _ 1 fixed _ _", at=(4, 3)
    ),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Only punctuation stands between the words of a `fixed` expression.

    If another word can come between them, the expression is usually not fixed. A few languages have
    true exceptions, so this is a warning.
    """
    for head, others in dependents_by_head(sentence, "fixed").items():
        for token in range(head + 1, others[-1]):
            if token not in others and sentence.main_relation(token) != "punct":
                whole = named(sentence, head, *others)
                yield sentence.finding(
                    f"{named(sentence, token)} interrupts the fixed expression {whole}",
                    token=token,
                    column=Column.FORM,
                    help="make it part of the expression, or give the words ordinary relations",
                    related=related(sentence, head, "the expression starts here"),
                )
                break
