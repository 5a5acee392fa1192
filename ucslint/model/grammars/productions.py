"""The rules file of a PLCFRS or a PCFG."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import polars as pl

from ucslint.model.grammars.entries import FIELD, TWIN_FIELD, Entries, Picked
from ucslint.model.tables.selection import LINE, TWIN

__all__ = ["Productions"]

FunctionFault = Literal["characters", "empty component", "unary", "binary"]

_SUFFIX = r"_([0-9]+)(?:@[0-9-]+)?$"
_MOST_LOST = 10
_HASH_MULTIPLIER = 0x9E3779B97F4A7C15


class _Function(NamedTuple):
    """A yield function in a unary or binary rule, and the fan-out that it gives each symbol."""

    function: str
    binary: bool
    fault: FunctionFault | None
    lhs: int
    first: int
    second: int


def _analyse(function: str, binary: bool) -> _Function:
    fault: FunctionFault | None = None
    if not re.fullmatch("[01,]+", function):
        fault = "characters"
    elif "" in function.split(","):
        fault = "empty component"
    elif not binary and "1" in function:
        fault = "unary"
    elif binary and not ("0" in function and "1" in function):
        fault = "binary"
    return _Function(
        function, binary, fault, function.count(",") + 1, function.count("0"), function.count("1")
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Productions(Entries):
    """`frame` has the symbols `lhs`, `first` and `second` (null in a unary rule), and `weight`.

    A PLCFRS has the yield `function`. A PCFG has any further symbols in the list `rest`, and
    `spaced`, which says that the fields are not separated by single TABs. Symbols are categoricals
    of the type `symbol`, whose integer codes number the nodes of the grammar's graph.
    """

    symbol: pl.Categorical
    opening: str

    @property
    def lhs_field(self) -> int:
        return 0 if self.format == "plcfrs" else 1

    def where(self, condition: pl.Expr, field: int | None = None) -> Picked:
        """The rules for which a condition holds, at a field or as a whole."""
        return self.pick(self.frame.filter(condition), field)

    def first_rule(self) -> Picked:
        """The first field of line 1, if that line is a rule. Its text is `opening`."""
        return self.pick(self.frame.head(1).filter(pl.col(LINE) == 1), 0)

    def functions(self, fault: FunctionFault) -> Picked:
        """The yield functions with a fault."""
        return self._with_function(self._functions.filter(pl.col("fault") == fault))

    def lost_labels(self) -> list[tuple[str, str]]:
        """For some rules that lack a symbol, the left-hand sides above and below.

        Programs sort the rules, so a left-hand side that was lost lies between these.
        """
        if self.format != "plcfrs":
            return []
        lines = self.functions("unary").frame.get_column(LINE).head(_MOST_LOST)
        lhs = pl.col("lhs").cast(pl.String)
        around = self.frame.select(LINE, above=lhs.shift(1), below=lhs.shift(-1)).drop_nulls()
        return around.filter(pl.col(LINE).is_in(lines.implode())).drop(LINE).rows()

    def functions_longer_than(self, digits: int) -> Picked:
        return self._with_function(
            self._functions.filter(pl.col("first") + pl.col("second") > digits)
        )

    @property
    def is_all_read(self) -> bool:
        """Whether each line is a rule whose symbols can be trusted."""
        faulty = self.format == "plcfrs" and self._functions.get_column("fault").is_not_null().any()
        return super().is_all_read and not faulty

    def repeats(self) -> Picked:
        """Each rule that an earlier line has too, whatever its weight."""
        names = ["lhs", "first", "second", "function" if self.format == "plcfrs" else "rest"]
        key = pl.lit(0, pl.UInt64)
        for name in names[:3]:
            key = (key + pl.col(name).to_physical().fill_null(2**32 - 1)) * pl.lit(
                _HASH_MULTIPLIER, pl.UInt64
            )
        keys = self.frame.select(key).to_series()
        if keys.n_unique() == len(keys):
            return self.pick(self.frame.clear())
        rules = self.frame.filter(keys.is_duplicated()).with_columns(
            pl.min(LINE).over(names).alias(TWIN)
        )
        return self.pick(rules.filter(pl.col(LINE) != pl.col(TWIN)))

    @cached_property
    def definitions(self) -> pl.DataFrame:
        """The line, field and `symbol` of each left-hand side."""
        return self.frame.select(LINE, pl.lit(self.lhs_field, pl.Int32).alias(FIELD), symbol="lhs")

    @cached_property
    def uses(self) -> pl.DataFrame:
        """The line, field and `symbol` of each right-hand symbol, with the `lhs` of its rule."""

        def part(frame: pl.DataFrame, name: str, offset: pl.Expr) -> pl.DataFrame:
            return frame.select(
                LINE, (offset + self.lhs_field).cast(pl.Int32).alias(FIELD), "lhs", symbol=name
            )

        parts = [
            part(self.frame, "first", pl.lit(1)),
            part(self.frame, "second", pl.lit(2)).drop_nulls("symbol"),
        ]
        if self.format == "pcfg":
            rest = self.frame.select(LINE, "lhs", "rest").drop_nulls("rest").explode("rest")
            parts.append(part(rest, "rest", pl.int_range(pl.len()).over(LINE) + 3))
        return pl.concat(parts)

    def mentions_of(self, name: str) -> Picked:
        is_it = pl.col("symbol") == name
        return self.pick(
            pl.concat([self.definitions.filter(is_it), self.uses.filter(is_it).drop("lhs")])
        )

    @cached_property
    def wide_mentions(self) -> pl.DataFrame:
        """Each mention, with its `fan_out`, of the symbols that have a fan-out above 1 anywhere."""
        none = self.definitions.clear().with_columns(fan_out=pl.lit(1, pl.Int64))
        if self.format != "plcfrs":
            return none
        sound = self._functions.filter(pl.col("fault").is_null())
        if not sound.select((pl.max_horizontal("lhs", "first", "second") > 1).any()).item():
            return none
        shapes = self._shapes.to_series()
        mentions = []
        for field, name in enumerate(("lhs", "first", "second")):
            fan_outs = pl.repeat(0, self._shape_count, dtype=pl.Int32, eager=True)
            fan_outs = fan_outs.scatter(sound.get_column("shape"), sound.get_column(name))
            mentions.append(
                self.frame.select(
                    LINE,
                    pl.lit(field, pl.Int32).alias(FIELD),
                    symbol=name,
                    fan_out=fan_outs.gather(shapes),
                )
            )
        code = pl.col("symbol").to_physical()
        wide = (
            pl.concat([each.filter(pl.col("fan_out") > 1).select(code) for each in mentions])
            .to_series()
            .unique()
        )
        return pl.concat(
            [each.filter(code.is_in(wide.implode()), pl.col("fan_out") > 0) for each in mentions]
        )

    def fan_out_conflicts(self) -> Picked:
        """The mentions that give a symbol another `fan_out` than its `usual` one, one a line.

        The majority is right. In a tie the suffix decides, then a left-hand side, then the order.
        """
        fan_out = pl.col("fan_out")
        mentions = self.wide_mentions.filter(
            fan_out.min().over("symbol") != fan_out.max().over("symbol")
        )
        suffix = (
            pl.col("symbol")
            .cast(pl.String)
            .str.extract(_SUFFIX)
            .cast(pl.Int64, strict=False)
            .fill_null(1)
        )
        sides = (
            mentions.sort(LINE, FIELD)
            .group_by("symbol", "fan_out")
            .agg(
                pl.first(LINE).alias(TWIN),
                pl.first(FIELD).alias(TWIN_FIELD),
                votes=pl.len(),
                defined=(pl.col(FIELD) == 0).any(),
            )
        )
        sides = sides.sort(
            ["votes", suffix == fan_out, "defined", TWIN, TWIN_FIELD],
            descending=[True, True, True, False, False],
        )
        usual = sides.unique("symbol", keep="first").select(
            "symbol", TWIN, TWIN_FIELD, "votes", usual="fan_out"
        )
        odd = mentions.join(usual, on="symbol").filter(fan_out != pl.col("usual"))
        return self.pick(odd.sort(LINE, FIELD).unique(LINE, keep="first"))

    def _misshapen(self) -> list[pl.DataFrame]:
        if self.format != "plcfrs":
            return super()._misshapen()
        faulty = self._with_function(self._functions.drop_nulls("fault"))
        return [*super()._misshapen(), faulty.frame]

    def _weight_field(self) -> int:
        return -1 if self.format == "plcfrs" else 0

    @cached_property
    def _shapes(self) -> pl.DataFrame:
        """For each rule, a small number that stands for its function and whether it is binary."""
        return self.frame.select(
            shape=pl.col("function").to_physical() * 2 + pl.col("second").is_not_null()
        )

    @property
    def _shape_count(self) -> int:
        return int(self._shapes.select(pl.max("shape")).item()) + 1

    @cached_property
    def _functions(self) -> pl.DataFrame:
        """Each distinct yield function is analysed once."""
        firsts = self._shapes.to_series().arg_unique()
        examples = self.frame[firsts].select(
            pl.col("function").cast(pl.String), pl.col("second").is_not_null()
        )
        schema = {
            "function": pl.String,
            "binary": pl.Boolean,
            "fault": pl.String,
            "lhs": pl.Int32,
            "first": pl.Int32,
            "second": pl.Int32,
        }
        analyses = pl.DataFrame(
            [_analyse(*row) for row in examples.iter_rows()], schema, orient="row"
        )
        return analyses.hstack(self._shapes[firsts])

    def _with_function(self, functions: pl.DataFrame) -> Picked:
        if functions.is_empty():
            return self.pick(self.frame.clear())
        has_one = self._shapes.to_series().is_in(functions.get_column("shape").implode())
        return self.pick(self.frame.filter(has_one), -2)
