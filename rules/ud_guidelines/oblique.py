from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import named, related

_NOMINAL_TAGS = ("NOUN", "PRON", "PROPN")
_NOMINAL_RELATIONS = ("dislocated", "expl", "iobj", "nmod", "nsubj", "obj", "obl", "vocative")
_SIGNS_OF_A_CLAUSE = frozenset(("cop", "csubj", "nsubj"))
_START = "1 Hunt hunt VERB _ _ 0 root _ _", "2 mice mouse NOUN _ _ 1 obj _ _"


@guideline(
    "ud-guidelines/oblique",
    valid=sentence_of(*_START, "3 today today NOUN _ _ 2 nmod _ _"),
    invalid=sentence_of(*_START, "3 today today NOUN _ _ 2 obl _ _", at=(5, 26)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """What modifies a nominal is `nmod`, and not `obl`.

    `obl` belongs to a predicate. A noun can be one, so this holds only for a noun or pronoun that
    is itself an argument or modifier, and has neither a subject nor a copula.
    """
    for token, head in sentence.arcs("obl"):
        if (
            sentence.tags[head] in _NOMINAL_TAGS
            and sentence.main_relation(head) in _NOMINAL_RELATIONS
            and _SIGNS_OF_A_CLAUSE.isdisjoint(
                map(sentence.main_relation, sentence.dependents(head))
            )
        ):
            yield sentence.finding(
                f"{named(sentence, token)} is obl, but {named(sentence, head)} is not a predicate",
                token=token,
                column=Column.DEPREL,
                help="make it nmod, or attach it to the predicate",
                related=related(sentence, head, "its head"),
                suggestion=sentence.suggest(token, "relation", "nmod"),
            )
