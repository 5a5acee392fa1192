import re
from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._conventions import notation
from ._examples import HEADER, HUNT, conllu
from ._suggestions import rewriting

_SPACE = re.compile(r"\s")
_FREE_TEXT = (Column.FORM, Column.LEMMA, Column.MISC)
# A space in an id or a head is reported by the rules for those columns.
_COLUMNS = [column for column in Column if column not in (Column.ID, Column.HEAD)]


@rule(
    "conllu/white-space",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu("# text = Barn owls hunt", "1 Barn~owls barn~owl NOUN _ _ 2 nsubj _ _", HUNT),
    invalid=conllu(HEADER, "1 Owls owl NOUN N~Pl _ 2 nsubj _ _", HUNT, at=(3, 17)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Only FORM, LEMMA and MISC have spaces, and no field starts or ends with one.

    Readers that split at any white space find too many columns, and others keep a space that
    nobody sees.
    """
    for row in sentence.spaced_rows():
        for column in _COLUMNS:
            value = row.fields[column]
            if value != value.strip():
                fault, advice = "starts or ends with white space", "remove it"
                if value.isspace():
                    fault, advice = "is only white space", "write _ for no value, or drop the word"
            elif column not in _FREE_TEXT and _SPACE.search(value):
                fault, advice = (
                    "has white space in it",
                    "remove it, or put a character such as _ in its place",
                )
            else:
                continue
            message = f"the {column.name} {quote(value)} {fault}"
            # A tokenizer may keep white space as a token, and a tag set may have it in its names.
            is_meant = value.isspace() if column in _FREE_TEXT else value == value.strip()
            what = f"{column.name} {fault}"
            habit = notation(sentence, what, advice) if is_meant else Fault(what, advice)
            is_padded = value.strip() not in ("", value)
            title = "remove the white space around it"
            suggestion = rewriting(row, {column: value.strip()}, title) if is_padded else None
            yield sentence.finding_on(
                row, column, message, help=advice, habit=habit, suggestion=suggestion
            )
            break
