from collections.abc import Iterator
from itertools import pairwise

from ucslint import Convention, Fault, Finding, Habit, Related, rule
from ucslint.model.dependencies.conll import Comment, ConllSentence

from ..conllu._examples import HEADER, HUNT, OWLS, conllu
from ._marks import UNMARKED, Boundaries, boundaries_of

_TWICE = "a mark of a new document or paragraph is repeated", "remove one of the two"
_JOINED = "a paragraph ends in SpaceAfter=No", "remove it, or the mark of the new paragraph"


def _habit(wording: tuple[str, str], *marks: Comment) -> Habit:
    """A fault only if the UD validator sees the mark, which it does if at most one word follows."""
    if all(len(each.text[1:].split()) <= 2 for each in marks):
        return Fault(*wording)
    return Convention(*wording, severity="warning", found_in="any")


@rule(
    "ud/boundary",
    on=ConllSentence,
    enabled=False,
    gather=boundaries_of,
    valid=conllu("# newdoc", "# newpar", HEADER, OWLS, HUNT),
    invalid=conllu("# newpar", "# newpar", HEADER, OWLS, HUNT, at=(2, 1)),
)
def check(sentences: list[Boundaries]) -> Iterator[Finding]:
    """A `# newdoc` or `# newpar` is not repeated, and white space comes before it.

    The text is rebuilt with a line break there, so the token before has no `SpaceAfter=No`. The UD
    validator overlooks marks such as `# newdoc id = d1`, so their faults give one warning for each
    file.
    """
    for before, (id, marks, _) in pairwise([UNMARKED, *sentences]):
        first: dict[str, Comment] = {}
        for name, comment in marks:
            # A comment such as `# newdoc title = Owls` describes a document, and starts none.
            key = name if comment.key in ("", f"{name} id") else comment.text
            if (twin := first.setdefault(key, comment)) is not comment:
                message, habit = f'this "# {name}" is repeated', _habit(_TWICE, twin, comment)
                yield Finding(message, comment.span, help=_TWICE[1], record=id, habit=habit)
        if marks and before.joined:
            mark = min((comment for _, comment in marks), key=lambda each: len(each.text.split()))
            yield Finding(
                "the last token of a paragraph has SpaceAfter=No",
                before.joined,
                help=_JOINED[1],
                related=(Related(mark.span, "the next starts here"),),
                record=before.id,
                habit=_habit(_JOINED, mark),
            )
