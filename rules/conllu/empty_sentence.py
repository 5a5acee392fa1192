from collections.abc import Iterator

from ucslint import Convention, Finding, rule
from ucslint.model.dependencies.conll import LoneComments

from ._examples import HEADER, HUNT, OWLS, VALID, conllu

_LONE_COMMENTS = Convention(
    "comments stand apart from any sentence",
    "many readers take them for an empty sentence; put them directly above one",
    severity="warning",
    found_in="any",
)


@rule(
    "conllu/empty-sentence",
    on=LoneComments,
    formats=["conllu"],
    valid=VALID,
    invalid=conllu(HEADER, OWLS, HUNT, "", "# sent_id = 2", at=(6, 1)),
)
def check(lone: LoneComments) -> Iterator[Finding]:
    """Words follow each run of comments.

    A `sent_id` or `text` without them is a lost sentence. Other comments, such as a licence at the
    top of the file, are one warning.
    """
    values = {comment.key: comment.value for comment in lone.comments}
    yield Finding(
        "no words follow this comment",
        lone.comments[-1].span,
        help="restore the sentence, or remove its comments",
        record=values.get("sent_id"),
        habit=None if "sent_id" in values or "text" in values else _LONE_COMMENTS,
    )
