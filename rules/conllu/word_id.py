from collections.abc import Iterator

from ucslint import Finding, rule, throughout
from ucslint.model.dependencies.conll import ConllSentence

from ..dependency._lines import id_faults
from ._examples import HEADER, OWLS, VALID, conllu


@rule(
    "conllu/word-id",
    on=ConllSentence,
    formats=["conllu"],
    fold=throughout,
    valid=VALID,
    invalid=conllu(HEADER, OWLS, "3 hunt hunt VERB _ _ 0 root _ _", at=(4, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The words of a sentence are numbered 1, 2, 3 and so on, with no 0 in front.

    Heads refer to these numbers, and many readers just count lines. A gap is a lost word.
    """
    yield from id_faults(sentence, "word")
