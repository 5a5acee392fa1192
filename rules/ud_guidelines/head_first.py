from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HUNT, sentence_of
from ._declaration import guideline
from ._words import named, related

_RELATIONS = ("appos", "conj", "fixed", "flat", "goeswith")


@guideline(
    "ud-guidelines/head-first",
    valid=sentence_of("1 Hoot hoot VERB _ _ 0 root _ _", "2 hunt hunt VERB _ _ 1 conj _ _"),
    invalid=sentence_of("1 Hoot hoot VERB _ _ 2 conj _ _", HUNT, at=(3, 22)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The head of `appos`, `conj`, `fixed`, `flat` and `goeswith` comes before its dependent.

    These relations join equals. The first is made the head in every language, so that treebanks
    can be compared.
    """
    for relation in _RELATIONS:
        for token, head in sentence.arcs(relation):
            if token < head:
                yield sentence.finding(
                    f"{named(sentence, token)} is attached as {relation} to a later word",
                    token=token,
                    column=Column.HEAD,
                    help="make the first of them the head, or choose another relation",
                    related=related(sentence, head, "its head"),
                )
