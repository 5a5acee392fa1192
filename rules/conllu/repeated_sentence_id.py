from collections.abc import Iterator

from ucslint import Convention, Fault, Finding, Span, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.ids import checksum, repeated_id_findings

from ._examples import HEADER, HUNT, OWLS, VALID, conllu

_ADVICE = "give each sentence an id of its own"
_RESTARTED = Convention(
    "the sentence ids start again",
    f"programs that keep sentences by their id lose some; {_ADVICE}",
    severity="warning",
    found_in="any",
)
_REPEATED = Fault("sentence ids recur", f"remove the sentences that are copies, or {_ADVICE}")


def _id_of(sentence: ConllSentence) -> tuple[str, int, Span] | None:
    comment = sentence.comment("sent_id")
    if comment is None or not comment.value:
        return None
    return comment.value, checksum(sentence.forms), comment.span


@rule(
    "conllu/repeated-sentence-id",
    on=ConllSentence,
    formats=["conllu"],
    gather=_id_of,
    valid=VALID,
    invalid=conllu(HEADER, OWLS, HUNT, "", HEADER, OWLS, HUNT, at=(6, 1)),
)
def check(sentences: list[tuple[str, int, Span]]) -> Iterator[Finding]:
    """No two sentences of a file have the same `sent_id`.

    Corrections, alignments and further layers of annotation refer to a sentence by it. Ids that
    start again with other sentences, as where files were joined, are one warning.
    """
    yield from repeated_id_findings(sentences, _ADVICE, _REPEATED, _RESTARTED)
