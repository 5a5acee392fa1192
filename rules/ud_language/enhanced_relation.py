from collections.abc import Callable, Iterator
from functools import lru_cache

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence, edges_of
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..ud._labels import RELATIONS
from ._declaration import language_rule
from ._examples import english
from ._lists import Language
from ._wording import unlisted

_ADVICE = "correct the marker or the word that it comes from, or register it with UD"
_NESTS = "1 Nests nest NOUN _ _ 0 root 0:root _"


@lru_cache(maxsize=16)
def _finder_of_unlisted(language: Language) -> Callable[[str], list[tuple[str, str]]]:
    """A relation that is not even universal is left to ud/enhanced-relation."""
    return lambda deps: [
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
    for row, edges in sentence.faults(Column.DEPS, _finder_of_unlisted(language)):
        for head, relation in edges:
            # A copy of the basic relation is already reported by ud-language/relation.
            is_copy = relation == row.fields[Column.DEPREL]
            shared = language.of_edge(sentence, row, head)
            if not is_copy and relation not in shared.enhanced_relations:
                message = f"the language {language.code} has no enhanced relation {quote(relation)}"
                yield unlisted(sentence, row, Column.DEPS, message, _ADVICE)
