"""The lines of CoNLL-X and CoNLL-U."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, filterfalse
from operator import attrgetter, contains
from typing import Any, Literal, NamedTuple, TypeVar

from ucslint.findings.finding import Finding, Span
from ucslint.model.dependencies.dependency import Column, DependencySentence

__all__ = ["Comment", "ConllSentence", "LoneComments", "OddLine", "Row", "edges_of"]

_Fault = TypeVar("_Fault")
_EDGE = re.compile(r"(?<![^|])((?:0|[1-9][0-9]{0,8})(?:\.[1-9][0-9]{0,8})?):([^\s|]++)(?![^|])")
_DEPS = Column.DEPS.value
_CACHE_SIZE = 1 << 15
_ASCII_SPACES = " \v\f\x1c\x1d\x1e\x1f"
_SPACE = re.compile(r"[^\S\t]")


@lru_cache(maxsize=_CACHE_SIZE)
def edges_of(deps: str) -> tuple[tuple[str, str], ...] | None:
    """The heads and relations in a DEPS field, or None if it is no list of those."""
    if deps == "_":
        return ()
    edges = tuple(_EDGE.findall(deps))
    return edges if len(edges) == deps.count("|") + 1 else None


def deps_of(edges: Iterable[tuple[str, str]]) -> str:
    """The DEPS field with these heads and relations, sorted and without repeats."""
    in_order = sorted(set(edges), key=lambda edge: ([*map(int, edge[0].split("."))], edge[1]))
    return "|".join(map(":".join, in_order))


@lru_cache(maxsize=_CACHE_SIZE)
def _heads_in(deps: str) -> tuple[str, ...]:
    return tuple(dict(edges_of(deps) or ()))


@lru_cache(maxsize=64)
def _sound_values(fault_of: Callable[[str], object]) -> set[str]:
    return set()


class ColumnLayout(NamedTuple):
    """A file's usual number of columns, what separates them, and the numbers that it may have.

    `declared` are the names of the columns in CoNLL-U Plus. The first sentences show whether the
    file `marks_spacing` in MISC, and whether it `has_enhanced` dependencies in DEPS.
    """

    width: int
    separator: Literal["tabs", "spaces", "mixed"]
    allowed: tuple[int, ...]
    declared: tuple[str, ...] = ()
    marks_spacing: bool = False
    has_enhanced: bool = False

    @property
    def right_widths(self) -> tuple[int, ...]:
        return (self.width,) if self.width in self.allowed else self.allowed


class Row(NamedTuple):
    """The line of a word, a range or an empty node.

    If `is_read` is false, the line is malformed and its fields are a guess.

    In CoNLL-U Plus too, `fields` are the ten of CoNLL-U, with `_` for a column that the file lacks.
    There, `written` has the fields as they stand, and `positions` says where each of the ten is.
    """

    line: int
    text: str
    fields: Sequence[str]
    is_read: bool = True
    written: Sequence[str] = ()
    positions: Sequence[int | None] = ()

    @property
    def id(self) -> str:
        return self.fields[0]

    def span(self, column: Column = Column.ID) -> Span:
        """The place of a field, or the whole line if it is unread or has no such column."""
        return self._span_at(self.positions[column] if self.positions else column)

    def _span_at(self, position: int | None) -> Span:
        if position is None or not self.is_read:
            return Span.at(self.line, 1, len(self.text))
        end = 0
        for value in (self.written or self.fields)[: position + 1]:
            end = self.text.find(value, end) + len(value)
        return Span.at(self.line, end - len(value) + 1, len(value))


class Comment(NamedTuple):
    """A line that starts with `#`. In `# key = value`, `key` and `value` are those parts."""

    line: int
    text: str
    key: str
    value: str

    @property
    def span(self) -> Span:
        return Span.at(self.line, 1, len(self.text))


class LoneComments(NamedTuple):
    """Comments of CoNLL-U that belong to no sentence."""

    comments: Sequence[Comment]


class OddLine(NamedTuple):
    """A malformed line: neither a comment nor the right number of filled, TAB-separated columns.

    `fields` is empty if it does not even look like a token. It `is_broken` if the next line is the
    rest of it. If two lines were joined, `joint` is the column at which the second starts. `record`
    is the id of its sentence. `lines` is more than 1 if the following lines are parts of it, or are
    no tokens either.
    """

    line: int
    text: str
    fields: Sequence[str]
    layout: ColumnLayout
    is_broken: bool = False
    joint: int | None = None
    ends_file: bool = False
    record: str | None = None
    lines: int = 1

    @property
    def is_markup(self) -> bool:
        return not self.fields and self.text.startswith("<")

    @property
    def is_padded(self) -> bool:
        """Whether a TAB follows the last column."""
        return len(self.fields) - 1 in self.layout.right_widths and not self.fields[-1]

    def finding(self, message: str, span: Span | None = None, **more: Any) -> Finding:
        span = span or Span.at(self.line, 1, len(self.text))
        return Finding(message, span, record=self.record, **more)


@dataclass(slots=True, kw_only=True, eq=False)
class ConllSentence(DependencySentence):
    """A sentence of `conll` or `conllu` with its lines. Only words are tokens.

    `rows` has the `words`, `ranges` and `empty_nodes` in the order of the file. The last sentence
    `is_unclosed` if no blank line follows it. `extra_columns` are those that a file of CoNLL-U Plus
    adds, by their declared names, with a value for each word.
    """

    comments: Sequence[Comment]
    rows: Sequence[Row]
    words: Sequence[Row]
    ranges: Sequence[Row]
    empty_nodes: Sequence[Row]
    is_unclosed: bool = False
    extra_columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    _layout: ColumnLayout
    _columns: Sequence[Sequence[str] | None]
    _by_key: dict[str, Comment] | None = field(default=None, init=False, repr=False)
    _spaced_rows: list[Row] | None = field(default=None, init=False, repr=False)
    _enhanced_heads: list[tuple[str, ...]] | None = field(default=None, init=False, repr=False)
    _stray_edges: dict[str | None, list[Row]] | None = field(default=None, init=False, repr=False)

    def comment(self, key: str) -> Comment | None:
        """The first comment `# key = value`."""
        if self._by_key is None:
            self._by_key = {comment.key: comment for comment in reversed(self.comments)}
        return self._by_key.get(key)

    def has_column(self, column: Column) -> bool:
        """Whether the file has this column. CoNLL-U Plus may leave out any."""
        positions = self.rows[0].positions
        return positions[column] is not None if positions else self._columns[column] is not None

    def extra_span(self, token: int, name: str) -> Span:
        """The place of a token's field in one of the `extra_columns`."""
        row = self.words[token]
        positions = (at for at in range(len(row.written)) if at not in row.positions)
        return row._span_at(dict(zip(self.extra_columns, positions, strict=False)).get(name))

    def words_before(self, row: Row) -> int:
        """How many words come before a row. For the row of a word, that is its token's index."""
        return bisect_left(self.words, row.line, key=attrgetter("line"))

    def faults(
        self, column: Column, fault_of: Callable[[str], _Fault | None]
    ) -> Iterator[tuple[Row, _Fault]]:
        """The words and empty nodes in whose field a function finds a fault, and that fault.

        Values recur, so those without a fault are remembered. A value with white space in it is
        skipped, since another rule reports it.
        """
        values, sound = self._of_nodes(column), _sound_values(fault_of)
        if sound.issuperset(values):
            return
        if len(sound) > _CACHE_SIZE:
            sound.clear()
        sound.update(filterfalse(fault_of, filterfalse(sound.__contains__, values)))
        if not sound.issuperset(values):
            for row, value in zip((*self.words, *self.empty_nodes), values, strict=True):
                is_checked = row.is_read and value not in sound and value.split() == [value]
                if is_checked and (fault := fault_of(value)):
                    yield row, fault

    def spaced_rows(self) -> list[Row]:
        """The rows with white space in a field."""
        if self._spaced_rows is None:
            text = "".join([row.text for row in self.rows])
            is_plain = text.isascii() and not any(map(text.__contains__, _ASCII_SPACES))
            rows = () if is_plain or not _SPACE.search(text) else self.rows
            self._spaced_rows = [
                row for row in rows if row.is_read and _SPACE.search("".join(row.fields))
            ]
        return self._spaced_rows

    def empty_node_ids(self) -> Iterator[tuple[Row, str]]:
        """Each empty node, with the id that it should have. After a gap, counting resumes there."""
        word = count = 0
        for row in self.empty_nodes:
            before = self.words_before(row)
            word, count = before, count + 1 if before == word else 1
            yield row, f"{word}.{count}"
            if own := re.fullmatch(rf"{word}\.([0-9]{{1,9}})", row.id):
                count = int(own[1])

    @property
    def is_enhanced(self) -> bool:
        return bool(self.empty_nodes) or (self.deps or ()).count("_") < len(self.deps or ())

    @property
    def has_sound_nodes(self) -> bool:
        """Whether no word or empty node seems lost or misnumbered."""
        if not self.is_whole or self.misnumbered() or self.heads_out_of_range():
            return False
        return not self.empty_nodes or all(row.id == id for row, id in self.empty_node_ids())

    def stray_edges(self) -> dict[str | None, list[Row]]:
        """The rows by each head in DEPS that does not exist.

        Rows that head themselves are under None.
        """
        if self._stray_edges is None:
            self._stray_edges = {}
            nodes, names, heads = self._graph()
            ids = {"0", *names}
            if not ids.issuperset(chain.from_iterable(heads)) or any(map(contains, heads, names)):
                for row, own in zip(nodes, heads, strict=True):
                    for head in own:
                        if head not in ids or head == row.id:
                            key = None if head in ids else head
                            self._stray_edges.setdefault(key, []).append(row)
        return self._stray_edges

    def unreached(self) -> Row | None:
        """The top node of a part that DEPS does not connect to 0.

        None if there is no such part, or if a DEPS field is malformed.
        """
        nodes, names, heads = self._graph()
        if not self.empty_nodes and all(map(contains, heads, self.heads)) and not self.cycles():
            return None  # the basic tree is part of the graph
        if any(edges_of(row.fields[_DEPS]) is None for row in nodes):
            return None
        below: dict[str, list[str]] = {}
        for name, own in zip(names, heads, strict=True):
            for head in own:
                below.setdefault(head, []).append(name)
        reached = ["0"]
        for id in reached:
            reached += below.pop(id, ())
        found = set(reached)
        if len(found) > len(nodes):
            return None
        # The keys left in `below` are the unreached nodes that have dependents, including those on
        # a cycle.
        left = (row for row in nodes if row.id not in found)
        return min(
            left, key=lambda row: (row.fields[_DEPS] != "_", row.id not in below), default=None
        )

    def _graph(self) -> tuple[Sequence[Row], Sequence[str], list[tuple[str, ...]]]:
        """The words and empty nodes, their ids and their enhanced heads."""
        if not self.deps:
            return (), (), []
        if self._enhanced_heads is None:
            self._enhanced_heads = list(map(_heads_in, self._of_nodes(Column.DEPS)))
        ids = self._of_nodes(Column.ID) or self.token_ids or ()
        return (*self.words, *self.empty_nodes), ids, self._enhanced_heads

    def _of_nodes(self, column: Column) -> Sequence[str]:
        values = self._columns[column]
        if values is None or not self.empty_nodes:
            return values or ()
        return (*values, *[row.fields[column] for row in self.empty_nodes])

    def finding_on(self, row: Row, column: Column, message: str, **more: Any) -> Finding:
        """A finding at a field of any row. `more` goes to `finding`."""
        token = self.words_before(row)
        is_word = token < self.length and self.words[token] is row
        return self.finding(
            message, token=token if is_word else None, span=row.span(column), **more
        )
