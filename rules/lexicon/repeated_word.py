from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.lexicon import Lexicon
from ucslint.wording import quote


@rule(
    "lexicon/repeated-word",
    on=Lexicon,
    severity="warning",
    formats=["lexicon"],
    valid=Example("g.lex", "hunt→VB 3→NN 1"),
    invalid=Example("g.lex", "hunt→VB 3\nhunt→NN 1", at=(2, 1)),
)
def check(lexicon: Lexicon) -> Iterator[Batch]:
    """A word has one line.

    bitpar allows several, but disco-dop refuses the lexicon. Put all its tags on one line.
    """
    yield lexicon.repeated_words().report(
        lambda field: f"the word {quote(field.text)} is listed twice",
        help="put all its tags on one line",
    )
