import re
from collections.abc import Iterator
from dataclasses import replace

from ucslint import Finding, rule
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column
from ucslint.model.dependencies.surface import fitting_range
from ucslint.wording import quote

from ._examples import HEADER, HUNT, OWLS, conllu
from ._suggestions import rewriting

_RANGE = re.compile(r"([1-9][0-9]{0,8})-([1-9][0-9]{0,8})")
_TOKEN = "1-2 Owlshunt _ _ _ _ _ _ _ _"
_OVERLAP = "give each word to one token at most"


def _faults(sentence: ConllSentence) -> Iterator[tuple[Row, Row, str, str]]:
    """Each wrong range, the range at which that shows, what is wrong, and the help."""
    before, covered = sentence.ranges[0], range(0)
    for row in sentence.ranges:
        following = sentence.words_before(row) + 1
        match = _RANGE.fullmatch(row.id)
        first, last = (int(match[1]), int(match[2])) if match else (0, 0)
        advice = f"write its first and last word, as in {following}-{following + 1}"
        if not match or last < first:
            yield row, row, "runs backwards" if match else "is not two word ids", advice
        elif first != following:
            fault = f"does not stand directly before word {first}"
            yield row, row, fault, f"move it there, or {advice}"
        elif last > sentence.length:
            if not sentence.heads_out_of_range():
                yield row, row, f"goes beyond the last word, {sentence.length}", advice
        elif first == covered.start:
            yield row, row, "overlaps the one before", _OVERLAP
        else:
            if first in covered:
                yield before, row, f"reaches into the next one, {row.id}", _OVERLAP
            before, covered = row, range(first, last + 1)


@rule(
    "conllu/range",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu("# text = Owlshunt", _TOKEN, OWLS, HUNT),
    invalid=conllu(HEADER, OWLS, _TOKEN, HUNT, at=(4, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A multiword token such as `3-4` stands directly before its words, and overlaps no other.

    Otherwise the tokens of the sentence cannot be told from its words.
    """
    if not sentence.ranges or not sentence.is_whole or sentence.misnumbered():
        return
    for count, (row, shown_at, fault, advice) in enumerate(_faults(sentence)):
        # The text can show the right range only if just one is wrong.
        right = None if count else fitting_range(sentence, row)
        suggestion = rewriting(row, {Column.ID: right}, f"write {right}") if right else None
        message = f"the range {quote(row.id)} {fault}"
        advice = f"write {right}, which fits the text" if right else advice
        finding = sentence.finding_on(row, Column.ID, message, help=advice, suggestion=suggestion)
        yield finding if row is shown_at else replace(finding, anchor=shown_at.line)
