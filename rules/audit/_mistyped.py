"""Asking the judge of typos about the labels of a corpus."""

from collections.abc import Sequence
from math import log10

import polars as pl
from polars import col

from ucslint.model.inventory import TOKEN_KINDS
from ucslint.model.typos import LabelUse, find_typos

from ._corpus import Corpus, Options

# Half of the odds that `--init` asks for, since a person looks at each finding.
_LEAST_ODDS = 0.3
# A mistyped label makes all around it look odd, so it should win over the other rules' findings.
_HEAD_START = 3
_SCHEMA = {
    "value": pl.Categorical,
    "rival": pl.Categorical,
    "certainty": pl.Float64,
    "kind": pl.String,
    "name": pl.String,
    "times": pl.Int64,
    "meant": pl.String,
    "meant_times": pl.Int64,
}
_COLUMN_OF_KIND = {kind: column for column, kind in TOKEN_KINDS.items()}


def mistyped(
    corpus: Corpus, corpora: Sequence[Corpus], options: Options
) -> dict[str, pl.DataFrame]:
    """By column, each label that has a typo as `value`, and its correction as `rival`.

    The other columns are the fields of the `Typo`.
    """
    typos = find_typos(
        _uses(corpus),
        declared=corpus.declared,
        elsewhere=[use for other in corpora if other is not corpus for use in _uses(other)],
        least_odds=_LEAST_ODDS * 100**options.least,
    )
    rows: dict[str, dict[str, tuple[object, ...]]] = {}
    # Of two typos in one label, the surer comes last and stays.
    for typo in sorted(typos, key=lambda typo: typo.odds):
        certainty = round(log10(typo.odds) + _HEAD_START, 6)
        for (role, label, _), right in typo.corrections.items():
            column = _COLUMN_OF_KIND[role] if corpus.is_dependency else "label"
            rows.setdefault(column, {})[label] = label, right and right[0], certainty, *typo[:5]
    return {c: pl.DataFrame([*each.values()], _SCHEMA, orient="row") for c, each in rows.items()}


def _uses(corpus: Corpus) -> list[LabelUse]:
    profiles = corpus.profiles
    if not corpus.is_dependency:
        role = pl.when("is_tag").then(pl.lit("tag")).otherwise(pl.lit("category"))
        return _counted(profiles, role, "label", None, "below")
    return [
        use
        for column, kind in TOKEN_KINDS.items()
        for use in _counted(profiles, pl.lit(kind), column, "", _witness_of(kind))
    ]


def _witness_of(kind: str) -> str:
    return "tag" if kind == "relation" else "word"


def _counted(
    profiles: pl.DataFrame, role: pl.Expr, label: str, function: str | None, witness: str
) -> list[LabelUse]:
    uses = profiles.select("n", role=role, label=label, function=pl.lit(function), witness=witness)
    counts = uses.drop_nulls("label").group_by("role", "label", "function", "witness").sum()
    # A label that only copies of other sentences have is counted once.
    return list(map(LabelUse._make, counts.with_columns(col("n").clip(1)).iter_rows()))
