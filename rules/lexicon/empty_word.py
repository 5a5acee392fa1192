from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.lexicon import Lexicon


@rule(
    "lexicon/empty-word",
    on=Lexicon,
    severity="warning",
    formats=["lexicon"],
    valid=Example("g.lex", "hunt→VB 3"),
    invalid=Example("g.lex", "hunt→VB 3\n→NN 1", at=(2, 1)),
)
def check(lexicon: Lexicon) -> Iterator[Batch]:
    """Each line starts with a word.

    An entry without one loads, takes its share of the tag's probability and matches no token.
    """
    yield lexicon.empty_words().report(
        lambda _: "this entry has no word", help="add the word, or remove the line"
    )
