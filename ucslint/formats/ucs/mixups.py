"""Telling a column that is a copy of another, or swapped with one, from faults in many rows.

The first rows are tested against a table's constraints, such as f <= f1. If many violate one, each
possible mix-up of its columns is undone in turn, to see whether that mends them.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import NamedTuple

import polars as pl

from ucslint.formats.ucs.blocks import rows_of, split_block
from ucslint.formats.ucs.header import OPENING_ROWS
from ucslint.model.tables.header import CORE, SIGNATURE, Header, MixUp
from ucslint.model.tables.recompute import differences, recomputable
from ucslint.model.tables.rows import IS_SOUND, Rows, text, value
from ucslint.source.lines import Block

_OFTEN = 3
_MOST_SUSPECTS = 10
_MOST_VARIABLES = 100
# If swapping either the counts or the lexemes would mend the rows, blame the counts: they go first.
_MARGINALS = ("f1", "f2", "l1", "l2")
_EQUAL_BY_DEFINITION = ("O11", "R1", "C1", "o", "am.frequency")


class _Constraint(NamedTuple):
    """The columns that may be to blame, and a count of the rows that break the constraint."""

    names: tuple[str, ...]
    violations: Callable[[Rows], int]


def may_be_mixed_up(rows: Rows) -> bool:
    """A cheap test of the first block. The rules need most of its results anyway."""
    header = rows.header
    if any(not variable.is_user_defined for variable in rows.doubtful):
        return True
    counts = [count.alias(str(n)) for n, (_, count) in enumerate(_counts(header))]
    if counts and max(rows.frame.head(OPENING_ROWS).select(counts).row(0)) >= _OFTEN:
        return True
    return any(_miscomputed(name, rows) >= _OFTEN for name in recomputable(header))


def with_mix_up_undone(header: Header, opening: Block) -> Header:
    """The header with the mix-up that best explains the first rows, if any does."""
    names = [
        name
        for name, variable in header.by_name.items()
        if variable.type and not variable.is_user_defined and variable.is_well_named
    ]
    if len(names) > _MOST_VARIABLES or header.usual_width != header.width:
        return header
    fields = split_block(header, opening)
    # User-defined variables have no constraints, and there may be thousands of them.
    bare = replace(header, variables=[header.by_name[name] for name in names])
    rows, constraints = rows_of(bare, fields), list(_constraints(bare))
    before = [constraint.violations(rows) for constraint in constraints]
    broken = [
        constraint for constraint, count in zip(constraints, before, strict=True) if count >= _OFTEN
    ]
    suspects = list(
        dict.fromkeys(name for constraint in broken for name in constraint.names if name in names)
    )
    best, fewest = header, sum(before)
    for mix_up in _candidates(rows, suspects[:_MOST_SUSPECTS]):
        own = [
            n
            for n, constraint in enumerate(constraints)
            if {mix_up.name, mix_up.other} & {*constraint.names}
        ]
        undone = rows_of(_undone(bare, mix_up), fields)
        mended = 10 * sum(constraints[n].violations(undone) for n in own) <= sum(
            before[n] for n in own
        )
        if (
            mended
            and (left := sum(constraint.violations(undone) for constraint in constraints)) < fewest
        ):
            best, fewest = _undone(header, mix_up), left
    return best


def _candidates(rows: Rows, suspects: list[str]) -> Iterator[MixUp]:
    yield from (MixUp("swap", *pair) for pair in combinations(suspects, 2))
    if "id" in suspects and "f" not in suspects and set(suspects) & {*recomputable(rows.header)}:
        yield MixUp("swap", "id", "f")  # small ids pass for frequencies, but give wrong scores
    for name in (name for name in suspects if name in CORE):
        for other in rows.header.by_name:
            is_same = other != name and rows.frame[name].equals(rows.frame[other])
            if is_same and other not in _EQUAL_BY_DEFINITION:
                yield MixUp("copy", name, other)


def _undone(header: Header, mix_up: MixUp) -> Header:
    one, other = header.by_name[mix_up.name], header.by_name[mix_up.other]
    indices = {one: other.index, other: one.index} if mix_up.kind == "swap" else {}
    variables = [replace(each, index=indices.get(each, each.index)) for each in header.variables]
    return replace(header, variables=variables, mix_up=mix_up)


def _constraints(header: Header) -> Iterator[_Constraint]:
    for names, count in _counts(header):
        yield _Constraint(names, partial(_counted, count))
    for name, variable in header.by_name.items():
        if variable.is_numeric:
            yield _Constraint((name,), partial(_untyped, name))
    for name in recomputable(header):
        yield _Constraint((name,), partial(_miscomputed, name))
    if header.has("l1", "l2"):
        yield from (_Constraint((name,), partial(_numeric_lexemes, name)) for name in ("l1", "l2"))


def _counts(header: Header) -> Iterator[tuple[tuple[str, ...], pl.Expr]]:
    """The constraints whose violations one Polars expression can count."""
    for marginal, lexeme in (("f1", "l1"), ("f2", "l2")):
        if header.has(marginal, lexeme):
            is_other = _is_new(text(lexeme), value(marginal)) & ~text(lexeme).is_first_distinct()
            yield _MARGINALS, is_other.sum()
    if header.has(*SIGNATURE):
        yield SIGNATURE, (~IS_SOUND).sum()
        sizes = value("N").drop_nulls().unique_counts()
        yield ("N",), sizes.sum() - sizes.max().fill_null(0)
    for key in (("id",), ("l1", "l2")):
        if header.has(*key):
            yield key, (~_is_new(*map(text, key))).sum()
    for rank in header.prefixed("r"):
        if rank.is_well_named and header.has(score := f"am.{rank.key}"):
            yield (rank.name, score), (value(score).sort_by(value(rank.name)).diff() > 0).sum()


def _is_new(*parts: pl.Expr) -> pl.Expr:
    is_known = pl.all_horizontal(part.is_not_null() for part in parts)
    return pl.when(is_known).then(pl.struct(parts).is_first_distinct())


def _counted(count: pl.Expr, rows: Rows) -> int:
    return int(rows.frame.select(count).item())


def _untyped(name: str, rows: Rows) -> int:
    if all(variable.name != name for variable in rows.doubtful):
        return 0
    return len(rows.where(value(name).is_null() & text(name).is_not_null()))


def _miscomputed(name: str, rows: Rows) -> int:
    return len(differences(rows, name).rows)


def _numeric_lexemes(name: str, rows: Rows) -> int:
    """Numbers as lexemes are suspect only if a numeric column holds words."""
    if not any(variable.name in CORE for variable in rows.doubtful):
        return 0
    is_number = rows.frame[name].str.contains("^[0-9]+$")
    return len(rows) if is_number.all() else 0
