from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._declaration import language_rule
from ._examples import english
from ._lists import Language
from ._wording import choices, unlisted


@language_rule(
    "ud-language/auxiliary",
    valid=english("1 Is be AUX _ _ 0 root _ _"),
    invalid=english("1 Is is AUX _ _ 0 root _ _", at=(3, 6)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """A word with the tag `AUX` has the lemma of one of the language's auxiliaries.

    They are a closed class, whose members each stand for a tense, mood, voice or the like. Verbs
    such as "begin" and "seem" are `VERB`, and take an `xcomp`. A word without a lemma passes.
    """
    tagged = [sentence.words[token] for token, tag in enumerate(sentence.tags) if tag == "AUX"]
    for row in (*tagged, *sentence.empty_nodes):
        lemma, own = row.fields[Column.LEMMA], language.of(row)
        is_judged = row.is_read and row.fields[Column.UPOS] == "AUX" and lemma != "_"
        if is_judged and own and lemma not in own.auxiliaries:
            message = f"{quote(lemma)} is no auxiliary in the language {own.code}"
            yield unlisted(sentence, row, Column.LEMMA, message, choices(own.auxiliaries))
