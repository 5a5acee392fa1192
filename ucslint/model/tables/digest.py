"""A summary of a few bytes for each row, enough to tell whether a whole table is in order.

A digest only says where to look. Anything that it finds is confirmed on the real values, by
reading the table again, so a clean table is read once and a hash collision does no harm.
"""

import polars as pl

from ucslint.model.tables.header import Header
from ucslint.model.tables.rows import Rows, text, value

_HASH_MULTIPLIER = 0x9E3779B97F4A7C15
_COMPACT_AFTER = 1 << 21

KEYS = (("id",), ("l1", "l2"))
DEPENDENTS = (("N", None), ("f1", "l1"), ("f2", "l2"))


def key_of(header: Header, names: tuple[str, ...]) -> pl.Expr:
    """One number that is equal wherever all these variables are."""
    if not names:
        return pl.lit(0, pl.UInt64)
    parts = [comparable(header, name) for name in names]
    if len(names) == 1 and header.by_name[names[0]].type == "INT":
        return parts[0]
    key = parts[0].hash()
    for part in parts[1:]:
        key = key * pl.lit(_HASH_MULTIPLIER, pl.UInt64) + part.hash()
    return key


def comparable(header: Header, name: str) -> pl.Expr:
    return value(name) if header.by_name[name].is_numeric else text(name)


class Digest:
    """Ids and pair hashes, the distinct marginals of each lexeme, and scores with their ranks."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._keys: dict[tuple[str, ...], list[pl.Series]] = {k: [] for k in KEYS if header.has(*k)}
        self._dependents: dict[tuple[str, str | None], list[pl.DataFrame]] = {
            (name, within): [] for name, within in DEPENDENTS if header.has(name, within or name)
        }
        ranked = (v.key for v in header.prefixed("r") if header.has(f"am.{v.key}"))
        self._rankings: dict[str, list[pl.DataFrame]] = {key: [] for key in ranked}

    def add(self, rows: Rows) -> None:
        header, frame = self._header, rows.frame
        for names, parts in self._keys.items():
            parts.append(_narrowed(frame.select(key_of(header, names)).to_series()))
        for (name, within), pairs in self._dependents.items():
            key = key_of(header, (within,) if within else ())
            if within is None and len(set(bounds := rows.bounds(name))) == 1:
                pairs.append(pl.select(key=key, value=pl.lit(bounds[0], pl.Int64)))
            else:
                pairs.append(_distinct(frame.select(key=key, value=value(name)).drop_nulls()))
            if sum(each.height for each in pairs[1:]) > max(pairs[0].height, _COMPACT_AFTER):
                pairs[:] = [_distinct(pl.concat(pairs))]
        for key_name, ranks in self._rankings.items():
            scored = frame.select(score=value(f"am.{key_name}"), rank=value(f"r.{key_name}"))
            ranks.append(scored.with_columns(_narrowed(scored.get_column("rank"))))

    def repeated_keys(self, names: tuple[str, ...]) -> pl.Series | None:
        """The keys that occur twice, or None if these variables were not digested."""
        if not (parts := self._keys.pop(names, None)):
            return None
        keys = pl.concat([part.to_frame() for part in parts], how="vertical_relaxed").to_series()
        del parts
        return _repeated(keys.drop_nulls())

    def keys_with_two_values(self, name: str, within: str | None) -> pl.Series | None:
        """The keys that occur with two different values, or None if they were not digested."""
        if not (pairs := self._dependents.pop((name, within), None)):
            return None
        return _repeated(_distinct(pl.concat(pairs)).get_column("key"))

    def scores_and_ranks(self, key: str) -> pl.DataFrame | None:
        parts = self._rankings.pop(key, None)
        return pl.concat(parts, how="vertical_relaxed").drop_nulls() if parts else None


def _distinct(pairs: pl.DataFrame) -> pl.DataFrame:
    """The distinct pairs, compared by `key + value`.

    One column is far quicker to compare than two, and two values of one key never have the same
    sum.
    """
    merged = pl.col("key") + pl.col("value").reinterpret(signed=False)
    return pairs[pairs.select(merged.arg_unique()).to_series()]


def _repeated(keys: pl.Series) -> pl.Series:
    if not keys.is_sorted():
        keys = keys.sort()
    later = keys.slice(1)
    return later.filter(later == keys.head(-1)).unique()


def _narrowed(numbers: pl.Series) -> pl.Series:
    if numbers.dtype != pl.Int64:
        return numbers
    narrow = numbers.cast(pl.Int32, strict=False)
    return narrow if narrow.null_count() == numbers.null_count() else numbers
