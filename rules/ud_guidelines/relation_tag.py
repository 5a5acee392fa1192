from collections.abc import Iterator

from ucslint import Finding, Suggestion
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HUNT, sentence_of
from ..conllu._features import changing_features
from ..ud._labels import TAGS
from ._declaration import guideline
from ._words import dependents_by_head, external_tags, named

# The tags that fit each relation, the usual one first.
_TAGS = {
    "advmod": ("ADV", "ADJ", "CCONJ", "DET", "PART", "SYM"),
    "aux": ("AUX",),
    "case": ("ADP", "ADV", "CCONJ", "INTJ", "NOUN", "PART", "SCONJ", "SYM", "VERB", "X"),
    "cc": ("CCONJ", "ADP", "ADV", "PART", "SCONJ", "SYM", "X"),
    "cop": ("AUX", "DET", "PRON", "SYM"),
    "det": ("DET", "PRON"),
    "expl": ("PRON", "DET", "PART"),
    "mark": ("SCONJ", "ADP", "ADV", "CCONJ", "PART", "SYM", "VERB", "X"),
    "nummod": ("NUM", "NOUN", "SYM"),
}


def _is_exempt(sentence: ConllSentence, token: int, relation: str) -> bool:
    parts = set(map(sentence.main_relation, sentence.dependents(token)))
    may_have_external_tag = "fixed" in parts and not sentence.has_column(Column.FEATS)
    return may_have_external_tag or (relation == "advmod" and "goeswith" in parts)


def _cure(sentence: ConllSentence, token: int, usual: str) -> tuple[str, Suggestion | None]:
    if token in dependents_by_head(sentence, "fixed") or "ExtPos" in sentence.features_of(token):
        title = f"give it ExtPos={usual}"
        suggestion = changing_features(sentence.words[token], title, {"ExtPos": usual})
        return f"{title}, if that is how the expression is used", suggestion
    is_auxiliary = usual == "AUX" and sentence.tags[token] == "VERB"
    suggestion = sentence.suggest(token, "tag", usual) if is_auxiliary else None
    return f"correct the relation or the tag; this relation is mostly for {usual}", suggestion


@guideline(
    "ud-guidelines/relation-tag",
    valid=sentence_of("1 Do do AUX _ _ 2 aux _ _", HUNT),
    invalid=sentence_of("1 Do do VERB _ _ 2 aux _ _", HUNT, at=(3, 9)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A function word, adverb or number has a tag that fits its relation.

    The relations `advmod`, `aux`, `case`, `cc`, `cop`, `det`, `expl`, `mark` and `nummod` are each
    defined for some word classes: a noun that says when or where is `obl`, not `advmod`. The
    feature `ExtPos` counts in place of the tag, as in the adverb "a little".
    """
    tags = external_tags(sentence)
    for relation, fitting in _TAGS.items():
        for token, _ in sentence.arcs(relation):
            # Other rules report punctuation, and a tag that is not universal.
            if tags[token] in fitting or tags[token] == "PUNCT" or sentence.tags[token] not in TAGS:
                continue
            if not _is_exempt(sentence, token, relation):
                advice, suggestion = _cure(sentence, token, usual=fitting[0])
                yield sentence.finding(
                    f"{named(sentence, token)} is {tags[token]}, which does not fit {relation}",
                    token=token,
                    column=Column.UPOS,
                    help=advice,
                    suggestion=suggestion,
                )
