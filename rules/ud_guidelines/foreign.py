from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ..conllu._suggestions import rewriting
from ._declaration import guideline
from ._words import named

_RIGHT = {Column.UPOS: "X", Column.FEATS: "Foreign=Yes"}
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
    if not sentence.relations or "flat:foreign" not in sentence.relations:
        return
    foreign = (arc for arc in sentence.arcs("flat") if sentence.relations[arc[0]] == "flat:foreign")
    for token in sorted(set().union(*foreign)):
        row = sentence.words[token]
        wrong = [c for c in _RIGHT if row.fields[c] != _RIGHT[c] and sentence.has_column(c)]
        if wrong:
            suggestion = rewriting(row, {column: _RIGHT[column] for column in wrong})
            yield sentence.finding(
                f"{named(sentence, token)} is joined by flat:foreign, but not marked as unanalysed",
                token=token,
                column=wrong[0],
                help=f"{suggestion.title}, or analyse the phrase",
                suggestion=suggestion,
            )
