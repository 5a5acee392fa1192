"""The single features in a column of FEATS."""

from collections import Counter
from collections.abc import Callable

import polars as pl
from polars import col

from ucslint import Suggestion
from ucslint.model.dependencies.dependency import DependencySentence, attributes_of
from ucslint.wording import quote, visible

from ._corpus import Corpus

# Each feature costs a question of its own, so only the most used are judged.
_MOST_FEATURES = 30


class Features:
    """`names` are those of the features that are written `Name=Value`, the most used first."""

    def __init__(self, corpus: Corpus) -> None:
        columns = "word", "tag", "features"
        parts = (part.group_by(columns).len("times") for part in corpus.parts(*columns))
        self._words = pl.concat(parts).group_by(columns).sum()
        self._fields = self._words["features"].unique()
        counts: Counter[str] = Counter()
        for field, times in self._words.group_by("features").agg(col("times").sum()).iter_rows():
            counts.update({name: times for name, value in attributes_of(field).items() if value})
        self.names = sorted(counts, key=lambda name: (-counts[name], name))[:_MOST_FEATURES]

    def value(self, name: str) -> pl.Expr:
        """Each token's value of a feature, which is empty if it has none."""
        return self._mapped(lambda field: attributes_of(field).get(name, ""))

    def single_value(self, name: str) -> pl.Expr:
        """Like `value`, but null for a token with none or with several, as in `Case=Acc,Nom`."""

        def single(field: str) -> str | None:
            value = attributes_of(field).get(name)
            return value if value and "," not in value else None

        return self._mapped(single)

    def without(self, name: str) -> pl.Expr:
        """Each token's other features."""
        return self._mapped(lambda field: _with_value(field, name, ""))

    def tags_with(self, name: str) -> list[str]:
        """The tags that ever have a feature."""
        return self._words.filter(self.value(name) != "")["tag"].unique().drop_nulls().to_list()

    def by_word(self, name: str, words: pl.Series) -> Counter[tuple[str, str, str]]:
        """How often each of some words has each tag and each value of a feature."""
        rows = self._words.filter(col("word").is_in(words.implode()))
        counts = rows.group_by("word", "tag", value=self.value(name)).agg(col("times").sum())
        return Counter({row[:3]: row[3] for row in counts.iter_rows()})

    def _mapped(self, function: Callable[[str], str | None]) -> pl.Expr:
        results = pl.Series(list(map(function, self._fields)), dtype=pl.Categorical)
        return col("features").to_physical().replace_strict(self._fields.to_physical(), results)


def shown(name: str, value: str) -> str:
    return quote(f"{name}={value}") if value else f"no {visible(name)}"


def suggestion(
    sentence: DependencySentence, token: int, name: str, value: str
) -> Suggestion | None:
    """Give a token's feature another value. An empty one removes the feature."""
    assert sentence.features is not None
    return sentence.suggest(token, "features", _with_value(sentence.features[token], name, value))


def _with_value(field: str, name: str, value: str) -> str:
    """The other features keep their order, and a new one goes where the alphabet puts it."""
    items = [] if field in ("", "_") else field.split("|")
    names = [each.partition("=")[0] for each in items]
    if name in names:
        at = names.index(name)
        del items[at]
    else:
        at = sum(each.lower() < name.lower() for each in names)
    return "|".join([*items[:at], *([f"{name}={value}"] if value else []), *items[at:]])
