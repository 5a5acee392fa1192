"""Comparing two states of tables, grammars and lexicons, as frames."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import polars as pl

from ucslint.engine.change.layers import lost_comments
from ucslint.engine.change.states import Comparison, LineMap, State
from ucslint.engine.sentences import models_of
from ucslint.findings.finding import Span
from ucslint.findings.views import RowView
from ucslint.model.change import (
    BothStates,
    Difference,
    Differences,
    Gap,
    Layer,
    OtherWords,
    Place,
    Values,
)
from ucslint.model.grammars.lexicon import Lexicon
from ucslint.model.grammars.productions import Productions
from ucslint.model.tables.header import Header
from ucslint.model.tables.rows import Rows, Strays, value_column
from ucslint.model.tables.selection import LINE, line_numbers
from ucslint.wording import quote

_MOST_PLACES = 1000
_SAMPLE = 1000
_KEY, _ROW, _NEW_ROW, _FILE, _NEW_FILE = "#key", "#row", "#new row", "#file", "#new file"
_SYMBOLS = ("left-hand side", "first symbol", "second symbol", "further symbols")


class _Table(NamedTuple):
    """A row of `frame` is known by the columns `key`, of which `words` are no annotation."""

    state: State
    frame: pl.DataFrame
    key: Sequence[str]
    words: Sequence[str]
    noun: str
    header: Header | None = None

    @property
    def columns(self) -> list[str]:
        return [name for name in self.frame.columns if name != LINE]

    def place(self, row: int, names: Sequence[str], line_text: str | None = None) -> Place:
        """That of some cells. Their columns in the file are known only from the line's text."""
        cells = self.frame.row(row, named=True)
        span = Span.at(line := cells.pop(LINE))
        if line_text is not None:
            span = Span.at(line, 1, len(line_text))
            if self.header and self.header.has(names[0]):
                span = Span.of_fields(
                    line, line_text.split("\t"), self.header.by_name[names[0]].index
                )
        text = " ".join(_shown(cells[name]) for name in names if cells.get(name) is not None)
        first = list(cells).index(names[0]) if names[0] in cells else 0
        marked = range(first, first + (names[0] in cells))
        view = RowView(list(cells), list(map(_shown, cells.values())), marked)
        return Place(self.state.name, span, text, view=view)


# A table, and the numbers of its rows that have no match yet.
_Rows = tuple[_Table, pl.Series]


class _Match(NamedTuple):
    """Rows of an earlier table, by number, and the same rows in a present one."""

    old: _Table
    new: _Table
    rows: pl.DataFrame

    def column(self, name: str) -> tuple[pl.Series, pl.Series]:
        before = self.old.frame[name].gather(self.rows[_ROW])
        if name not in self.new.frame.columns:
            return before, before.clear(len(before))
        now = self.new.frame[name].gather(self.rows[_NEW_ROW])
        return before, now.cast(before.dtype, strict=False)

    def places(self, index: int, names: Sequence[str], line_text: str | None = None) -> BothStates:
        old_row, new_row = self.rows.row(index)
        return BothStates(self.new.place(new_row, names, line_text), self.old.place(old_row, names))


def compare_tables(comparison: Comparison, earlier: list[State], present: list[State]) -> None:
    """Add to a comparison what the change did to some tables, grammars and lexicons."""
    tables = {state: _read(state, comparison) for state in (*earlier, *present)}
    left = {
        state: pl.int_range(each.frame.height, dtype=pl.UInt32, eager=True)
        for state, each in tables.items()
    }
    found: dict[tuple[State, State], list[pl.DataFrame]] = {}

    def match(olds: Sequence[State], news: Sequence[State], names: Sequence[str]) -> None:
        before, now = ([(tables[each], left[each]) for each in some] for some in (olds, news))
        for old, new, rows in _join(before, now, names):
            found.setdefault((old, new), []).append(rows)
            comparison.moved[old, new] += rows.height
            left[old] = _without(left[old], rows[_ROW])
            left[new] = _without(left[new], rows[_NEW_ROW])

    def match_successors(keys: Callable[[_Table, _Table], Iterable[Sequence[str]]]) -> None:
        for old in earlier:
            if (new := comparison.successors.get(old)) in tables:
                for names in keys(tables[old], tables[new]):
                    match([old], [new], names)

    def match_across_files(key: Callable[[_Table], Sequence[str]]) -> None:
        groups: dict[tuple[str, ...], list[State]] = {}
        for old in earlier:
            groups.setdefault(tuple(key(tables[old])), []).append(old)
        for names, olds in groups.items():
            match(olds, present, names)
        comparison.find_successors({state: each.frame.height for state, each in tables.items()})

    # Several tables may list the same pair types, so a renamed one is first found by whole rows.
    match_successors(lambda old, _: [old.key])
    match_across_files(lambda old: old.columns)
    match_successors(lambda old, _: [old.key])
    match_across_files(lambda old: old.key)
    match_successors(_other_keys)
    matches = {
        pair: _Match(tables[pair[0]], tables[pair[1]], pl.concat(rows))
        for pair, rows in found.items()
    }
    for each in matches.values():
        _describe(comparison, each)
    for old in earlier:
        same = comparison.successors.get(old)
        _describe_loss(comparison, tables[old], left[old], matches.get((old, same or old)))
    for new in present:
        comparison.counts[new, f"{tables[new].noun} added"] += len(left[new])


class _Block(NamedTuple):
    header: Header
    cells: pl.DataFrame


def cells_only(model: object) -> object:
    """What the comparison needs of a reader's model: of rows one column for each variable."""
    if isinstance(model, Rows):
        return _Block(model.header, model.frame.select(LINE, *_cells(model)))
    return model if isinstance(model, Strays | Productions | Lexicon) else None


def cells_of(state: State) -> Iterable[object]:
    return map(cells_only, models_of(state.session, state.target, Rows, Productions, Lexicon))


def _read(state: State, comparison: Comparison) -> _Table:
    frames, header = [], None
    table = _Table(state, pl.DataFrame(schema={LINE: pl.UInt32}), (), (), _noun(state))
    models, state.cells = state.cells or cells_of(state), []
    for model in models:
        if isinstance(model, _Block):
            header = model.header
            frames.append(model.cells)
        elif isinstance(model, Strays):
            comparison.unreadable.add(state)
        elif isinstance(model, Productions | Lexicon):
            table = _of_entries(table, model)
            if not model.is_all_read:
                comparison.unreadable.add(state)
    if header is None:
        return table
    frame = pl.concat(frames, how="vertical_relaxed")
    state.header_lines = frame[LINE][0] - 1 if frame.height else 0
    lexemes = [name for name in ("l1", "l2") if name in frame.columns]
    key = lexemes or [name for name in frame.columns if name != LINE][:1]
    return table._replace(frame=frame, key=key, words=lexemes, header=header)


def _cells(rows: Rows) -> Iterator[pl.Expr]:
    """Numbers are compared as numbers, so that 4.0 is still 4."""
    for name in (name for name in rows.header.by_name if name in rows.frame.columns):
        if value_column(name) in rows.frame.columns:
            yield pl.col(value_column(name)).alias(name)
        else:
            yield pl.col(name) if name in ("l1", "l2") else pl.col(name).replace(["", "NA"], None)


def _of_entries(table: _Table, model: Productions | Lexicon) -> _Table:
    frame = model.frame.with_columns(weight=model.values().fill_nan(None))
    if isinstance(model, Lexicon):
        frame = frame.join(model.words.select(LINE, "word"), on=LINE, maintain_order="left")
        frame = frame.select(LINE, "word", pl.col("tag").cast(pl.String), "weight")
        return table._replace(frame=frame, key=("word", "tag"), words=("word",))
    last = (
        pl.col("function").cast(pl.String).alias("yield function")
        if model.format == "plcfrs"
        else pl.col("rest").cast(pl.List(pl.String)).list.join(" ").alias(_SYMBOLS[3])
    )
    names = zip(("lhs", "first", "second"), _SYMBOLS, strict=False)
    frame = frame.select(
        LINE, *(pl.col(a).cast(pl.String).alias(b) for a, b in names), last, "weight"
    )
    return table._replace(frame=frame, key=frame.columns[1:-1])


def _other_keys(old: _Table, new: _Table) -> Iterator[Sequence[str]]:
    """What shows that a row is the same although its key differs, as after a relabelling."""
    values = [name for name in old.columns if name not in old.key and name in new.columns]
    if old.header:
        yield values
        yield [name for name in values if name != "id"]
    else:
        for changed in old.key:
            yield [name for name in old.columns if name != changed]
        if not old.words:
            yield [name for name in old.columns if name not in _SYMBOLS]


def _join(
    olds: list[_Rows], news: list[_Rows], names: Sequence[str]
) -> Iterator[tuple[State, State, pl.DataFrame]]:
    """Pair off, in their order, the rows that are equal in some columns."""
    olds, news = (
        [(table, rows) for table, rows in some if len(rows) and set(names) <= set(table.columns)]
        for some in (olds, news)
    )
    if not (names and olds and news):
        return
    schema = olds[0][0].frame.schema
    before, now = (
        pl.concat(
            pl.DataFrame(
                {row: rows, _KEY: _digests(table.frame, rows, names, schema)}
            ).with_columns(pl.lit(number, pl.UInt32).alias(file))
            for number, (table, rows) in enumerate(some)
        )
        for some, file, row in ((olds, _FILE, _ROW), (news, _NEW_FILE, _NEW_ROW))
    )
    if before[_KEY].equals(now[_KEY]):
        both = before.with_columns(now[_NEW_FILE], now[_NEW_ROW])
    elif before[_KEY].n_unique() == before.height and now[_KEY].n_unique() == now.height:
        both = before.join(now, on=_KEY, maintain_order="left")
    else:
        turn = pl.int_range(pl.len()).over(_KEY).alias("turn")
        before, now = before.with_columns(turn), now.with_columns(turn)
        both = before.join(now, on=[_KEY, "turn"], maintain_order="left")
    both = both.select(_FILE, _NEW_FILE, _ROW, _NEW_ROW)
    for rows in both.partition_by(_FILE, _NEW_FILE) if both.height else ():
        old, new = rows.row(0)[:2]
        yield olds[old][0].state, news[new][0].state, rows.select(_ROW, _NEW_ROW)


def _digests(
    frame: pl.DataFrame, rows: pl.Series, names: Sequence[str], schema: pl.Schema
) -> pl.Series:
    some = frame.select(pl.col(name).cast(schema[name], strict=False) for name in names)
    return (some if len(rows) == frame.height else some[rows]).hash_rows()


def _without(rows: pl.Series, taken: pl.Series) -> pl.Series:
    if len(taken) == len(rows):
        return rows.clear()
    is_left = pl.repeat(True, rows[-1] + 1, eager=True).scatter(taken, False)
    return rows.filter(is_left.gather(rows))


def _describe(comparison: Comparison, match: _Match) -> None:
    old, new = match.old, match.new
    change = comparison.change(old.state, new.state)
    change.noun, change.records = old.noun, match.rows.height
    lines = (
        each.frame[LINE].gather(match.rows[row]) for each, row in ((old, _ROW), (new, _NEW_ROW))
    )
    line_map = LineMap(new.state.target.absolute, partial(_present_lines, *lines))
    comparison.line_maps.setdefault(old.state, []).append(line_map)
    cells = []
    for name in old.columns:
        before, now = match.column(name)
        if name not in new.columns and _is_renamed(match, before):
            continue
        differing = before.ne_missing(now).arg_true()
        if len(differing) and name in new.columns:
            cells.append(
                pl.DataFrame(
                    {"index": differing, "name": name},
                    {"index": pl.UInt32, "name": pl.Enum(old.columns)},
                )
            )
        if len(differing) and name not in old.words and _may_be_lost(before, now):
            title = f"values of {name}" if old.header else f"{name}s"
            had, has, example = _values(before), _values(now), match.places(differing[0], [name])
            change.layers.append(Layer(title, had, has, True, len(before), len(differing), example))
    if not cells:
        return
    every = pl.concat(cells)
    altered = every.filter(pl.col("name").cast(pl.String).is_in(old.words))["index"].unique().sort()
    change.altered = len(altered)
    change.other_words = [OtherWords(match.places(at, old.words)) for at in altered[:_MOST_PLACES]]
    if comparison.with_differences:
        comparison.differences.append((new.state, _differences(match, every)))


def _present_lines(
    earlier: pl.Series, present: pl.Series, lines: Collection[int]
) -> dict[int, list[range]]:
    """A line that is no row is looked for at the same distance from the row before it."""
    both = pl.DataFrame({"before": earlier, "now": present}).sort("before")
    wanted = pl.DataFrame({"line": sorted(lines)}, {"line": earlier.dtype})
    rows = wanted.join_asof(both, left_on="line", right_on="before").drop_nulls().rows()
    return {line: [range(now + line - was, now + line - was + 1)] for line, was, now in rows}


def _is_renamed(match: _Match, values: pl.Series) -> bool:
    added = (name for name in match.new.columns if name not in match.old.columns)
    columns = (match.new.frame[name].gather(match.rows[_NEW_ROW]) for name in added)
    return any(each.cast(values.dtype, strict=False).equals(values) for each in columns)


def _may_be_lost(before: pl.Series, now: pl.Series) -> bool:
    """Whether it has more gaps, or one value in a third of a sample. Counting all is slow."""
    if now.null_count() > before.null_count():
        return True
    sample = _values(now.gather_every(len(now) // _SAMPLE + 1))
    return 3 * sample.with_commonest > sample.places


def _values(column: pl.Series) -> Values:
    counts = column.drop_nulls().rename("value").value_counts(sort=True)
    value, count = counts.row(0) if counts.height else ("", 0)
    return Values(column.count(), _shown(value), count)


def _differences(match: _Match, cells: pl.DataFrame) -> Differences:
    lines = match.new.frame[LINE].gather(match.rows[_NEW_ROW].gather(cells["index"]))
    cells = cells.with_columns(lines).sort(LINE, "name")

    def describe(index: int, line_text: str) -> Difference:
        row, name, _ = cells.row(index)
        places = match.places(row, [name], line_text)
        is_text = match.old.frame.schema[name] == pl.String
        now, was = (quote(each.text) if is_text else each.text or "NA" for each in places)
        subject = name if match.old.header else f"the {name}"
        return Difference(f"{subject} was {was}, and is now {now}", places)

    totals = {f"{name} changed": count for name, count in cells["name"].value_counts().iter_rows()}
    return Differences(lines=line_numbers(cells), describe=describe, totals=totals)


def _describe_loss(
    comparison: Comparison, old: _Table, left: pl.Series, kept: _Match | None
) -> None:
    successor = comparison.successors.get(old.state)
    if kept and len(left):  # a row is not lost if a copy of it is left
        keys = old.frame.select(old.key).hash_rows()
        left_keys, kept_keys = keys.gather(left), keys.gather(kept.rows[_ROW])
        copies = kept_keys.filter(kept_keys.is_in(left_keys.implode()))
        left = left.filter(~left_keys.is_in(copies.implode()))
    change = comparison.change(old.state, successor)
    change.noun, change.records, change.lost = old.noun, old.frame.height, len(left)
    comparison.counts[successor or old.state, f"{old.noun} removed"] += len(left)
    change.layers += (layer for _, layer in lost_comments(comparison, old.state, 1))
    if not len(left):
        return
    runs = left.to_frame(_ROW).group_by(pl.col(_ROW).sub(pl.int_range(pl.len())).alias("run"))
    gaps = runs.agg(pl.min(_ROW), pl.len()).drop("run").sort(_ROW).head(_MOST_PLACES)
    lines = [1] * gaps.height
    if kept:  # a gap is shown at the row that followed it
        order = kept.rows.sort(_ROW)
        following = order[_ROW].search_sorted(gaps[_ROW]).clip(upper_bound=order.height - 1)
        lines = kept.new.frame[LINE].gather(order[_NEW_ROW].gather(following)).to_list()
    for (first, number), line in zip(gaps.rows(), lines, strict=True):
        now = Place((successor or old.state).target.path, Span.at(line))
        change.gaps.append(Gap(BothStates(now, old.place(first, old.key)), number))


def _noun(state: State) -> str:
    return {"lexicon": "lexical rule", "plcfrs": "rule", "pcfg": "rule"}.get(
        state.format.name, "row"
    )


def _shown(value: object) -> str:
    if value is None:
        return "NA"
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)
