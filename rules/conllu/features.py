import re
from collections.abc import Iterator

from ucslint import Fault, Finding, Habit, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column, attributes_of
from ucslint.wording import quote

from ._conventions import means_to_conform, notation
from ._examples import HEADER, HUNT, conllu
from ._features import FEATURE, PAIRS, mended, written
from ._suggestions import rewriting

_FORM = "write Name=Value in letters and digits, each part with a capital, and | between features"
_OTHER_NOTATION = "FEATS has a notation of its own", f"programs for CoNLL-U may refuse it; {_FORM}"
_UNSORTED = "FEATS is not sorted", "scorers may compare it as text; sort it, whatever the case"


def _fault(text: str) -> tuple[str, str, tuple[str, str]] | None:
    if text == "_":
        return None
    for feature in text.split("|"):
        if not FEATURE.fullmatch(feature):
            is_pair = re.fullmatch(FEATURE.pattern, feature, re.IGNORECASE)
            fault = "lacks a capital" if is_pair else "is not of the form Name=Value"
            return f"the feature {quote(feature)} {fault}", _FORM, _OTHER_NOTATION
    names = set()
    for feature in text.split("|"):
        name, _, given = feature.partition("=")
        if name in names:
            advice = f"give it once; several values are written {name}=A,B"
            return f"the feature {quote(name)} is given twice", advice, _OTHER_NOTATION
        names.add(name)
        if len(set(given.split(","))) <= given.count(","):
            return f"{quote(feature)} has a value twice", "remove one of the two", _OTHER_NOTATION
    right = written(attributes_of(text))
    if right.lower() != text.lower():
        return "the features or their values are not sorted", f"write {right}", _UNSORTED
    return None


def _habit(sentence: ConllSentence, text: str, wording: tuple[str, str]) -> Habit:
    """Only some words can show an order or a repeat, but any sentence shows a spelling."""
    if not PAIRS.fullmatch(text):
        return Fault(*wording) if means_to_conform(sentence) else notation(sentence, *wording)
    if means_to_conform(sentence) and not all(map(FEATURE.fullmatch, text.split("|"))):
        return notation(sentence, *wording, found_in="nearly all")
    return notation(sentence, *wording, found_in="many")


@rule(
    "conllu/features",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu(HEADER, "1 Owls owl NOUN _ Case=Acc,Nom|Number=Plur 2 nsubj _ _", HUNT),
    invalid=conllu(HEADER, "1 Owls owl NOUN _ Number=Plur|Case=Nom 2 nsubj _ _", HUNT, at=(3, 19)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """FEATS is `_` or a list such as `Case=Acc,Dat|Number[psor]=Sing`, sorted and without repeats.

    Names start with a capital, and values with a capital or a digit. Sorting ignores case. A
    notation that a file uses throughout is reported once.
    """
    for row, (message, advice, wording) in sentence.faults(Column.FEATS, _fault):
        habit = _habit(sentence, row.fields[Column.FEATS], wording)
        right = mended(row.fields[Column.FEATS])
        suggestion = rewriting(row, {Column.FEATS: right}, f"write {right}") if right else None
        yield sentence.finding_on(
            row, Column.FEATS, message, help=advice, habit=habit, suggestion=suggestion
        )
