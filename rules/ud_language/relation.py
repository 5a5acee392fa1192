from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import nearest, quote

from ..ud._labels import RELATION, RELATIONS
from ._declaration import language_rule
from ._examples import english
from ._lists import Language
from ._wording import choices, unlisted

_OWLS = "1 Owls owl NOUN _ _ 2 {} _ _"
_NESTS = "2 nests nest NOUN _ _ 0 root _ _"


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
        # A relation that is malformed or not even universal is left to ud/relation.
        is_judged = row.is_read and main in RELATIONS and RELATION.fullmatch(relation)
        if not is_judged or relation in language.relations:
            continue
        if relation not in language.of_edge(sentence, row, row.fields[Column.HEAD]).relations:
            listed = [each for each in language.relations if each.partition(":")[0] == main]
            right = nearest(relation, listed, 0.9)
            message = f"the language {language.code} has no relation {quote(relation)}"
            suggestion = sentence.suggest(token, "relation", right) if right else None
            yield unlisted(sentence, row, Column.DEPREL, message, choices(listed), suggestion)
