"""Finding a range with a wrong end, which shows only as a later mismatch with the text."""

from dataclasses import replace

from ucslint import Finding, Habit
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column
from ucslint.model.dependencies.surface import fitting_range, words_in
from ucslint.wording import quote

from ._suggestions import rewriting


def wrong_end_before(sentence: ConllSentence, row: Row, habit: Habit) -> Finding | None:
    """A finding at the last range up to a row, if another end for it makes the text fit."""
    token = next((each for each in reversed(sentence.ranges) if each.line <= row.line), None)
    if token is None or (right := fitting_range(sentence, token)) is None:
        return None
    form, words = token.fields[Column.FORM], words_in(sentence, token)
    last = sentence.words[int(right.partition("-")[2]) - 1]
    is_too_long = last.line < words[-1].line
    # A longer range would also fit if the text has lost a word, so the token's form must end in the
    # added word.
    if not is_too_long and not form.casefold().endswith(last.fields[Column.FORM].casefold()):
        return None
    finding = sentence.finding_on(
        token,
        Column.ID,
        f"the range {token.id} of {quote(form)} is too {'long' if is_too_long else 'short'}",
        help=f"write {right}, which fits the text",
        habit=habit,
        suggestion=rewriting(token, {Column.ID: right}, f"write {right}"),
    )
    return replace(finding, anchor=row.line)
