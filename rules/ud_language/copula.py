from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._declaration import language_rule
from ._examples import english
from ._lists import Language
from ._wording import choices, unlisted

_WISE = "2 wise wise ADJ _ _ 0 root _ _"


@language_rule(
    "ud-language/copula",
    valid=english("1 Be be AUX _ _ 2 cop _ _", _WISE),
    invalid=english("1 Become become AUX _ _ 2 cop _ _", _WISE, at=(3, 10)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """A word that is attached as `cop` has the lemma of the language's copula.

    Most languages have one, which adds no meaning. A verb such as "become" is the head of its
    clause, and takes an `xcomp`. A word without a lemma passes.
    """
    for token, _ in sentence.arcs("cop"):
        row = sentence.words[token]
        lemma, own = row.fields[Column.LEMMA], language.of(row)
        if own and lemma != "_" and lemma not in own.copulas:
            message = f"{quote(lemma)} is no copula in the language {own.code}"
            yield unlisted(sentence, row, Column.LEMMA, message, choices(own.copulas))
