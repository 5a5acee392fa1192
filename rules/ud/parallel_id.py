import re
from collections.abc import Iterator

from ucslint import Fault, Finding, Related, Span, rule
from ucslint.model.dependencies.conll import Comment, ConllSentence

from ..conllu._examples import HEADER, HUNT, OWLS, conllu

_NUMBER = "([1-9][0-9]{0,8})"
_ID = re.compile(rf"([a-z]+/[-0-9a-z]+)(?:/(?=.)(?:alt{_NUMBER})?(?:part{_NUMBER})?)?")
_FORM = "write corpus/sentence in lower case, and then /alt1, /part1 or /alt1part1 if needed"
_COUNT = "count the alternatives and the parts of a sentence from 1, in the order of the file"


def _gather(sentence: ConllSentence) -> tuple[str | None, list[Comment]] | None:
    starts = "# parallel_id", "#parallel_id"
    found = [c for c in sentence.comments if c.key == "parallel_id" or c.text.startswith(starts)]
    return (sentence.id, found) if found else None


def _is_next_in_sequence(last: re.Match[str] | None, id: re.Match[str]) -> bool:
    """Whether `alt` and `part` each follow those of the last id for the same source sentence."""
    if last is None:
        return id[2] in (None, "1") and id[3] in (None, "1")
    return all(id[at] == (last[at] and str(int(last[at]) + 1)) for at in (2, 3))


@rule(
    "ud/parallel-id",
    on=ConllSentence,
    enabled=False,
    gather=_gather,
    valid=conllu("# parallel_id = fables/12/part1", HEADER, OWLS, HUNT),
    invalid=conllu("# parallel_id = fables/12/part2", HEADER, OWLS, HUNT, at=(1, 1)),
)
def check(sentences: list[tuple[str | None, list[Comment]]]) -> Iterator[Finding]:
    """A sentence has at most one `# parallel_id`, which is well formed and unique.

    Translations in different treebanks are paired by it. Where several sentences translate one,
    they are numbered as `alt1`, `alt2` if they are alternatives, or as `part1`, `part2`.
    """
    first: dict[str, Span] = {}
    last: dict[str, re.Match[str]] = {}
    for record, comments in sentences:
        for comment in comments:
            id, related = _ID.fullmatch(comment.value), []
            if id is None or comment.key != "parallel_id" or comment.text[-1].isspace():
                fault, advice = "is malformed", _FORM
            elif comment is not comments[0] and comments[0].key == "parallel_id":
                fault, advice = "is given twice for a sentence", "remove one of the two"
            elif first.setdefault(id[0], comment.span) != comment.span:
                fault, advice = "is that of an earlier sentence", f"correct it, or {_COUNT}"
                related = [Related(first[id[0]], "first used here")]
            else:
                is_in_order, last[id[1]] = _is_next_in_sequence(last.get(id[1]), id), id
                if is_in_order:
                    continue
                fault, advice = "has an alt or part out of sequence", _COUNT
            yield Finding(
                f"the parallel_id {fault}",
                comment.span,
                help=advice,
                related=tuple(related),
                record=record,
                habit=Fault(f"a parallel_id {fault}", advice),
            )
