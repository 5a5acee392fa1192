from collections.abc import Iterator

import polars as pl

from ucslint import Batch, Example, rule
from ucslint.model.grammars.productions import Productions

_LEXICON = {"g.lex": "owls→NP 1\nhunt→VP 1"}


@rule(
    "discodop/bitpar-spaces",
    on=Productions,
    severity="warning",
    formats=["pcfg"],
    valid=Example("g.rules", "1→S→NP→VP", companions=_LEXICON),
    invalid=Example("g.rules", "1 S NP VP", companions=_LEXICON, at=(1, 1)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """The fields of a PCFG rule are separated by single TABs.

    bitpar takes any white space, but disco-dop splits only at TABs, and crashes on a file with
    spaces.
    """
    yield rules.where(pl.col("spaced")).report(
        lambda _: "disco-dop does not load a PCFG with spaces between its symbols",
        help="separate the fields with single TABs",
        group="spaces",
    )
