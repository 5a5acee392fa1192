"""A grammar as a whole: the files that share a stem."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import polars as pl

from ucslint.model.grammars.backtransform import Alignment, Backtransform, align
from ucslint.model.grammars.entries import FIELD, Picked
from ucslint.model.grammars.lexicon import Lexicon
from ucslint.model.grammars.probs import Weights
from ucslint.model.grammars.productions import Productions
from ucslint.model.grammars.symbols import Start, Symbols
from ucslint.model.tables.selection import LINE

__all__ = ["Grammar"]


@dataclass(frozen=True, kw_only=True)
class Grammar:
    """A rule on this model is called once for each member file of its `formats`, and its findings
    stand in that file, whose format is `shown`.

    A member that is missing or damaged is None. `paths` has those that were found, by format, with
    "rules" and "fragments" standing for both of their formats.

    >>> from ucslint.testing import model_of
    >>> lexicon = {"g.lex": "owls→N 1\\nhunt→V 1"}
    >>> grammar = model_of(Grammar, "g.rules", "ROOT→N→V→01→1", companions=lexicon)
    >>> grammar.size
    (1, 2)
    >>> grammar.lexicon.words["word"].to_list()
    ['owls', 'hunt']
    """

    paths: Mapping[str, str]
    rules: Productions | None
    lexicon: Lexicon | None
    backtransform: Backtransform | None
    weights: Sequence[Weights]
    start: Start | None
    fragment_shapes: Callable[[], Sequence[int | None] | None]
    # Cached, so that the symbols are analysed once for all the member files.
    _symbols: Callable[[], Symbols | None]
    shown: str = ""

    def shown_to(self, format: str) -> "Grammar":
        return replace(self, shown=format)

    @property
    def is_whole(self) -> bool:
        return self.rules is not None and self.lexicon is not None

    @property
    def symbols(self) -> Symbols | None:
        return self._symbols()

    @cached_property
    def fragment_rules(self) -> tuple[list[int], list[str]]:
        """The line and left-hand side of the rules that start a fragment: those without `}<`."""
        assert self.rules is not None
        rules = self.rules.frame.select(LINE, pl.col("lhs").cast(pl.String))
        rules = rules.filter(pl.col("lhs").str.contains("}<", literal=True).not_())
        return rules.get_column(LINE).to_list(), rules.get_column("lhs").to_list()

    @cached_property
    def backtransform_against_rules(self) -> Alignment | None:
        if self.backtransform is None or self.rules is None or not self.rules.is_all_read:
            return None
        return align(self.backtransform.roots, self.fragment_rules[1])

    @cached_property
    def backtransform_against_fragments(self) -> Alignment | None:
        shapes = self.fragment_shapes()
        return (
            None
            if self.backtransform is None or shapes is None
            else align(self.backtransform.shapes, shapes)
        )

    def sums_other_than_one(self, tolerance: float) -> Picked:
        """The first entry of each symbol whose `total` weight is not 1, if it is in this file.

        Nothing is picked while some entry is unread, since it may be of any symbol.
        """
        parts = []
        if self.rules:
            symbol = pl.col("symbol").cast(pl.String)
            entries = self.rules.definitions.select(LINE, FIELD, symbol)
            parts.append(entries.with_columns(total=self.rules.values(), is_word=False))
        if self.lexicon:
            entries = self.lexicon.frame.select(LINE, FIELD, symbol="tag")
            parts.append(entries.with_columns(total=self.lexicon.values(), is_word=True))
        shown = self.lexicon if self.shown == "lexicon" else self.rules
        if shown is None or any(
            not each.is_all_read for each in (self.rules, self.lexicon) if each
        ):
            return Picked(self.shown, pl.DataFrame(schema={LINE: pl.UInt32}))
        sums = (
            pl.concat(parts, how="vertical_relaxed")
            .sort("is_word", LINE, FIELD)
            .group_by("symbol")
            .agg(pl.first(LINE, FIELD, "is_word"), pl.sum("total"))
        )
        total, is_here = pl.col("total"), pl.col("is_word") == (shown is self.lexicon)
        return shown.pick(
            sums.filter(is_here, total.is_not_nan(), (total - 1).abs() > tolerance + 1e-9)
        )

    @property
    def size(self) -> tuple[int, int] | None:
        """The numbers of rules and of pairs in the lexicon, if both files were read in full."""
        rules, lexicon = self.rules, self.lexicon
        if rules is None or lexicon is None or not (rules.is_all_read and lexicon.is_all_read):
            return None
        return rules.frame.height, lexicon.frame.height
