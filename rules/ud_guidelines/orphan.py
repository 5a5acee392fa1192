from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HUNT, OWLS, sentence_of
from ..ud._labels import RELATIONS
from ._declaration import guideline
from ._words import named, related

_OF_CLAUSES = {"acl", "advcl", "ccomp", "conj", "csubj", "parataxis", "reparandum", "root"}
_OF_OTHERS = RELATIONS - _OF_CLAUSES
_MOTHS = "4 moths moth NOUN _ _ 3 orphan _ _"


@guideline(
    "ud-guidelines/orphan",
    severity="warning",
    valid=sentence_of(OWLS, HUNT, "3 bats bat NOUN _ _ 2 conj _ _", _MOTHS),
    invalid=sentence_of(OWLS, HUNT, "3 bats bat NOUN _ _ 2 obj _ _", _MOTHS, at=(6, 25)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The head of an `orphan` has a clausal relation, such as `conj` or `advcl`.

    Where a predicate is left out, as in "owls hunt mice and bats moths", one of its dependents
    takes its place and its relation. Only the others are orphans.
    """
    for token, head in sentence.arcs("orphan"):
        if (relation := sentence.main_relation(head)) in _OF_OTHERS:
            yield sentence.finding(
                f"the orphan {named(sentence, token)} depends on {relation}, not on a clause",
                token=token,
                column=Column.DEPREL,
                help="give the head the relation of the missing predicate, which is mostly conj",
                related=related(sentence, head, "its head"),
            )
