from collections.abc import Iterator
from dataclasses import replace

from ucslint import Convention, Fault, Finding, Habit, Related, rule
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.wording import quote

from ._examples import HUNT, OWLS, conll

_UNSET_ADVICE = (
    "parsers and scorers take it for a number; write _ for an unknown head, and 0 for the root"
)
_PAST_THE_END = Fault(
    "heads lie beyond the last token",
    "count the heads within each sentence, and correct them when tokens are removed",
)
_UNSET = Convention(
    'the head "-1" is a placeholder', _UNSET_ADVICE, severity="warning", found_in="nearly all"
)
_SWAPPED = Fault("HEAD and DEPREL have changed places", "swap the two columns back")
_GARBLED = Fault("heads are not whole numbers", "write each head as 0 or the id of a token")


@rule(
    "dependency/head",
    on=DependencySentence,
    valid=conll(OWLS, HUNT),
    invalid=conll("1 Owls 3", HUNT, at=(1, 16)),
)
def check(sentence: DependencySentence) -> Iterator[Finding]:
    """Each head is 0 or the number of a token of its sentence.

    Several tokens may have head 0, and CoNLL may write `_` for a head that is not annotated. A file
    that writes `-1` for each head, or for each root, gets one warning. Faults of one kind in a
    sentence give one finding, since several heads beyond the last token probably mean that its end
    is lost.
    """
    by_kind: dict[Habit, list[int]] = {}
    tokens = sentence.heads_out_of_range()
    # A -1 in a sentence that has real heads and a root is a lost head, not a placeholder.
    is_open = len(tokens) == sentence.length or not (tokens and sentence.roots())
    for token in tokens:
        by_kind.setdefault(_kind(sentence, token, is_open), []).append(token)
    for kind, (token, *others) in by_kind.items():
        head, advice = sentence.heads[token] or "", f"write a number from 0 to {sentence.length}"
        related = [Related(sentence.head_span(each), "also not a token") for each in others[:3]]
        if kind is _SWAPPED:
            advice = "HEAD and DEPREL have changed places: swap them back"
        elif kind is _PAST_THE_END and others:
            advice = f"restore the lost end of the sentence, or {advice}"
            related.append(Related(sentence.id_span(sentence.length - 1), "the last token"))
        finding = sentence.finding(
            f"the head {quote(head)} is not a token of this sentence",
            token=token,
            column=Column.HEAD,
            help=advice,
            related=related,
            group=None if kind is _PAST_THE_END else f"the head {quote(head)} is a placeholder",
            habit=kind,
        )
        yield replace(finding, size=1 + len(others)) if others else finding


def _kind(sentence: DependencySentence, token: int, is_open: bool) -> Habit:
    head = sentence.heads[token] or ""
    if head.isdigit() and head[0] != "0":
        return _PAST_THE_END
    if head == "-1" and is_open:
        return _UNSET
    return _SWAPPED if sentence.relations and sentence.relations[token].isdigit() else _GARBLED
