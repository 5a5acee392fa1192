from collections.abc import Iterator

from ucslint import Fault, Finding, Habit, rule
from ucslint.model.dependencies.conll import ConllSentence, deps_of, edges_of
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._conventions import has_enhanced, means_to_conform, notation
from ._examples import HEADER, HUNT, conllu
from ._features import PAIRS
from ._suggestions import rewriting

_FORM = "write head:relation, as in 4:nsubj, with | between several"
_OTHER_NOTATION = "DEPS holds something else", "programs for CoNLL-U may refuse it; move it to MISC"
_UNSORTED = "DEPS is not sorted", "scorers may compare it as text; sort it by head"


def _fault(text: str) -> tuple[str, str, tuple[str, str]] | None:
    edges = edges_of(text)
    if edges is None:
        return (
            f"the DEPS {quote(text)} is not a list of heads and relations",
            _FORM,
            _OTHER_NOTATION,
        )
    if len(edges) < 2:
        return None
    if len(set(edges)) < len(edges):
        return "an enhanced dependency is given twice", "remove one of the two", _UNSORTED
    if (right := deps_of(edges)) != text:
        return "the enhanced dependencies are not sorted", f"write {right}", _UNSORTED
    return None


@rule(
    "conllu/deps",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 nsubj 2:nsubj _", HUNT),
    invalid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 nsubj nsubj:2 _", HUNT, at=(3, 29)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """DEPS is `_` or a list such as `4:nsubj|11:nsubj`, sorted and without repeats.

    It is sorted by the number of the head, and then by the relation.
    """
    for row, (message, advice, wording) in sentence.faults(Column.DEPS, _fault):
        habit: Habit = notation(sentence, *wording)
        if wording is _OTHER_NOTATION and (means_to_conform(sentence) or has_enhanced(sentence)):
            habit = Fault(*wording)
        elif PAIRS.fullmatch(row.fields[Column.DEPS]):
            habit = notation(sentence, *wording, found_in="many")  # a layer of the corpus's own
        right = deps_of(edges_of(row.fields[Column.DEPS]) or ())
        suggestion = rewriting(row, {Column.DEPS: right}, f"write {right}") if right else None
        yield sentence.finding_on(
            row, Column.DEPS, message, help=advice, habit=habit, suggestion=suggestion
        )
