from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline
from ._words import external_tags, named

_TAWNY = "1 Tawny Tawny PROPN _ _ 0 root _ _"


@guideline(
    "ud-guidelines/fixed-name",
    valid=sentence_of(_TAWNY, "2 Owl Owl PROPN _ _ 1 flat _ _"),
    invalid=sentence_of(_TAWNY, "2 Owl Owl PROPN _ _ 1 fixed _ _", at=(4, 23)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """No proper noun is part of a `fixed` expression.

    That relation is for words that together act as one function word or adverb. The words of a
    name are joined by `flat`, or by ordinary relations if the name has a structure.
    """
    for token, head in sentence.arcs("fixed"):
        tags = {external_tags(sentence)[each] for each in (token, head)}
        if "PROPN" in tags:
            is_name = tags == {"PROPN"}
            yield sentence.finding(
                f"the fixed expression {named(sentence, head, token)} has a proper noun",
                token=token,
                column=Column.DEPREL,
                help="join the words of a name by flat; otherwise correct the tag",
                suggestion=sentence.suggest(token, "relation", "flat") if is_name else None,
            )
