from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import named, related

_GIVE, _MICE = "1 Give give VERB _ _ 0 root _ _", "3 mice mouse NOUN _ _ 1 obj _ _"


@guideline(
    "ud-guidelines/one-object",
    valid=sentence_of(_GIVE, "2 owls owl NOUN _ _ 1 iobj _ _", _MICE),
    invalid=sentence_of(_GIVE, "2 owls owl NOUN _ _ 1 obj _ _", _MICE, at=(5, 25)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A predicate has one `obj` at most.

    Of two objects, the one that is less affected is `iobj`. What is said of the object, as in
    "call it a day", is `xcomp`.
    """
    first: dict[int, int] = {}
    for token, head in sentence.arcs("obj"):
        if first.setdefault(head, token) != token:
            yield sentence.finding(
                f"{named(sentence, token)} is a second object of {named(sentence, head)}",
                token=token,
                column=Column.DEPREL,
                help="make one of them iobj, obl, xcomp or conj, or attach it elsewhere",
                related=related(sentence, first[head], "the first"),
            )
