from collections.abc import Iterator

from ucslint import Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._declaration import language_rule
from ._examples import english
from ._lists import Language

_OWLS = "1 Owls owl NOUN _ Number=Plur 0 root _ Lang={}"


@language_rule(
    "ud-language/word-language",
    severity="warning",
    valid=english(_OWLS.format("en")),
    invalid=english(_OWLS.format("english"), at=(3, 40)),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """`Lang` in the MISC of a word with features is the code of a language that UD knows.

    Otherwise there is no list to hold those features against, and they go unchecked.
    """
    if not sentence.empty_nodes and "Lang=" not in "".join(sentence.misc or ()):
        return
    for row in (*sentence.words, *sentence.empty_nodes):
        if row.is_read and row.fields[Column.FEATS] != "_" and language.of(row) is None:
            message = f"UD has no lists for the language {quote(language.code_of(row))}"
            advice = "write its ISO 639 code, of two letters if it has one"
            yield sentence.finding_on(row, Column.MISC, message, help=advice)
