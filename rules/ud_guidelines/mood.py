from collections.abc import Iterator

from ucslint import Fault, Finding
from ucslint.findings.finding import Counted
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column, attributes_of
from ucslint.wording import quote

from ..conllu._examples import OWLS, sentence_of
from ._declaration import guideline

_ADVICE = "add it, with a value such as Ind, Imp, Cnd or Sub, or correct VerbForm"
_FAULT = Fault("finite verbs have no Mood", _ADVICE)


def _lacks_mood(text: str) -> bool:
    features = attributes_of(text)
    return features.get("VerbForm") == "Fin" and "Mood" not in features


def _finding(sentence: ConllSentence, row: Row) -> Finding:
    message = f"the finite verb {quote(row.fields[Column.FORM])} has no Mood"
    return sentence.finding_on(row, Column.FEATS, message, help=_ADVICE, habit=_FAULT)


@guideline(
    "ud-guidelines/mood",
    severity="warning",
    valid=sentence_of(OWLS, "2 hunt hunt VERB _ Mood=Ind|VerbForm=Fin 0 root _ _"),
    invalid=sentence_of(OWLS, "2 hunt hunt VERB _ VerbForm=Fin 0 root _ _", at=(4, 20)),
)
def check(sentence: ConllSentence) -> Iterator[Counted]:
    """A verb with `VerbForm=Fin` has the feature `Mood`.

    Having a mood is what the guidelines take as the sign of a finite form.
    """
    verbs = [row for row, _ in sentence.faults(Column.FEATS, _lacks_mood) if "." not in row.id]
    if verbs:
        yield Counted(_FAULT, len(verbs), (_finding(sentence, row) for row in verbs))
