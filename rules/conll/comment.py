from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence

_ADVICE = "CoNLL-X has no comments: remove them for readers that keep to it, such as eval.pl"
_HABIT = Convention("lines that start with # are comments", _ADVICE, found_in="any")


@rule(
    "conll/comment",
    on=ConllSentence,
    formats=["conll"],
    severity="note",
    valid=Example("a.conll", "1→Yes→_→UH→UH→_→0→root"),
    invalid=Example("a.conll", "# an answer\n1→Yes→_→UH→UH→_→0→root", at=(1, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A CoNLL-X file has no comment lines.

    Many programs write and skip them all the same, and so does ucslint. A strict reader takes one
    for a token.
    """
    for comment in sentence.comments:
        yield sentence.finding("a comment line", span=comment.span, help=_ADVICE, habit=_HABIT)
