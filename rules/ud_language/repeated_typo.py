from collections.abc import Iterator

from ucslint import Finding, Related
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column, attributes_of
from ucslint.model.dependencies.surface import words_in
from ucslint.wording import quote

from ..conllu._examples import conllu
from ..conllu._features import changing_features
from ._declaration import language_rule
from ._examples import with_lists
from ._lists import Language

_START = "# sent_id = 1\n# text = Olws'", "1-2 Olws' _ _ _ Typo=Yes _ _ _ _"
_END = "2 ' 's PART _ _ 1 case _ _"


@language_rule(
    "ud-language/repeated-typo",
    valid=with_lists(conllu(*_START, "1 Owls owl NOUN _ _ 0 root _ _", _END)),
    invalid=with_lists(conllu(*_START, "1 Owls owl NOUN _ Typo=Yes 0 root _ _", _END, at=(4, 19))),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """The words of a multiword token with `Typo=Yes` do not have that feature too.

    One misspelling is marked once: at the token if its words are spelt right, or else at the word.
    """
    for token in sentence.ranges:
        if token.fields[Column.FEATS] != "Typo=Yes":
            continue
        for row in words_in(sentence, token):
            if "Typo" in attributes_of(row.fields[Column.FEATS]):
                yield sentence.finding_on(
                    row,
                    Column.FEATS,
                    f"{quote(row.fields[Column.FORM])} has Typo, and so has its multiword token",
                    help="remove one of the two",
                    related=[Related(token.span(Column.FEATS), "the token")],
                    suggestion=changing_features(row, "remove Typo from the word", {"Typo": None}),
                )
