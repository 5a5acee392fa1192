from collections.abc import Iterator

from ucslint import Fault, Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HUNT, sentence_of
from ._declaration import guideline
from ._missing_features import Missing, if_file_has_features, missing_in
from ._words import named

_ADVICE = "add it, with a value such as Prs, Art, Dem, Int, Rel or Ind"
_FAULT = Fault("pronouns or determiners have no PronType", _ADVICE)


def _gather(sentence: ConllSentence) -> Missing | None:
    findings = (
        sentence.finding(
            f"the {tag} {named(sentence, token)} has no PronType",
            token=token,
            column=Column.FEATS,
            help=_ADVICE,
            habit=_FAULT,
        )
        for token, tag in enumerate(sentence.tags)
        if tag in {"PRON", "DET"} and "PronType" not in sentence.features_of(token)
    )
    return missing_in(sentence, findings) if sentence.is_whole else None


@guideline(
    "ud-guidelines/pronoun-type",
    severity="warning",
    gather=_gather,
    valid=sentence_of("1 We we PRON _ Person=1|PronType=Prs 2 nsubj _ _", HUNT),
    invalid=sentence_of("1 We we PRON _ Person=1 2 nsubj _ _", HUNT, at=(3, 16)),
)
def check(sentences: list[Missing]) -> Iterator[Finding]:
    """A pronoun or determiner has the feature `PronType`.

    The tags do not tell "we" from "who", or "the" from "no". A file without any features is exempt.
    """
    yield from if_file_has_features(sentences)
