from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._declaration import language_rule
from ._examples import english
from ._lists import Language

_ADVICE = "split it into several words, or register this kind of word with UD"


def _is_permitted(word: str, language: Language | None) -> bool:
    if len(word.split()) < 2:
        return True
    plain = word.replace("\N{NO-BREAK SPACE}", " ")
    return language is not None and any(matches(plain) for matches in language.spaced_words)


@language_rule(
    "ud-language/spaces",
    valid=english("1 10~000 10~000 NUM _ _ 0 root _ _"),
    invalid=english("1 Barn~owl barn~owl NOUN _ _ 0 root _ _", at=(3, 3)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """A form or lemma has spaces only if the language permits that kind of word.

    A space parts words, but for exceptions such as `10 000`. The words of a phrase are joined by
    `compound`, `fixed` or `flat`.
    """
    for row in sentence.spaced_rows():
        for column in (Column.FORM, Column.LEMMA) if "-" not in row.id else ():
            if not _is_permitted(word := row.fields[column], language.of(row)):
                code = language.code_of(row)
                message = f"{quote(word)} may not have a space in the language {code}"
                yield sentence.finding_on(row, column, message, help=_ADVICE)
                break
