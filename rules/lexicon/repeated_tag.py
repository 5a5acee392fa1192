from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.lexicon import Lexicon
from ucslint.wording import quote


@rule(
    "lexicon/repeated-tag",
    on=Lexicon,
    formats=["lexicon"],
    yields_to=["grammar/weight"],
    valid=Example("g.lex", "hunt→VB 3→NN 1"),
    invalid=Example("g.lex", "hunt→VB 3→VB 1", at=(1, 11)),
)
def check(lexicon: Lexicon) -> Iterator[Batch]:
    """A word has one weight for each of its tags.

    With two, disco-dop adds both to the total but gives the word only the first.
    """
    yield lexicon.repeated_tags().report(
        lambda field: f"the word {quote(field.fields[0])} has the tag {quote(field.text)} twice",
        help="merge the two pairs and add up their weights",
    )
