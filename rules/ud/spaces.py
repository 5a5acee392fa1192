import re
from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HEADER, HUNT, VALID, conllu


@rule(
    "ud/spaces",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu(HEADER, "1 Owls barn~~owl NOUN _ _ 2 nsubj _ _", HUNT, at=(3, 8)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """No field has two spaces in a row, and a multiword token has none.

    What has a space in it is either one word, as `100 000` is, or several tokens.
    """
    for row in sentence.spaced_rows():
        for column in (Column.FORM, Column.LEMMA, Column.MISC):
            value = row.fields[column].strip()
            if column == Column.FORM and "-" in row.id and re.search(r"\s", value):
                message, advice = "a multiword token has a space", "split it at the space"
            elif re.search(r"\s\s", value):
                message, advice = f"{column.name} has two spaces in a row", "write one"
            else:
                continue
            habit = Fault(message, advice)
            yield sentence.finding_on(row, column, message, help=advice, habit=habit)
            break
