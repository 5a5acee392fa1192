from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ..conllu._features import changing_features
from ._declaration import guideline
from ._words import dependents_by_head, named

_COURSE = "2 course course NOUN _ _ 1 fixed _ _"
_TAG_BY_RELATION = {"advmod": "ADV", "case": "ADP", "cc": "CCONJ", "det": "DET", "mark": "SCONJ"}
_HUNT = "3 hunt hunt VERB _ _ 0 root _ _"


@guideline(
    "ud-guidelines/fixed-tag",
    severity="warning",
    valid=sentence_of("1 Of of ADP _ ExtPos=ADV 3 advmod _ _", _COURSE, _HUNT),
    invalid=sentence_of("1 Of of ADP _ _ 3 advmod _ _", _COURSE, _HUNT, at=(3, 15)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The first word of a `fixed` expression has the feature `ExtPos`.

    Its own tag need not be that of the whole: "of course" is an adverb. `ExtPos` says so.
    """
    for head, others in dependents_by_head(sentence, "fixed").items():
        if "ExtPos" in sentence.features_of(head) or not sentence.has_column(Column.FEATS):
            continue
        if sentence.main_relation(head) == "fixed":  # a matter for ud-guidelines/function-word
            continue
        advice, suggestion = "add ExtPos with the tag of the whole expression", None
        if tag := _TAG_BY_RELATION.get(sentence.main_relation(head)):
            advice = f"give it ExtPos={tag}"
            suggestion = changing_features(sentence.words[head], advice, {"ExtPos": tag})
        yield sentence.finding(
            f"the fixed expression {named(sentence, head, *others)} has no ExtPos",
            token=head,
            column=Column.FEATS,
            help=advice,
            suggestion=suggestion,
        )
