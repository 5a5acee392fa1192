from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import dependents_by_head, named, related

_OW = "1 Ow owl NOUN _ Typo=Yes 0 root _ _"


@guideline(
    "ud-guidelines/split-word",
    valid=sentence_of(_OW, "2 ls _ X _ _ 1 goeswith _ _"),
    invalid=sentence_of(
        _OW, "2 - - PUNCT _ _ 1 punct _ _", "3 ls _ X _ _ 1 goeswith _ _", at=(5, 16)
    ),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The parts that `goeswith` joins follow each other, with white space between.

    The relation mends a word that has a stray space in it. Parts without a space between them
    should be one token.
    """
    for head, others in dependents_by_head(sentence, "goeswith").items():
        for before, token in zip((head, *others), others, strict=False):
            if before > token:  # which is a matter for ud-guidelines/head-first
                break
            if before + 1 < token:
                fault = "other words stand between"
                advice = "attach each part to the first as goeswith, or choose another relation"
            elif sentence.misc_of(before).get("SpaceAfter") == "No":
                fault, advice = "no space stands between", "make them one token"
            else:
                continue
            yield sentence.finding(
                f"{fault} {named(sentence, before)} and {named(sentence, token)}, "
                "which are parts of one word",
                token=token,
                column=Column.DEPREL,
                help=advice,
                related=related(sentence, before, "the part before"),
            )
            break
