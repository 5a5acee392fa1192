"""The symbols of a grammar as a graph: which are defined, reachable and productive."""

from functools import cached_property
from typing import Literal, NamedTuple

import polars as pl

from ucslint.model.grammars.closure import closure, flags
from ucslint.model.grammars.entries import FIELD, Entries, Picked
from ucslint.model.grammars.lexicon import Lexicon
from ucslint.model.grammars.productions import Productions
from ucslint.model.tables.selection import LINE

__all__ = ["Start", "Symbols"]

_USUAL_ROOTS = ("ROOT", "TOP", "VROOT")
_MOST_CANDIDATES = 10
_SYMBOL = pl.col("symbol").to_physical()


class Start(NamedTuple):
    """The start symbol, and where it is from."""

    name: str
    origin: Literal["the configuration", "params.prm", "inferred"]


class Symbols:
    """The symbols of a rules file and, if there is one, its lexicon.

    One fault must not cause findings of other rules. So a symbol on a line that could not be read
    counts as defined, an undefined one as productive, and with either no symbol is called
    unreachable. In a file that is cut short, any symbol may have been defined in the lost part.
    """

    def __init__(self, rules: Productions, lexicon: Lexicon | None, start: Start | None) -> None:
        self._rules = rules
        self._lexicon = lexicon
        self._given_start = start
        self._is_cut = any(each.is_cut for each in (rules, lexicon) if each)
        self._tags = self._codes(
            lexicon.frame.get_column("tag") if lexicon else pl.Series(dtype=pl.String)
        )
        self._on_unread_lines = pl.concat(
            [self._codes(_tokens(each)) for each in (rules, lexicon) if each]
        )
        self._lhs = rules.definitions.select(_SYMBOL).to_series()
        self._used = rules.uses.select(_SYMBOL).to_series()
        every = pl.concat([self._tags, self._on_unread_lines, self._lhs, self._used])
        self._size = int(every.max() or 0) + 1  # type: ignore[arg-type]

    @cached_property
    def start(self) -> Start | None:
        """As given; or ROOT, TOP or VROOT; or the unused symbol that reaches most."""
        if self._given_start is not None or self._lhs.is_empty():
            return self._given_start
        unused = self._first(self._rules.definitions, ~self._is_used)
        names = unused.get_column("symbol").cast(pl.String)
        usual = [name for name in _USUAL_ROOTS if self._has(name, self._is_lhs)]
        if usual:
            return Start(next((name for name in usual if name in names), usual[0]), "inferred")
        candidates = names.head(_MOST_CANDIDATES).to_list()
        if len(candidates) != 1 or self._has("S", self._is_lhs):
            recursive = "S" if self._has("S", self._is_lhs) else self._rules.frame.item(0, "lhs")
            candidates = list(dict.fromkeys([*candidates, recursive]))
            candidates.sort(key=lambda name: -self._reached_from(name).sum())
        return Start(candidates[0], "inferred")

    @property
    def start_is_missing(self) -> bool:
        if self.start is None or self._rules.is_cut:
            return False
        return not self._has(self.start.name, self._is_defined)

    def names(self) -> list[str]:
        """Some thousands of the left-hand sides and tags, to suggest a spelling from."""
        tags = (
            self._lexicon.frame.get_column("tag") if self._lexicon else pl.Series(dtype=pl.String)
        )
        lhs = self._rules.frame.get_column("lhs").unique(maintain_order=True).cast(pl.String)
        return [*lhs.head(1000), *tags.unique(maintain_order=True).head(1000)]

    def start_on_the_right(self) -> Picked:
        name = self.start.name if self.start and not self.start_is_missing else None
        if self.start and self.start.origin == "inferred" and not self._rules.is_all_read:
            name = name if name in _USUAL_ROOTS else None  # the true one may be on an unread line
        uses = self._rules.uses
        return self._rules.pick(
            uses.filter(pl.col("symbol") == name)
            if name and self._has(name, self._is_used)
            else uses.clear()
        )

    def wide_start(self) -> Picked:
        """The first rule of a known start symbol, if that gives it a `fan_out` above 1."""
        start = self.start
        name = (
            start.name
            if start and (start.origin != "inferred" or start.name in _USUAL_ROOTS)
            else ""
        )
        rules = self._consistent_wide_mentions.filter(
            pl.col(FIELD) == 0, pl.col("symbol").cast(pl.String) == name
        )
        return self._rules.pick(rules.sort(LINE).head(1))

    def undefined(self) -> Picked:
        """The first use of each symbol without a rule or a tag, with the number of its `uses`."""
        uses = self._rules.uses
        uses = (
            uses.clear()
            if self._lexicon is None or self._is_cut
            else uses.filter(~self._is_defined.gather(self._used))
        )
        for before, after in self._rules.lost_labels() if uses.height else ():
            uses = uses.filter(
                ~pl.col("symbol").cast(pl.String).is_between(pl.lit(before), pl.lit(after), "none")
            )
        uses = uses.with_columns(uses=pl.len().over("symbol")).sort(LINE, FIELD)
        return self._rules.pick(uses.unique("symbol", keep="first"))

    def unreachable(self) -> Picked:
        """The first rule of each unreachable symbol, except those below another such symbol."""
        if (
            self.start is None
            or self.start_is_missing
            or not self._rules.is_all_read
            or self._rules.is_cut
            or self.undefined()
        ):
            return self._rules.pick(self._rules.definitions.clear())
        lost = self._is_lhs & ~self._reached_from(self.start.name)
        if lost.any():
            tops = lost & ~self._is_used
            lost = tops | (lost & ~closure(self._downwards, tops))
        return self._rules.pick(self._first(self._rules.definitions, lost))

    def unproductive(self) -> Picked:
        """The first rule of each symbol that derives no words, unless only another is to blame."""
        unproductive = flags(self._size)
        if self._lexicon is not None and self._rules.is_all_read and not self._is_cut:
            given = flags(self._size, self._tags, self._on_unread_lines) | ~self._is_lhs
            clauses, size = self._upwards()
            unproductive = ~closure(clauses, given.extend_constant(False, size - self._size)).head(
                self._size
            )
        for _ in range(_MOST_CANDIDATES if unproductive.any() else 0):
            parents = self._downwards.get_column("a")
            unproductive &= flags(self._size, self._used.filter(unproductive.gather(parents)))
        return self._rules.pick(self._first(self._rules.definitions, unproductive))

    def wide_tags(self) -> Picked:
        """The lexicon's tags that the rules define with a `fan_out` above 1."""
        assert self._lexicon is not None
        wide = self._consistent_wide_mentions.filter(pl.col(FIELD) == 0).unique("symbol")
        wide = wide.select("fan_out", tag=pl.col("symbol").cast(pl.String))
        pairs = self._lexicon.frame
        return self._lexicon.pick(
            pairs.filter(flags(self._size, self._codes(wide["tag"])).gather(self._tags)).join(
                wide, on="tag"
            )
        )

    def widened_tags(self) -> Picked:
        """The uses that give a `fan_out` above 1 to a symbol that is only a tag."""
        wide = self._consistent_wide_mentions
        only_tag = flags(self._size, self._tags) & ~self._is_lhs
        return self._rules.pick(wide.filter(only_tag.gather(wide.select(_SYMBOL).to_series())))

    @cached_property
    def _consistent_wide_mentions(self) -> pl.DataFrame:
        mentions = self._rules.wide_mentions
        return mentions.filter(
            pl.col("fan_out").min().over("symbol") == pl.col("fan_out").max().over("symbol")
        )

    @cached_property
    def _is_lhs(self) -> pl.Series:
        return flags(self._size, self._lhs)

    @cached_property
    def _is_used(self) -> pl.Series:
        return flags(self._size, self._used)

    @cached_property
    def _is_defined(self) -> pl.Series:
        return self._is_lhs | flags(self._size, self._tags, self._on_unread_lines)

    @cached_property
    def _downwards(self) -> pl.DataFrame:
        parent = pl.col("lhs").to_physical()
        return self._rules.uses.select(head=_SYMBOL, a=parent, b=parent)

    def _upwards(self) -> tuple[pl.DataFrame, int]:
        """A clause for each rule, and the number of symbols once long rules are split in pairs."""
        frame, size = self._rules.frame, self._size
        codes = [pl.col(name).to_physical() for name in ("lhs", "first", "second")]
        pairs = frame.select(head=codes[0], a=codes[1], b=codes[2].fill_null(codes[1]))
        if "rest" not in frame.columns:
            return pairs, size
        is_long, chains = frame.get_column("rest").is_not_null(), []
        for head, a, b, rest in (
            frame.filter(is_long).select(*codes, pl.col("rest").to_physical()).iter_rows()
        ):
            for symbol in rest:
                chains.append((size, a, b))
                a, b, size = size, symbol, size + 1
            chains.append((head, a, b))
        return pl.concat(
            [pairs.filter(~is_long), pl.DataFrame(chains, pairs.schema, orient="row")]
        ), size

    def _reached_from(self, name: str) -> pl.Series:
        return closure(self._downwards, flags(self._size, self._codes(pl.Series([name]))))

    def _has(self, name: str, marked: pl.Series) -> bool:
        code = self._codes(pl.Series([name])).item()
        return bool(code < self._size and marked[code])

    def _codes(self, names: pl.Series) -> pl.Series:
        return names.cast(self._rules.symbol).to_physical().alias("symbol")

    def _first(self, mentions: pl.DataFrame, marked: pl.Series) -> pl.DataFrame:
        chosen = mentions.filter(marked.gather(mentions.select(_SYMBOL).to_series()))
        return chosen.unique("symbol", keep="first", maintain_order=True)


def _tokens(entries: Entries) -> pl.Series:
    """All that could be a symbol on the unread lines. A comma may be in one, or separate two.

    Where two lines were joined, a symbol follows a weight.
    """
    texts = entries.unread.get_column("text")
    texts = pl.concat([texts, texts.str.replace_all(r"\t[0-9./]+(e[-+][0-9]+)?", "\t")])
    tokens = (texts.str.extract_all(pattern).explode() for pattern in (r"[^\t ]+", r"[^\t ,;]+"))
    return pl.concat(tokens).drop_nulls()
