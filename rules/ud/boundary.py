import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ucslint import Finding, Related, Span, rule
from ucslint.model.conll import Comment, ConllSentence
from ucslint.model.dependency import Column
from ucslint.model.surface import tokens_of

from ..conllu._examples import HEADER, HUNT, OWLS, conllu

_MARK = re.compile(r"#\s*(newdoc|newpar)(?:\s|\Z)")


class _Edges(NamedTuple):
    """A sentence's marks, and the `SpaceAfter=No` of its last token."""

    id: str | None
    marks: list[tuple[str, Comment]]
    joined: Span | None


def _edges_of(sentence: ConllSentence) -> _Edges:
    marks = [(mark[1], each) for each in sentence.comments if (mark := _MARK.match(each.text))]
    last = (tokens_of(sentence) or sentence.rows)[-1]
    is_joined = "SpaceAfter=No" in last.fields[-1].split("|") and sentence.is_sound
    return _Edges(sentence.id, marks, last.span(Column.MISC) if is_joined else None)


@rule(
    "ud/boundary",
    on=ConllSentence,
    enabled=False,
    severity="warning",
    gather=_edges_of,
    valid=conllu("# newdoc", "# newpar", HEADER, OWLS, HUNT),
    invalid=conllu("# newpar", "# newpar", HEADER, OWLS, HUNT, at=(2, 1)),
)
def check(sentences: list[_Edges]) -> Iterator[Finding]:
    """A `# newdoc` or `# newpar` is not repeated, and white space comes before it.

    The text is rebuilt with a line break there, so the token before has no `SpaceAfter=No`.
    """
    for before, (id, marks, _) in pairwise([_Edges(None, [], None), *sentences]):
        first: dict[str, Comment] = {}
        for name, comment in marks:
            if first.setdefault(comment.text, comment) is not comment:
                message = f'this "# {name}" is repeated'
                yield Finding(message, comment.span, help="remove one of the two", record=id)
        if marks and before.joined:
            yield Finding(
                "the last token of a paragraph has SpaceAfter=No",
                before.joined,
                help="remove it, or the mark of the new paragraph",
                related=(Related(marks[0][1].span, "the next starts here"),),
                record=before.id,
            )
