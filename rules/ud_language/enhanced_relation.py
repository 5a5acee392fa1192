from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat

from ucslint import Finding
from ucslint.model.conll import ConllSentence, edges_of
from ucslint.model.dependency import Column
from ucslint.wording import quote

from ..ud._labels import RELATIONS
from ._declaration import language_rule
from ._examples import english
from ._lists import Language
from ._wording import unlisted

_NESTS = "1 Nests nest NOUN _ _ 0 root 0:root _"


@lru_cache(maxsize=1 << 14)
def _unlisted_edges(language: Language, deps: str) -> list[tuple[str, str]]:
    """A relation that is not even universal is left to ud/enhanced-relation."""
    return [
        (head, relation)
        for head, relation in edges_of(deps) or ()
        if relation not in language.enhanced_relations and relation.partition(":")[0] in RELATIONS
    ]


@language_rule(
    "ud-language/enhanced-relation",
    valid=english(_NESTS, "2 owls owl NOUN _ _ 1 nmod 1:nmod:of _"),
    invalid=english(_NESTS, "2 owls owl NOUN _ _ 1 nmod 1:nmod:off _", at=(4, 28)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """Each relation in DEPS is one of the language's, or adds a case marker that it has on record.

    The marker is a normalized lemma, as in `obl:out_of`, so the list keeps misspelt and wrongly
    attached words out of the labels. `ref` and the subtype `xsubj` are always permitted.
    """
    if not sentence.empty_nodes and not any(
        map(_unlisted_edges, repeat(language), sentence.deps or ())
    ):
        return
    nodes = {row.id: row for row in (*sentence.words, *sentence.empty_nodes) if row.is_read}
    for row in nodes.values():
        own = language.of(row)
        for head, relation in _unlisted_edges(language, row.fields[Column.DEPS]):
            is_shared = own and head in nodes and own is language.of(nodes[head])
            # The copy of a basic relation has its finding from ud-language/relation.
            is_copy = relation == row.fields[Column.DEPREL]
            if is_copy or (own and is_shared and relation in own.enhanced_relations):
                continue
            message = f"the enhanced relation {quote(relation)} is not permitted in the language "
            advice = "correct the marker or the word that it comes from, or register it with UD"
            yield unlisted(sentence, row, Column.DEPS, message + language.code, advice)
