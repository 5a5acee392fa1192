from collections.abc import Iterator
from itertools import repeat

from ucslint import Finding, Suggestion
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column, attributes_of
from ucslint.wording import nearest

from ..conllu._features import changing_features
from ..ud._labels import TAGS
from ._declaration import language_rule
from ._examples import english
from ._features import are_permitted, fault_of, pairs_in
from ._lists import Language
from ._wording import unlisted


def _respelling(language: Language, row: Row, name: str, value: str) -> Suggestion | None:
    """A permitted name or value that is spelt almost the same."""
    features, tag = attributes_of(row.fields[Column.FEATS]), row.fields[Column.UPOS]
    right_name = nearest(name, language.features, 0.85) if name not in language.features else name
    if right_name is None or features[name] != value or right_name in features.keys() - {name}:
        return None
    values = language.features[right_name].values
    right = value if value in values else nearest(value, values, 0.8)
    if right is None or fault_of(language, tag, right_name, right):
        return None
    return changing_features(row, f"write {right_name}={right}", {name: None, right_name: right})


@language_rule(
    "ud-language/features",
    valid=english("1 Owls owl NOUN _ Number=Plur 0 root _ _"),
    invalid=english("1 Owls owl NOUN _ Number=Plural 0 root _ _", at=(3, 19)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """Each feature and value is one that the language permits with the word's tag.

    UD keeps these on record, so that all treebanks of a language use the same. A word with `Lang`
    in MISC is checked against that language. Its feature `Foreign` is checked against the
    treebank's language, since that is the one it is foreign to.
    """
    is_plain = not sentence.empty_nodes and "Lang=" not in "".join(sentence.misc or ())
    if is_plain and all(
        map(are_permitted, repeat(language), sentence.tags, sentence.features or ())
    ):
        return
    for row in (*sentence.words, *sentence.empty_nodes):
        own, tag = language.of(row), row.fields[Column.UPOS]
        # A word's tag that is not universal has its own finding. An empty node may lack one.
        known_tag = (
            tag if tag in TAGS or ("." in row.id and sentence.has_column(Column.UPOS)) else None
        )
        for name, value in pairs_in(row.fields[Column.FEATS]) if row.is_read else ():
            lists = language if name == "Foreign" else own
            if own and lists and (fault := fault_of(lists, known_tag, name, value)):
                suggestion = _respelling(lists, row, name, value)
                yield unlisted(sentence, row, Column.FEATS, *fault, suggestion)
