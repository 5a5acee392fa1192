from collections.abc import Iterator

from ucslint import Finding, Suggestion
from ucslint.model.conll import ConllSentence
from ucslint.model.dependency import Column

from ..conllu._examples import OWLS, sentence_of
from ..ud._labels import RELATIONS
from ._declaration import guideline
from ._words import named, related

_OF_ANY_WORD = {"conj", "goeswith", "punct", "reparandum"}
_OF_AUXILIARIES = {*_OF_ANY_WORD, "cc", "fixed"}
_OF_MARKERS = {*_OF_AUXILIARIES, "advmod", "obl"}
_OF_POSSESSIVES = ("acl", "appos", "nmod")
# The relations that the dependents of each kind of function word may have.
_ALLOWED = {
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
_CAN_HUNT = "2 can can AUX _ _ 3 aux _ _", "3 hunt hunt VERB _ _ 0 root _ _"


def _may_depend(sentence: ConllSentence, token: int, head: int) -> bool:
    relation, kind = sentence.main_relation(token), sentence.main_relation(head)
    if relation in _ALLOWED[kind] or relation not in RELATIONS:
        return True
    is_unknown = not sentence.has_column(Column.FEATS)
    if relation == "advmod" and kind != "punct" and sentence.tags[token] in ("ADV", "PART", "_"):
        return is_unknown or sentence.features_of(token).get("Polarity") == "Neg"
    if relation in _OF_POSSESSIVES and kind == "det":
        return is_unknown or sentence.features_of(head).get("Poss") == "Yes"
    return relation == "punct" and head in sentence.nonprojective()


def _raising(sentence: ConllSentence, token: int, head: int) -> Suggestion | None:
    """What hangs on an auxiliary, or on a later part of an expression, belongs one step higher."""
    kind, relation = sentence.main_relation(head), sentence.main_relation(token)
    if (above := sentence.parents[head]) is None or above < 0:
        return None
    is_taken = relation in map(sentence.main_relation, sentence.dependents(above))
    is_chain = kind == relation and kind in ("fixed", "goeswith")
    is_plain = is_chain or (kind in ("aux", "cop") and not is_taken)
    return sentence.suggest(token, "head", str(above + 1)) if is_plain else None


@guideline(
    "ud-guidelines/function-word",
    valid=sentence_of("1 Owls owl NOUN _ _ 3 nsubj _ _", *_CAN_HUNT),
    invalid=sentence_of(OWLS, *_CAN_HUNT, at=(3, 21)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A function word has no dependents, but for the few kinds that the guidelines allow.

    Content words are the heads, so that trees are alike in languages with and without function
    words. One may be coordinated, negated or part of a fixed expression, and an adposition,
    subordinator or determiner may have a modifier, as in "just before". The later parts of `fixed`
    and `goeswith`, and punctuation, count as function words.
    """
    for word in set(sentence.parents):
        if word is None or word < 0 or (kind := sentence.main_relation(word)) not in _ALLOWED:
            continue
        for token in sentence.dependents(word) if sentence.is_sound else ():
            if not _may_depend(sentence, token, word):
                yield sentence.finding(
                    f"{named(sentence, token)} is attached as {sentence.main_relation(token)} "
                    f"to the {kind} {named(sentence, word)}",
                    token=token,
                    column=Column.HEAD,
                    help="attach it to the head of that word, or correct that word's relation",
                    related=related(sentence, word, f"{kind} takes no such dependent"),
                    suggestion=_raising(sentence, token, word),
                )
