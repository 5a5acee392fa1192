"""The ways in which a number can be misspelt, and how each is mended."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

import polars as pl

from ucslint.findings.finding import Fix
from ucslint.model.tables.header import Variable
from ucslint.model.tables.rows import Rows, is_integer, is_non_finite, text, value
from ucslint.model.tables.selection import Row, Selection

__all__ = ["Misspelt", "misspellings", "respelt"]

Notation = Literal[
    "floating point", "decimal comma", "logical", "mean rank", "thousands", "quotes", "blanks"
]

# The point in 2.000 could set off German thousands, so dropping those zeros is not safe.
_THOUSANDS = r"[+-]?[1-9][0-9]{0,2}\.000"
_ZEROS = r"([+-]?[0-9]+)\.0*"
_COMMA = r"([+-]?[0-9]*),([0-9]+(?:[eE][+-]?[0-9]+)?)"
_PLAIN = {"BOOL": "[01]", "INT": "[+-]?[0-9]+", "DOUBLE": r"[+-]?[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?"}


class Misspelt(NamedTuple):
    """Rows with one kind of misspelling. A `habit` is a spelling that other programs write."""

    rows: Selection
    habit: Notation | None
    fix: Fix | None = None


def misspellings(rows: Rows, variable: Variable) -> Iterator[Misspelt]:
    """Classify the values that do not fit their type. NA, overflow, Inf and NaN are left out."""
    name = variable.name
    rows = rows.only(name)
    unread = value(name).is_null() & (text(name) != "NA")

    def spelt(pattern: str) -> pl.Expr:
        return text(name).str.contains(f"^{pattern}$")

    habits: dict[Notation, str] = {"quotes": '"[^"]+"', "blanks": "( +[^ ]+ *|[^ ]+ +)"}
    if variable.type == "INT":
        habits["thousands"] = "[1-9][0-9]{0,2}([.,' ][0-9]{3})+"
        if variable.prefix == "r":
            habits["mean rank"] = r"[0-9]+\.5"
        unread &= is_integer(name).not_()
        whole = rows.narrow(value(name).is_not_null() & is_integer(name).not_())
        title = "drop the decimals"
        safe = rows.fix(name, title, rf"\A(?!{_THOUSANDS}\Z){_ZEROS}\Z", r"\1", safe=True)
        unsafe = rows.fix(name, title, rf"\A{_ZEROS}\Z", r"\1")
        yield Misspelt(whole.where(spelt(_ZEROS) & ~spelt(_THOUSANDS)), "floating point", safe)
        yield Misspelt(whole.where(spelt(_THOUSANDS)), "floating point", unsafe)
        yield Misspelt(whole.where(~spelt(_ZEROS)), "floating point")
    elif variable.type == "DOUBLE":
        unread &= is_non_finite(name).not_() & ~spelt(_COMMA)
        fix = rows.fix(name, "write decimal points", rf"\A{_COMMA}\Z", r"\1.\2")
        yield Misspelt(rows.where(spelt(_COMMA)), "decimal comma", fix)
    else:
        unread &= ~spelt(r"[01]\.0+")
        fix = rows.fix(name, "drop the decimals", r"\A([01])\.0+\Z", r"\1", safe=True)
        yield Misspelt(rows.where(spelt(r"[01]\.0+")), "floating point", fix)
        if rows.header.has_logicals(variable):
            habits["logical"] = "(TRUE|FALSE|True|False)"
    rest = rows.narrow(unread)
    for habit, pattern in habits.items() if rest else ():
        yield Misspelt(rest.where(spelt(pattern)), habit)
    yield Misspelt(rest.where(~spelt(f"({'|'.join(habits.values())})")), None)


def respelt(habit: Notation | None, row: Row) -> str | None:
    """A misspelt value, written correctly for its type. None if that would be a guess."""
    if row.variable.type == "BOOL" and row.text.lower() in ("true", "false"):
        return str(int(row.text.lower() == "true"))
    if habit == "thousands":
        return re.sub("[^0-9]", "", row.text)
    if habit == "floating point" and not re.fullmatch(_THOUSANDS, row.text):
        meant = re.sub(r"\.0*\Z", "", row.text)
    else:
        meant = row.text.replace(",", ".") if habit == "decimal comma" else row.text.strip(' "')
    return meant if habit and re.fullmatch(_PLAIN[row.variable.type or ""], meant) else None
