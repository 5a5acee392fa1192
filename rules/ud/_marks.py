"""What stands between sentences: `newdoc` and `newpar`, and `SpaceAfter=No`."""

import re
from typing import NamedTuple

from ucslint import Span
from ucslint.model.dependencies.conll import Comment, ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.model.dependencies.surface import tokens_of

_MARK = re.compile(r"#\s*(newdoc|newpar)(?:\s|\Z)")


class Boundaries(NamedTuple):
    """A sentence's marks, and the `SpaceAfter=No` of its last token."""

    id: str | None
    marks: list[tuple[str, Comment]]
    joined: Span | None


UNMARKED = Boundaries(None, [], None)


def boundaries_of(sentence: ConllSentence) -> Boundaries:
    marks = [(mark[1], each) for each in sentence.comments if (mark := _MARK.match(each.text))]
    last = (tokens_of(sentence) or sentence.rows)[-1]
    is_joined = "SpaceAfter=No" in last.fields[-1].split("|") and sentence.is_sound
    if not marks and not is_joined:
        return UNMARKED
    return Boundaries(sentence.id, marks, last.span(Column.MISC) if is_joined else None)
