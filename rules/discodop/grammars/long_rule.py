from collections.abc import Iterator

import polars as pl

from ucslint import Batch, Example, rule
from ucslint.model.grammars.productions import Productions

_LEXICON = {"g.lex": "owls→NP 1\nhunt→VP 1"}


@rule(
    "discodop/long-rule",
    on=Productions,
    severity="warning",
    formats=["pcfg"],
    valid=Example("g.rules", "1→S→NP→VP", companions=_LEXICON),
    invalid=Example("g.rules", "1→S→NP→VP→NP", companions=_LEXICON, at=(1, 11)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """A PCFG rule has at most two right-hand symbols.

    bitpar takes any number, but disco-dop only binarized grammars.
    """
    yield rules.where(pl.col("rest").is_not_null(), field=4).report(
        lambda _: "disco-dop does not load a rule with more than two right-hand symbols",
        help="binarize the grammar",
        group="long",
    )
