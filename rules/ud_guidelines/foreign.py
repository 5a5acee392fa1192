from collections.abc import Iterator

from ucslint import Edit, Finding, Suggestion
from ucslint.model.conll import ConllSentence
from ucslint.model.dependency import Column
from ucslint.wording import listing

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import named

_BUBO = "1 Bubo _ X _ Foreign=Yes 0 root _ _"


@guideline(
    "ud-guidelines/foreign",
    severity="warning",
    valid=sentence_of(_BUBO, "2 bubo _ X _ Foreign=Yes 1 flat:foreign _ _"),
    invalid=sentence_of(_BUBO, "2 bubo _ NOUN _ Foreign=Yes 1 flat:foreign _ _", at=(4, 10)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Words that `flat:foreign` joins have the tag `X`, and `Foreign=Yes` as their only feature.

    The relation says that a foreign phrase is left unanalysed. Words that have tags and features
    should have real relations too.
    """
    right = {Column.UPOS: "X", Column.FEATS: "Foreign=Yes"}
    arcs = sentence.arcs("flat")
    foreign = (
        arc for arc in arcs if sentence.words[arc[0]].fields[Column.DEPREL] == "flat:foreign"
    )
    for token in sorted(set().union(*foreign)):
        row = sentence.words[token]
        wrong = [c for c in right if row.fields[c] != right[c] and sentence.has_column(c)]
        if wrong:
            title = f"write {listing(f'{right[column]} as {column.name}' for column in wrong)}"
            edits = tuple(Edit(*row.span(column), right[column]) for column in wrong)
            yield sentence.finding(
                f"{named(sentence, token)} is joined by flat:foreign, but not marked as unanalysed",
                token=token,
                column=wrong[0],
                help=f"{title}, or analyse the phrase",
                suggestion=Suggestion(title, edits),
            )
