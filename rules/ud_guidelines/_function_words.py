"""Which dependents the guidelines allow a function word."""

from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..ud._labels import RELATIONS

_OF_ANY_WORD = {"conj", "goeswith", "punct", "reparandum"}
_OF_AUXILIARIES = {*_OF_ANY_WORD, "cc", "fixed"}
_OF_MARKERS = {*_OF_AUXILIARIES, "advmod", "obl"}
_OF_POSSESSIVES = ("acl", "appos", "nmod")
# The relations that the dependents of each kind of function word may have.
ALLOWED = {
    "aux": _OF_AUXILIARIES,
    "case": _OF_MARKERS,
    "cc": {*_OF_ANY_WORD, "fixed"},
    "clf": _OF_MARKERS,
    "cop": _OF_AUXILIARIES,
    "det": {*_OF_MARKERS, "case", "clf", "compound", "det", "discourse", "flat", "parataxis"},
    "fixed": _OF_ANY_WORD,
    "goeswith": set(),
    "mark": _OF_MARKERS,
    "punct": {"punct"},
}


def may_depend(sentence: ConllSentence, token: int, head: int) -> bool:
    relation, kind = sentence.main_relation(token), sentence.main_relation(head)
    if relation in ALLOWED[kind] or relation not in RELATIONS:
        return True
    is_unknown = not sentence.has_column(Column.FEATS)
    if relation == "advmod" and kind != "punct" and sentence.tags[token] in ("ADV", "PART", "_"):
        return is_unknown or sentence.features_of(token).get("Polarity") == "Neg"
    if relation in _OF_POSSESSIVES and kind == "det":
        return is_unknown or sentence.features_of(head).get("Poss") == "Yes"
    return relation == "punct" and head in sentence.nonprojective()
