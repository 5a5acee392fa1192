from collections.abc import Iterator

import polars as pl

from ucslint import Batch, Example, rule
from ucslint.model.grammars.lexicon import Lexicon


@rule(
    "discodop/lexicon-tab",
    on=Lexicon,
    severity="warning",
    valid=Example("g.lex", "owls→NP 1"),
    invalid=Example("g.lex", "owls→NP→1", at=(1, 6)),
)
def check(lexicon: Lexicon) -> Iterator[Batch]:
    """A space stands between a tag and its weight, not a TAB.

    The manual allows both, but disco-dop refuses the TAB.
    """
    yield lexicon.tags(pl.col("tabbed")).report(
        lambda _: "disco-dop does not load a lexicon with a TAB before a weight",
        help="put a space between tag and weight",
        group="tabs",
    )
