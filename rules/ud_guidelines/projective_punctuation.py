from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import named, related

_WORDS = "1 Owls owl NOUN _ _ 3 nsubj _ _", "3 hunt hunt VERB _ _ 0 root _ _"
_MICE = "4 mice mouse NOUN _ _ 3 obj _ _"


def _crossed_by(sentence: ConllSentence, mark: int, head: int) -> int | None:
    """A word whose arc is non-projective because it spans a mark whose head lies outside it."""
    for token in sentence.nonprojective():
        parent = sentence.parents[token]
        assert parent is not None
        left, right = sorted((token, parent))
        is_crossed = left < mark < right and not left <= head <= right
        if is_crossed and parent not in sentence.ancestors(mark):
            return token
    return None


@guideline(
    "ud-guidelines/projective-punctuation",
    valid=sentence_of(_WORDS[0], "2 , , PUNCT _ _ 1 punct _ _", _WORDS[1], _MICE),
    invalid=sentence_of(_WORDS[0], "2 , , PUNCT _ _ 4 punct _ _", _WORDS[1], _MICE, at=(4, 17)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Punctuation is attached projectively, and makes no other arc non-projective.

    Crossing arcs are meant to show free word order. A mark has no syntax of its own, and can always
    be attached to a nearby word without a crossing.
    """
    if not sentence.arcs("punct") or not sentence.nonprojective():
        return
    for mark, head in sentence.arcs("punct"):
        places = related(sentence, head, "its head")
        if mark in sentence.nonprojective():
            fault = f"is attached to {named(sentence, head)} across words outside that subtree"
        elif (crossed := _crossed_by(sentence, mark, head)) is not None:
            fault = f"has an arc that crosses the arc of {named(sentence, crossed)}"
            places += related(sentence, crossed, "its arc is crossed")
        else:
            continue
        yield sentence.finding(
            f"the punctuation {named(sentence, mark)} {fault}",
            token=mark,
            column=Column.HEAD,
            help="attach it to the head of the phrase or clause that it sets off",
            related=places,
        )
