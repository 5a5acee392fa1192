"""Matching a request on a block of sentences.

A frame of partial matches has a row for each. It has a column for each node that has been found,
with the node's number, and for each named edge, with its label. Each step joins one more node to
it. That can multiply the rows, so a large frame is processed in pieces, one after the other.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_

import polars as pl

from ucslint.errors import TooCostly
from ucslint.patterns.grew.features import NUMBER, label_parts
from ucslint.patterns.grew.graph import Graph
from ucslint.patterns.grew.plan import Step, plan_of
from ucslint.patterns.grew.request import (
    Adjacent,
    AnyOf,
    Comparison,
    Condition,
    Dominance,
    Edge,
    Feature,
    HasEdge,
    Item,
    LabelPart,
    Meta,
    Operand,
    Order,
    Request,
    Test,
    Values,
)

# These column names have a space, so they cannot clash with a name in a request. `_ORIGIN` numbers
# the rows that a search starts from; one match is enough for each.
SENTENCE, _ORIGIN = "the sentence", "the origin"
_KEY, _FAR_END, _START, _STOP = "the key", "the far end", "the start", "the stop"

_ROWS_PER_PIECE = 100_000
# How many partial matches a request may try: a fixed number per block, plus some per node.
_MOST_ROWS, _MOST_ROWS_PER_NODE = 20_000_000, 2_000
# This many steps up a tree take about as long as trying one partial match.
_STEPS_PER_ROW = 4


def first_matches(request: Request, graph: Graph, rule: str) -> pl.DataFrame:
    """The first match for each node that the request's first node matches, in node order.

    A request without a node has one for each sentence that it accepts.
    """
    return _Search(request, graph, rule).run()


class _Search:
    def __init__(self, request: Request, graph: Graph, rule: str) -> None:
        self._request, self._graph, self._rule = request, graph, rule
        self._rows_left = _MOST_ROWS + _MOST_ROWS_PER_NODE * len(graph.ids)
        self._known_candidates: dict[Step, pl.DataFrame] = {}

    def run(self) -> pl.DataFrame:
        pattern, graph = self._request.pattern, self._graph
        first = pattern.nodes[:1]
        if first:
            rows = pl.DataFrame({SENTENCE: graph.sentence, first[0]: graph.ids})
        else:
            rows = pl.DataFrame({SENTENCE: graph.sentence[graph.anchors]})
        rows = rows.filter(graph.is_matched[rows[SENTENCE]])
        return self._extended(rows, pattern).sort(_ORIGIN)

    def _extended(self, rows: pl.DataFrame, item: Item) -> pl.DataFrame:
        """The first match of an item for each row that has one. `_ORIGIN` is that row's index."""
        rows = rows.with_columns(pl.int_range(rows.height, eager=True).alias(_ORIGIN))
        has_match = rows[_ORIGIN] < 0
        initial, steps = plan_of(item, rows.columns)
        found = [rows.clear()]
        # A piece is worked through to the last step before the next one is made.
        pending = [iter([self._filtered(rows, initial)])]
        while pending:
            piece = next(pending[-1], None)
            if piece is None:
                pending.pop()
            elif piece.is_empty():
                continue
            elif (done := len(pending) - 1) < len(steps):
                if (step := steps[done]) not in self._known_candidates:
                    self._known_candidates[step] = self._candidates(step)
                pending.append(self._stepped(piece, step, self._known_candidates[step], has_match))
            else:
                if item is self._request.pattern:
                    piece = self._accepted(piece)
                if piece.height:
                    found.append(piece.filter(piece[_ORIGIN].is_first_distinct()))
                    has_match.scatter(found[-1][_ORIGIN], True)
        return pl.concat(found[1:] or found)

    def _accepted(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Those matches of the pattern that pass each `with` and `without`."""
        for items, wanted in ((self._request.required, True), (self._request.forbidden, False)):
            for item in items:
                if rows.height:
                    matched = self._extended(rows, item)[_ORIGIN]
                    rows = rows.filter(pl.int_range(rows.height).is_in(matched.implode()) == wanted)
        return rows

    def _stepped(
        self, rows: pl.DataFrame, step: Step, candidates: pl.DataFrame, has_match: pl.Series
    ) -> Iterator[pl.DataFrame]:
        """The rows after a step, in pieces. Rows whose origin already has a match are dropped."""
        key = _key_of(step)
        starts, stops = (
            candidates[_KEY].search_sorted(rows[key], side) for side in ("left", "right")
        )
        rows = rows.with_columns(starts.alias(_START), stops.alias(_STOP)).filter(starts < stops)
        count = (pl.col(_STOP) - pl.col(_START)).cast(pl.Int64)
        if rows.select(count.sum()).item() > _ROWS_PER_PIECE:
            # Try one row of each origin before a second of any, since one match is enough.
            rows = rows.sort(pl.int_range(pl.len()).over(_ORIGIN), maintain_order=True)
        while rows.height:
            totals = rows.select(count.cum_sum()).to_series()
            size = max(totals.search_sorted(_ROWS_PER_PIECE, "right"), 1)
            self._spend(totals[size - 1])
            yield self._filtered(_joined(rows[:size], step, candidates), step.afterwards)
            rows = rows[size:]
            rows = rows.filter(~has_match[rows[_ORIGIN]])

    def _candidates(self, step: Step) -> pl.DataFrame:
        """The nodes that a step can add, sorted by `_KEY`: the node or sentence it starts from."""
        graph, link, node = self._graph, step.link, step.node or _FAR_END
        if isinstance(link, Edge):
            near, far = ("source", "target") if step.node == link.target else ("target", "source")
            arcs = graph.arcs(link.labels)
            candidates = pl.DataFrame({_KEY: arcs[near], node: arcs[far]})
            if link.name:
                candidates = candidates.with_columns(arcs["label"].alias(link.name))
        elif isinstance(link, Adjacent):
            distance = 1 if node == link.second else -1
            candidates = pl.DataFrame({_KEY: graph.ids - distance, node: graph.ids})
            candidates = candidates.filter(graph.sentence == graph.sentence.shift(distance))
        else:
            candidates = pl.DataFrame({_KEY: graph.sentence, node: graph.ids})
        candidates = candidates.with_columns(graph.sentence[candidates[node]].alias(SENTENCE))
        return (
            self._filtered(candidates, step.on_node).drop(SENTENCE).sort(_KEY, maintain_order=True)
        )

    def _filtered(self, rows: pl.DataFrame, conditions: Sequence[Condition]) -> pl.DataFrame:
        for condition in conditions:
            if rows.height:
                rows = rows.filter(self._holds(condition, rows))
        return rows

    def _holds(self, condition: Condition, rows: pl.DataFrame) -> pl.Series:
        graph = self._graph
        match condition:
            case Test(operand, values):
                return _passing(self._values(operand, rows), values)
            case Comparison(left, holds, right, is_numeric):
                one, other = (
                    side if isinstance(side, float) else self._values(side, rows, is_numeric)
                    for side in (left, right)
                )
                result: pl.Series = holds(one, other)
                return result.fill_null(False)
            case Order(nodes, holds):
                in_order: pl.Series = holds(*(rows[node] for node in nodes))
                return in_order
            case Adjacent(first, second):
                return rows[first] + 1 == rows[second]
            case Dominance(above, below):
                return self._dominates(rows[above], rows[below])
            case HasEdge(node, labels, is_outgoing):
                ends = graph.arcs(labels)["source" if is_outgoing else "target"]
                return graph.marks(ends)[rows[node]]
            case AnyOf(alternatives):
                always = rows[SENTENCE] >= 0
                result = ~always
                for conditions in alternatives:
                    result |= reduce(and_, (self._holds(each, rows) for each in conditions), always)
                return result

    def _values(self, operand: Operand, rows: pl.DataFrame, as_numbers: bool = False) -> pl.Series:
        match operand:
            case Feature(node, name):
                values = self._graph.feature(name)[rows[node]]
            case Meta():
                values = self._graph.meta(operand)[rows[SENTENCE]]
            case LabelPart(edge, name):
                parts = {label: label_parts(label)[name] for label in rows[edge].unique()}
                values = rows[edge].replace_strict(parts, return_dtype=pl.String)
        return values.str.extract(f"^({NUMBER})$").cast(pl.Float64) if as_numbers else values

    def _dominates(self, above: pl.Series, below: pl.Series) -> pl.Series:
        """Follow the heads up from each lower node. The limit on steps ends a walk in a cycle."""
        result = above == below
        walks = pl.DataFrame({"above": above, "at": below}).with_row_index().filter(~result)
        for _ in range(self._graph.longest_sentence):
            self._spend(walks.height // _STEPS_PER_ROW)
            walks = walks.with_columns(at=self._graph.head[walks["at"]]).drop_nulls()
            if walks.is_empty():
                break
            has_arrived = walks["at"] == walks["above"]
            if has_arrived.any():
                result.scatter(walks["index"].filter(has_arrived), True)
                walks = walks.filter(~has_arrived)
        return result

    def _spend(self, rows: int) -> None:
        self._rows_left -= rows
        if self._rows_left < 0:
            raise TooCostly(
                f"{self._rule} has too many combinations of nodes to try; connect its nodes with "
                "edges or <, or give them more features"
            )


def _key_of(step: Step) -> str:
    """The column with the node, or else the sentence, that a step starts from."""
    if isinstance(step.link, Edge):
        return step.link.source if step.node == step.link.target else step.link.target
    if isinstance(step.link, Adjacent):
        return step.link.first if step.node == step.link.second else step.link.second
    return SENTENCE


def _joined(rows: pl.DataFrame, step: Step, candidates: pl.DataFrame) -> pl.DataFrame:
    """Join each row with the rows of `candidates` from its `_START` to before its `_STOP`."""
    rows = rows.with_columns(pl.int_ranges(_START, _STOP)).explode(_START)
    rows = rows.drop(_START, _STOP).hstack(candidates.drop(_KEY)[rows[_START]])
    if step.node is None and isinstance(step.link, Edge):
        return rows.filter(rows[_FAR_END] == rows[step.link.source]).drop(_FAR_END)
    return rows


def _passing(column: pl.Series, values: Values) -> pl.Series:
    """Which rows pass. A regular expression or number is tested once for each distinct value."""
    if values.is_plain:
        is_listed = column.is_in([each for each in values.listed if each is not None])
        return (~is_listed if values.is_negated else is_listed).fill_null(None in values.listed)
    passing = values.among(set(column.unique().to_list()))
    return column.is_in(list(passing)).fill_null(False)
