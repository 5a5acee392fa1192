from collections.abc import Iterator

import polars as pl
from polars import col

from ucslint.model.sentence import Deferred
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Facts, located, times, with_usual
from ._spelling import misspellings

# These findings are right more often than the other rules', and explain theirs.
_HEAD_START = 2
_USE_OF_NODE = ("below", "parent", "left", "right")
_USE_OF_TOKEN = ("word", "head_tag", "head_follows")
_USUAL = "(S (NP-SBJ (NNS owls{})) (VP (VBP hunt)))"
_SCHEMA = {
    "value": pl.Categorical,
    "rival": pl.Categorical,
    "certainty": pl.Float64,
    "own": pl.Int64,
    "rivals": pl.Int64,
}


@audit_rule(
    "audit/rare-label",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP-SJB (NNS bats)) (VP (VBP hunt)))", at=4),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """No label is a rare variant of a common one.

    A tag, category, function or relation that occurs a few times and is one keystroke from a common
    one is a typing error, and so is often one with a part too many or too few. In a large corpus a
    part that is like no other is listed too. Correct the label; `--init` then keeps new ones out.
    """
    for corpus in corpora:
        for name in ("tag", "fine_tag", "relation") if corpus.is_dependency else ("label",):
            use = _USE_OF_TOKEN if corpus.is_dependency else _USE_OF_NODE
            found = _rare(corpus, name, use).filter(col("certainty") >= options.least)
            found = with_usual(found, corpus.profiles, name, [use[:1], use[1:]])
            yield from located(corpus, found.with_columns(col("certainty") + _HEAD_START), _wording)


def _rare(corpus: Corpus, name: str, use: tuple[str, ...]) -> pl.DataFrame:
    """Each profile with a rare label, and the rival that best fits its word and its place."""
    profiles = corpus.profiles.with_columns(value=col(name))
    counts = dict(profiles.group_by(name).agg(col("n").sum()).drop_nulls().rows())
    rows = [
        (*each, max(counts[each.label], 1), counts.get(each.meant)) for each in misspellings(counts)
    ]
    rare = profiles.join(pl.DataFrame(rows, _SCHEMA, orient="row"), "value")
    for columns, sign in ((use[:1], "same_word"), (use[1:], "same_place")):
        alike = profiles.join(rare, columns, "semi").select(*columns, rival=name).unique()
        rare = rare.join(alike.with_columns(pl.lit(1).alias(sign)), [*columns, "rival"], "left")
    # A label that is never put to its rival's use may well be one in its own right.
    fit = pl.sum_horizontal("same_word", "same_place")
    doubt = pl.when(col("rival").is_not_null()).then(0.6 * (2 - fit.mean().over("value", "rival")))
    rare = rare.with_columns(certainty=(col("certainty") - doubt.fill_null(0)).round(6))
    best_first = rare.sort(
        col("certainty") + 2 * fit, col("rival").cast(pl.String), descending=True
    )
    return best_first.unique("key", keep="first", maintain_order=True)


def _wording(facts: Facts) -> tuple[str, str]:
    message = f"{quote(facts['value'])} occurs {times(facts['own'])}"
    if facts["rival"] is None:
        return f"{message}, and is like no other label", "correct it, if the scheme lacks it"
    meant = quote(facts["rival"])
    return f"{message}; {meant} {times(facts['rivals'])}", f"did you mean {meant}?"
