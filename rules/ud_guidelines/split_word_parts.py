from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import listing

from ..conllu._examples import sentence_of
from ..conllu._suggestions import rewriting
from ._declaration import guideline
from ._words import named, related

_OW = "1 Ow owl NOUN _ Typo=Yes 0 root _ _"


@guideline(
    "ud-guidelines/split-word-parts",
    valid=sentence_of(_OW, "2 ls _ X _ _ 1 goeswith _ _"),
    invalid=sentence_of(_OW, "2 ls owl NOUN _ _ 1 goeswith _ _", at=(4, 6)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A part that is attached as `goeswith` has the tag `X`, and no lemma or features.

    The first part is annotated for the whole word, which would otherwise be counted twice. In DEPS,
    a later part has only its `goeswith` arc.
    """
    for token, head in sentence.arcs("goeswith"):
        row = sentence.words[token]
        right = {Column.LEMMA: "_", Column.UPOS: "X", Column.FEATS: "_"}
        right[Column.DEPS] = f"{head + 1}:{row.fields[Column.DEPREL]}"
        wrong = [column for column in right if row.fields[column] not in ("_", right[column])]
        if wrong:
            suggestion = rewriting(row, {column: right[column] for column in wrong})
            yield sentence.finding(
                f"{named(sentence, token)} is a later part of a word, but has its own "
                + listing(column.name for column in wrong),
                token=token,
                column=wrong[0],
                help=f"annotate the whole word at its first part; here, {suggestion.title}",
                related=related(sentence, head, "the first part"),
                suggestion=suggestion,
            )
