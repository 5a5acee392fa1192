from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ..conllu._features import changing_features
from ._declaration import guideline
from ._missing_features import Missing, if_file_has_features, missing_in
from ._words import dependents_by_head, named

_LS = "2 ls _ X _ _ 1 goeswith _ _"
_ADVICE = "give it Typo=Yes"


def _gather(sentence: ConllSentence) -> Missing | None:
    findings = (
        sentence.finding(
            f"the split word {named(sentence, head, *others)} lacks Typo=Yes",
            token=head,
            column=Column.FEATS,
            help=_ADVICE,
            suggestion=changing_features(sentence.words[head], _ADVICE, {"Typo": "Yes"}),
        )
        for head, others in dependents_by_head(sentence, "goeswith").items()
        if sentence.features_of(head).get("Typo") != "Yes"
        and sentence.main_relation(head) != "goeswith"
    )
    return missing_in(sentence, findings)


@guideline(
    "ud-guidelines/split-word-typo",
    gather=_gather,
    valid=sentence_of("1 Ow owl NOUN _ Number=Plur|Typo=Yes 0 root _ _", _LS),
    invalid=sentence_of("1 Ow owl NOUN _ Number=Plur 0 root _ _", _LS, at=(3, 17)),
)
def check(sentences: list[Missing]) -> Iterator[Finding]:
    """The first part of a word that `goeswith` joins has `Typo=Yes`.

    Its form is not that of the word which its lemma and features describe. A file without any
    features is exempt.
    """
    yield from if_file_has_features(sentences)
