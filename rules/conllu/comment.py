from collections.abc import Iterator

from ucslint import Fault, Finding, Related, rule
from ucslint.model.dependencies.conll import Comment, ConllSentence

from ._conventions import notation
from ._examples import HEADER, HUNT, OWLS, VALID, conllu

_MOVE = "most readers refuse a comment there; move it above the first word"


@rule(
    "conllu/comment",
    on=ConllSentence,
    formats=["conllu"],
    valid=VALID,
    invalid=conllu(HEADER, OWLS, "# a verb", HUNT, at=(4, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Comments stand before the words of their sentence, with one `sent_id` and `text` at most.

    Readers expect none among the words, and keep only one of two values.
    """
    first: dict[str, Comment] = {}
    for comment in sentence.comments:
        if comment.line > sentence.rows[0].line:
            habit = notation(sentence, "comments follow words", _MOVE)
            message = "a comment inside a sentence"
            yield sentence.finding(message, span=comment.span, help=_MOVE, habit=habit)
        elif comment.key in ("sent_id", "text"):
            twin = first.setdefault(comment.key, comment)
            if twin is not comment:
                advice = "remove one of the two, or give it another name"
                what = f'a sentence has several "# {comment.key}"'
                is_translation = comment.key == "text" and comment.value != twin.value
                yield sentence.finding(
                    f'this sentence has a second "# {comment.key}"',
                    span=comment.span,
                    help=advice,
                    related=[Related(twin.span, "the first")],
                    habit=notation(sentence, what, advice)
                    if is_translation
                    else Fault(what, advice),
                )
