from collections.abc import Iterator

import polars as pl

from ucslint import Batch, Example, rule
from ucslint.model.grammars.lexicon import Lexicon


@rule(
    "discodop/after-weight",
    on=Lexicon,
    severity="warning",
    valid=Example("g.lex", "ran→VBD 1"),
    invalid=Example("g.lex", "ran→VBD 1 run", at=(1, 5)),
)
def check(lexicon: Lexicon) -> Iterator[Batch]:
    """In a lexicon, only a TAB or the end of the line follows a weight.

    bitpar may write a lemma there and takes a space, but disco-dop refuses both. What looks like a
    lemma may also be a tag that has lost its TAB and its weight.
    """
    yield lexicon.tags(pl.col("after") != "").report(
        lambda _: "disco-dop does not load a lexicon with a lemma or a space after a weight",
        help="remove it",
        group="after",
    )
