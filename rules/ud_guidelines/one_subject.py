from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import named, related

_OWLS, _HUNT = "2 owls owl NOUN _ _ 3 nsubj _ _", "3 hunt hunt VERB _ _ 0 root _ _"
_ADVICE = "attach one elsewhere or by another relation; if a clause is its predicate, add :outer"


def _is_outer(sentence: ConllSentence, token: int) -> bool:
    relation = sentence.words[token].fields[Column.DEPREL]
    return (
        relation.partition(":")[2] == "outer" or sentence.misc_of(token).get("Subject") == "Outer"
    )


@guideline(
    "ud-guidelines/one-subject",
    valid=sentence_of("1 Truth truth NOUN _ _ 3 nsubj:outer _ _", _OWLS, _HUNT),
    invalid=sentence_of("1 Truth truth NOUN _ _ 3 nsubj _ _", _OWLS, _HUNT, at=(4, 23)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A predicate has one subject at most.

    A second one mostly belongs to another verb, or is `conj`, `appos`, `dislocated` or `expl`.
    In "the truth is that owls hunt", a clause is itself the predicate. The subject outside it is
    then `nsubj:outer` or `csubj:outer`, or has `Subject=Outer` in MISC.
    """
    subjects = [*sentence.arcs("nsubj"), *sentence.arcs("csubj")]
    first: dict[int, int] = {}
    for token, head in sorted(subjects) if len(subjects) > 1 else ():
        if not _is_outer(sentence, token) and first.setdefault(head, token) != token:
            yield sentence.finding(
                f"{named(sentence, token)} is a second subject of {named(sentence, head)}",
                token=token,
                column=Column.DEPREL,
                help=_ADVICE,
                related=related(sentence, first[head], "the first"),
            )
