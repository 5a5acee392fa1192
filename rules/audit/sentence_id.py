from collections.abc import Iterator

import polars as pl
from polars import col

from ucslint import Example, Finding, Related, Span
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule

_FIRST = {"a.psd": "( (IP (N owls) (V hunt)) (ID TALE,.1))"}
_COUNTER = r"^[A-Za-z]?\d{1,2}$"


@audit_rule(
    "audit/sentence-id",
    valid=Example("b.psd", "( (IP (N bats) (V fly)) (ID TALE,.2))", companions=_FIRST),
    invalid=Example("b.psd", "( (IP (N bats) (V fly)) (ID TALE,.1))", companions=_FIRST, at=(1, 1)),
)
def check(corpus: Corpus, options: Options) -> Iterator[Finding]:
    """No sentence id stands in two files.

    Citations and corrections refer to the id. Two files that share most of their ids are copies, or
    are each numbered from the start, and are skipped. Give one of the sentences an id of its own.
    """
    named = corpus.sentences.drop_nulls("id").with_columns(ids=pl.len().over("path"))
    shared = named.filter(col("id").is_duplicated()).unique(
        ["id", "path"], keep="first", maintain_order=True
    )
    is_first = col("id").is_first_distinct()
    is_alone = (col("words") != col("words_right")) & ~col("id").str.contains(_COUNTER)
    pairs = (
        shared.filter(~is_first, pl.len().over("id") == 2)
        .join(shared.filter(is_first), "id", maintain_order="left")
        .with_columns(both=pl.len().over("path", "path_right"))
        .filter(
            (2 * col("both") <= pl.min_horizontal("ids", "ids_right")) & (col("both") <= 20)
            | ((col("both") == 1) & is_alone)
        )
    )
    for row in pairs.iter_rows(named=True):
        first = Span.at(row["line_right"], row["column_right"], 1)
        yield Finding(
            f"the id {quote(row['id'])} is also in {row['path_right']}",
            Span.at(row["line"], row["column"], 1),
            help="give one of the two sentences another id, or remove it if it is a copy",
            related=(Related(first, "first here", row["path_right"]),),
            record=row["id"],
            path=row["path"],
            certainty=1,
        )
