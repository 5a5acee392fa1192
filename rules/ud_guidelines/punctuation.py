from collections.abc import Iterator
from unicodedata import category

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HUNT, OWLS, sentence_of
from ..ud._labels import RELATIONS, TAGS
from ._declaration import guideline
from ._words import external_tags, named

_SYMBOLS = frozenset("#%&*/@§")  # punctuation to Unicode, but often read aloud


def _is_punctuation(form: str) -> bool:
    return all(category(each).startswith("P") and each not in _SYMBOLS for each in form)


@guideline(
    "ud-guidelines/punctuation",
    valid=sentence_of(OWLS, HUNT, "3 . . PUNCT _ _ 2 punct _ _"),
    invalid=sentence_of(OWLS, HUNT, "3 . . SYM _ _ 2 punct _ _", at=(5, 7)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The tag `PUNCT` and the relation `punct` go together.

    Scorers and converters leave punctuation out by one or the other. A sign that stands for a
    word, such as `&` or `%`, has neither. A sentence of punctuation alone still has a `root`.
    """
    attached = [token for token, _ in sentence.arcs("punct")]
    tags = external_tags(sentence)
    tagged = [token for token, tag in enumerate(tags) if tag == "PUNCT"]
    if attached == tagged or not sentence.is_sound:
        return
    for token in sorted({*attached} ^ {*tagged}):
        tag, relation = tags[token], sentence.main_relation(token)
        is_root = relation == "root" or sentence.parents[token] in (-1, None)
        if is_root or sentence.tags[token] not in TAGS or relation not in RELATIONS:
            continue
        suggestion, is_bare = None, not (sentence.dependents(token) or sentence.features_of(token))
        if is_bare and _is_punctuation(sentence.forms[token]):
            suggestion = sentence.suggest(token, "relation", "punct")
            suggestion = suggestion or sentence.suggest(token, "tag", "PUNCT")
        yield sentence.finding(
            f"{named(sentence, token)} is {tag}, but attached as {relation}",
            token=token,
            column=Column.DEPREL if tag == "PUNCT" else Column.UPOS,
            help="punctuation is both PUNCT and punct; any other word is neither",
            suggestion=suggestion,
        )
