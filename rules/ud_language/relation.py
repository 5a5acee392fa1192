import re
from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.conll import ConllSentence
from ucslint.model.dependency import Column
from ucslint.wording import nearest

from ..ud._labels import RELATIONS
from ._declaration import language_rule
from ._examples import english
from ._lists import Language
from ._wording import choices, unlisted

_OWLS = "1 Owls owl NOUN _ _ 2 {} _ _"
_NESTS = "2 nests nest NOUN _ _ 0 root _ _"


def _is_shared(sentence: ConllSentence, token: int, language: Language) -> bool:
    """Whether a word and its head are of one other language, which has their relation."""
    row, head = sentence.words[token], sentence.parents[token]
    own = language.of(row)
    if own is None or head is None or head < 0:
        return False
    return own is language.of(sentence.words[head]) and row.fields[Column.DEPREL] in own.relations


@language_rule(
    "ud-language/relation",
    valid=english(_OWLS.format("nmod:poss"), _NESTS),
    invalid=english(_OWLS.format("nmod:pos"), _NESTS, at=(3, 23)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """Each relation, with its subtype, is one that the language permits.

    A subtype must be documented and registered, so that it means the same in all treebanks. Between
    two words with the same `Lang` in MISC, the relations of that language are permitted too.
    """
    if language.relations.issuperset(sentence.relations or ()):
        return
    for token, row in enumerate(sentence.words):
        relation, main = row.fields[Column.DEPREL], sentence.main_relation(token)
        if relation in language.relations or _is_shared(sentence, token, language):
            continue
        if row.is_read and main in RELATIONS and re.fullmatch("[a-z]+(:[a-z]+)?", relation):
            listed = [each for each in language.relations if each.partition(":")[0] == main]
            right = nearest(relation, listed, 0.9)
            message = f"the relation {relation} is not permitted in the language {language.code}"
            suggestion = sentence.suggest(token, "relation", right) if right else None
            yield unlisted(sentence, row, Column.DEPREL, message, choices(listed), suggestion)
