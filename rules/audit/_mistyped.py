"""Finding the mistyped labels of a corpus, with the same code as `--init`."""

from collections.abc import Iterator, Mapping
from math import log10

import polars as pl
from polars import col

from ucslint.model.labels.inventory import TOKEN_KINDS
from ucslint.model.labels.name_counts import counts_by_kind
from ucslint.model.labels.typos import LabelUse, Typo, find_typos
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._findings import times

# Half of the odds that `--init` asks for, since a person looks at each finding.
_LEAST_ODDS = 0.3
# Added to the certainty. A mistyped label makes its neighbours look odd too, so its finding should
# win over those of the other rules.
_CERTAINTY_BONUS = 3
_SCHEMA = {
    "role": pl.String,
    "value": pl.Categorical,
    "usual": pl.Categorical,
    "certainty": pl.Float64,
    "claim": pl.String,
}


def mistyped(corpus: Corpus, options: Options) -> pl.DataFrame:
    """The nodes whose label has a typo, as `findings` takes them, each with a `claim` in words."""
    counts = _counts(corpus)
    typos = find_typos(
        _uses(corpus, counts),
        declared=corpus.declared,
        elsewhere=[use for other in corpus.others for use in _uses(other, _counts(other))],
        least_odds=_LEAST_ODDS * 100**options.least,
    )
    if not typos:
        return pl.DataFrame()
    totals = counts.group_by("role", "value").agg(col("found").sum(), example=col("example").min())
    found = counts_by_kind(
        LabelUse(role, label, "" if corpus.is_dependency else None, None, count)
        for role, label, count, _ in totals.iter_rows()
    )
    rows = {}
    # Of two typos in one label, the more certain one comes last and overwrites the other.
    for typo in sorted(typos, key=lambda typo: typo.odds):
        certainty = round(log10(typo.odds) + _CERTAINTY_BONUS, 6)
        claim = _claim(typo, found[typo.kind].closed.times)
        for (role, label, _), right in typo.corrections.items():
            rows[role, label] = role, label, right and right[0], certainty, claim
    labels = pl.DataFrame(list(rows.values()), _SCHEMA, orient="row")
    values = labels["value"].implode()
    nodes = pl.concat(
        each.filter("is_judged", col("value").is_in(values)) for each in _labels(corpus)
    )
    alike = counts.select("role", "use", "example", usual="value")
    any_use = totals.select("role", usual="value", any_example="example")
    return (
        nodes.join(labels, ["role", "value"])
        .join(alike, ["role", "use", "usual"], "left")
        .join(any_use, ["role", "usual"], "left")
        .with_columns(example=pl.coalesce("example", "any_example"), evidence=pl.lit(""))
    )


def _labels(corpus: Corpus) -> Iterator[pl.DataFrame]:
    """Each label as `value`, with its `role` and a number for its `use`.

    That is the `context` of a `LabelUse`: a tag's word, the category of a phrase's first child, or
    the tag of a relation's token.
    """
    marks = "place", "is_counted", "is_judged"
    if corpus.is_dependency:
        for part in corpus.parts("word", *TOKEN_KINDS):
            for column, kind in TOKEN_KINDS.items():
                use = col("tag" if kind == "relation" else "word").to_physical()
                yield part.select(*marks, role=pl.lit(kind), value=column, use=use).drop_nulls(
                    "value"
                )
    else:
        role = pl.when("is_tag").then(pl.lit("tag")).otherwise(pl.lit("category"))
        use = pl.when("is_tag").then("word").otherwise(col("category").shift(-1)).to_physical()
        for part in corpus.parts("is_tag", "label", "word", "category"):
            yield part.select(*marks, role=role, value="label", use=use)


def _counts(corpus: Corpus) -> pl.DataFrame:
    """`count` leaves out the copies of sentences, and `found` does not."""
    names = "role", "value", "use"
    judged = col("is_judged").any()
    parts = (
        part.group_by(names).agg(
            judged, count=col("is_counted").sum(), found=pl.len(), example=col("place").min()
        )
        for part in _labels(corpus)
    )
    both = pl.concat(parts).group_by(names)
    return both.agg(judged, col("count", "found").sum(), col("example").min())


def _uses(corpus: Corpus, counts: pl.DataFrame) -> list[LabelUse]:
    function = pl.lit("" if corpus.is_dependency else None)
    # A label that occurs only in a second analysis of a sentence still counts once.
    uses = counts.filter("is_judged").select("role", "value", function, "use", col("count").clip(1))
    return list(map(LabelUse._make, uses.iter_rows()))


def _claim(typo: Typo, found: Mapping[str, int]) -> str:
    claim = (
        f"the {typo.kind} {quote(typo.name)} occurs only {times(found.get(typo.name, typo.times))}"
    )
    if typo.meant_times:
        return f"{claim}, but {quote(typo.meant)} {times(found.get(typo.meant, typo.meant_times))}"
    return claim if typo.meant else f"{claim}, and is like no other"
