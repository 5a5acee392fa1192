"""What a rules file and a lexicon have in common: a frame of weighted entries, and its findings."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import polars as pl

from ucslint.findings.finding import Batch, Finding, Fix, Related, Span
from ucslint.model import limits
from ucslint.model.file import Text
from ucslint.model.respelling import respelling
from ucslint.model.tables.selection import LINE, TWIN, line_numbers

__all__ = ["Entries", "Field", "Picked"]

FIELD = "#field"
TWIN_FIELD = "#twin field"

WeightFault = Literal[
    "unreadable", "padded", "negative", "non-finite", "over zero", "zero", "fraction"
]

_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_HEXADECIMAL = r"0[xX](?:[0-9a-fA-F]+\.?[0-9a-fA-F]*|\.[0-9a-fA-F]+)(?:[pP][-+]?[0-9]+)?"
_NUMBER = re.compile(rf"[-+]?(?:{_HEXADECIMAL}|{_DECIMAL}|(?i:nan|inf|infinity))")
_FIELDS = {
    "plcfrs": re.compile(r"(?:^|(?<=\t))[^\t]*"),
    "pcfg": re.compile(r"[^\t ]+"),
    "lexicon": re.compile(r"^[^\t]*|[^\t ]+"),
}


def weight_fault(weight: str) -> WeightFault | None:
    """Say what is wrong with a weight, or unusual about it."""
    if weight.endswith(" ") and weight_fault(weight.rstrip(" ")) in (None, "fraction"):
        return "padded"
    parts = weight.lstrip(" ").split("/")
    if len(parts) > 2 or not all(len(p) <= limits.DIGITS and _NUMBER.fullmatch(p) for p in parts):
        return "unreadable"
    try:
        numbers = [_number(part) for part in parts]
    except OverflowError:
        return "non-finite"
    if not all(map(math.isfinite, numbers)):
        return "non-finite"
    if min(numbers) < 0:
        return "negative"
    if numbers[1:] == [0]:
        return "over zero"
    if numbers[0] == 0:
        return "zero"
    return "fraction" if numbers[1:] not in ([], [1]) else None


def _number(text: str) -> float:
    return float.fromhex(text) if "x" in text.lower() else float(text)


def _value_of(weight: str) -> float:
    """NaN for a weight that has a finding of its own."""
    if weight_fault(weight) not in (None, "fraction", "zero"):
        return math.nan
    numerator, _, denominator = weight.partition("/")
    return _number(numerator) / _number(denominator or "1")


class Field(NamedTuple):
    """The `text` of a finding's field, all `fields` of its line, and the selection's `facts`."""

    text: str
    fields: list[str]
    facts: Mapping[str, Any]


@dataclass(frozen=True)
class Picked:
    """Some fields of a file, in the order of their lines.

    Without a field, the whole line is meant.
    """

    format: str
    frame: pl.DataFrame

    def __len__(self) -> int:
        return self.frame.height

    def report(
        self,
        message: Callable[[Field], str],
        *,
        help: str | Callable[[Field], str] = "",
        twin: str = "first listed here",
        group: str | None = None,
        fix: Fix | None = None,
        size: Callable[[Field], int] | None = None,
        suggest: Callable[[Field], str | None] | None = None,
    ) -> Batch:
        """Make a finding of each field. A repetition also points at the original, labelled `twin`.

        `suggest` gives the text that a field should have, or None.
        """
        frame, splitter = self.frame, _FIELDS[self.format]
        lines = line_numbers(frame)
        twins = line_numbers(frame, TWIN) if TWIN in frame.columns else None

        def locate(line: int, text: str, index: int | None) -> tuple[Span, str, list[str]]:
            matches = list(splitter.finditer(text))
            known = index is not None and -len(matches) <= index < len(matches)
            start, end = matches[index or 0].span() if known else (0, len(text))
            return Span.at(line, start + 1, end - start), text[start:end], [m[0] for m in matches]

        def describe(index: int, texts: Mapping[int, str]) -> Finding:
            facts = frame.row(index, named=True)
            span, text, fields = locate(lines[index], texts[lines[index]], facts.get(FIELD))
            field = Field(text, fields, facts)
            others = [] if twins is None else [twins[index]]
            related = (Related(locate(n, texts[n], facts.get(TWIN_FIELD))[0], twin) for n in others)
            return Finding(
                message(field),
                span,
                help=help if isinstance(help, str) else help(field),
                related=tuple(related),
                size=size(field) if size else None,
                suggestion=respelling(span, suggest(field)) if suggest else None,
            )

        return Batch(lines, describe, twins=twins, group=group, fix=fix)


@dataclass(frozen=True, kw_only=True, eq=False)
class Entries(ABC):
    """The rules of a rules file, or the pairs of tag and weight in a lexicon, in `frame`.

    `unread` has the number and text of each other line, with its `kind`. `stored` is None for a
    damaged file.
    """

    format: str
    frame: pl.DataFrame
    unread: pl.DataFrame
    stored: Text | None

    def pick(self, frame: pl.DataFrame, field: pl.Expr | int | None = None) -> Picked:
        if field is not None:
            frame = frame.with_columns(
                (pl.lit(field) if isinstance(field, int) else field).alias(FIELD)
            )
        return Picked(
            self.format,
            frame.sort(LINE, *([FIELD] if FIELD in frame.columns else []), maintain_order=True),
        )

    def lines(self, kind: str) -> Picked:
        """The unread lines of one kind."""
        return self.pick(self.unread.filter(pl.col("kind") == kind).select(LINE))

    def weights(self, fault: WeightFault) -> Picked:
        return self.pick(self._odd_weights.filter(pl.col("fault") == fault), self._weight_field())

    def values(self) -> pl.Series:
        """Each weight as a number: NaN where it is none."""
        odd = self._odd_weights.get_column("weight").unique()
        values = pl.Series([_value_of(each) for each in odd], dtype=pl.Float64)
        weight = pl.col("weight")
        number = weight.cast(pl.Float64, strict=False)
        if len(odd):
            number = weight.replace_strict(odd, values, default=number)
        return self.frame.select(number).to_series()

    @property
    def unread_count(self) -> int:
        """The number of unread lines that are not blank."""
        return self.unread.filter(pl.col("kind") != "blank").height

    @property
    def is_all_read(self) -> bool:
        return not self.unread_count

    @property
    def is_unended(self) -> bool:
        return self.stored is not None and self.stored.unended_length is not None

    @cached_property
    def is_cut(self) -> bool:
        """Whether the file ends in the middle of an entry. That entry has its own finding."""
        if self.stored is None or not self.is_unended:
            return False
        return any(self.stored.lines in each.get_column(LINE) for each in self._misshapen())

    def _misshapen(self) -> list[pl.DataFrame]:
        return [self.unread, self.weights("unreadable").frame, self.weights("over zero").frame]

    @abstractmethod
    def mentions_of(self, name: str) -> Picked:
        """Each place where a symbol stands."""

    @abstractmethod
    def _weight_field(self) -> pl.Expr | int: ...

    @cached_property
    def _odd_weights(self) -> pl.DataFrame:
        number = pl.col("weight").cast(pl.Float64, strict=False)
        odd = self.frame.filter(((number > 0) & number.is_finite()).fill_null(False).not_())
        distinct = odd.get_column("weight").unique()
        faults = pl.Series("fault", [weight_fault(weight) for weight in distinct], pl.String)
        return odd.join(pl.DataFrame([distinct, faults]), on="weight")
