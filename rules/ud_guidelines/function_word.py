from collections.abc import Iterator

from ucslint import Finding, Suggestion
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import OWLS, sentence_of
from ._declaration import guideline
from ._function_words import ALLOWED, may_depend
from ._words import named, related

_CAN_HUNT = "2 can can AUX _ _ 3 aux _ _", "3 hunt hunt VERB _ _ 0 root _ _"


def _reattachment(sentence: ConllSentence, token: int, head: int) -> Suggestion | None:
    """Reattach a dependent of an auxiliary, or of a later part of an expression, one level up."""
    kind, relation = sentence.main_relation(head), sentence.main_relation(token)
    if (above := sentence.parents[head]) is None or above < 0:
        return None
    rivals = {"csubj", "nsubj"} if relation.endswith("subj") else {relation}
    is_taken = not rivals.isdisjoint(map(sentence.main_relation, sentence.dependents(above)))
    is_chain = kind == relation and kind in ("fixed", "goeswith")
    is_plain = is_chain or (kind in ("aux", "cop") and not is_taken)
    return sentence.suggest(token, "head", str(above + 1)) if is_plain else None


@guideline(
    "ud-guidelines/function-word",
    valid=sentence_of("1 Owls owl NOUN _ _ 3 nsubj _ _", *_CAN_HUNT),
    invalid=sentence_of(OWLS, *_CAN_HUNT, at=(3, 21)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A function word has no dependents, except the few kinds that the guidelines allow.

    Content words are the heads, so that trees are alike in languages with and without function
    words. A function word may be coordinated, negated or part of a fixed expression, and an
    adposition, subordinator or determiner may have a modifier, as in "just before". The later parts
    of `fixed` and `goeswith`, and punctuation, count as function words.
    """
    for word in set(sentence.parents):
        if word is None or word < 0 or (kind := sentence.main_relation(word)) not in ALLOWED:
            continue
        for token in sentence.dependents(word) if sentence.is_sound else ():
            if not may_depend(sentence, token, word):
                yield sentence.finding(
                    f"{named(sentence, token)} is attached as {sentence.main_relation(token)} "
                    f"to the {kind} {named(sentence, word)}",
                    token=token,
                    column=Column.HEAD,
                    help="attach it to the head of that word, or correct that word's relation",
                    related=related(sentence, word, f"{kind} takes no such dependent"),
                    suggestion=_reattachment(sentence, token, word),
                )
