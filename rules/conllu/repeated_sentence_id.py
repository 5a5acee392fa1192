from collections.abc import Iterator

from ucslint import Finding, Habit, Related, Span, rule
from ucslint.model.conll import ConllSentence
from ucslint.wording import quote

from ._examples import HEADER, HUNT, OWLS, VALID, conllu

_ADVICE = "give each sentence an id of its own"
_HABIT = Habit(
    "sentence ids recur",
    f"programs that keep sentences by their id lose some; {_ADVICE}",
    severity="warning",
    share=0.25,
)


def _id_of(sentence: ConllSentence) -> tuple[str, Span] | None:
    comment = sentence.comment("sent_id")
    return (comment.value, comment.span) if comment and comment.value else None


@rule(
    "conllu/repeated-sentence-id",
    on=ConllSentence,
    formats=["conllu"],
    gather=_id_of,
    valid=VALID,
    invalid=conllu(HEADER, OWLS, HUNT, "", HEADER, OWLS, HUNT, at=(6, 1)),
)
def check(sentences: list[tuple[str, Span]]) -> Iterator[Finding]:
    """No two sentences of a file have the same `sent_id`.

    Corrections, alignments and further layers of annotation refer to a sentence by it.
    """
    first: dict[str, Span] = {}
    for id, span in sentences:
        if (twin := first.setdefault(id, span)) is not span:
            message = f"the sentence id {quote(id)} is used twice"
            related = (Related(twin, "first used here"),)
            yield Finding(message, span, help=_ADVICE, related=related, record=id, habit=_HABIT)
