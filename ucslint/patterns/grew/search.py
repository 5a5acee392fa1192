"""Matching a request on a block of sentences.

A frame of partial matches has a row for each. It has a column for each node that has been found,
with the node's number, and for each named edge, with its label. Each step joins one more node to
it. That can multiply the rows, so a large frame goes on in pieces, one after the other.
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

# No name in a request has a blank. One match is wanted for each value in the column `_GOAL`.
SENTENCE, _GOAL = "the sentence", "the goal"
_KEY, _FAR_END, _START, _STOP = "the key", "the far end", "the start", "the stop"

_ROWS_A_PIECE = 100_000
# How many partial matches a request may try: so many in any block, and so many more for each node.
_MOST_ROWS, _MOST_ROWS_A_NODE = 20_000_000, 2_000
# So many steps up a tree take as long as trying one match.
_STEPS_A_ROW = 4


def first_matches(request: Request, graph: Graph, rule: str) -> pl.DataFrame:
    """One match for each node that the request's first node can be, in their order.

    A request without a node has one for each sentence that it accepts.
    """
    return _Search(request, graph, rule).run()


class _Search:
    def __init__(self, request: Request, graph: Graph, rule: str) -> None:
        self._request, self._graph, self._rule = request, graph, rule
        self._rows_left = _MOST_ROWS + _MOST_ROWS_A_NODE * len(graph.ids)
        self._known_ways: dict[Step, pl.DataFrame] = {}

    def run(self) -> pl.DataFrame:
        pattern, graph = self._request.pattern, self._graph
        first = pattern.nodes[:1]
        if first:
            rows = pl.DataFrame({SENTENCE: graph.sentence, first[0]: graph.ids})
        else:
            rows = pl.DataFrame({SENTENCE: graph.sentence[graph.anchors]})
        rows = rows.filter(graph.is_matched[rows[SENTENCE]])
        return self._extended(rows, pattern).sort(_GOAL)

    def _extended(self, rows: pl.DataFrame, item: Item) -> pl.DataFrame:
        """The first match of an item for each row that has one. Its goal is the row's index."""
        rows = rows.with_columns(pl.int_range(rows.height, eager=True).alias(_GOAL))
        is_reached = rows[_GOAL] < 0
        at_once, steps = plan_of(item, rows.columns)
        found = [rows.clear()]
        # A piece is worked through to the last step before the next one is made.
        pending = [iter([self._filtered(rows, at_once)])]
        while pending:
            piece = next(pending[-1], None)
            if piece is None:
                pending.pop()
            elif piece.is_empty():
                continue
            elif (done := len(pending) - 1) < len(steps):
                if (step := steps[done]) not in self._known_ways:
                    self._known_ways[step] = self._ways(step)
                pending.append(self._stepped(piece, step, self._known_ways[step], is_reached))
            else:
                if item is self._request.pattern:
                    piece = self._accepted(piece)
                if piece.height:
                    found.append(piece.filter(piece[_GOAL].is_first_distinct()))
                    is_reached.scatter(found[-1][_GOAL], True)
        return pl.concat(found[1:] or found)

    def _accepted(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Those matches of the pattern that pass each `with` and `without`."""
        for items, wanted in ((self._request.required, True), (self._request.forbidden, False)):
            for item in items:
                if rows.height:
                    reached = self._extended(rows, item)[_GOAL]
                    rows = rows.filter(pl.int_range(rows.height).is_in(reached.implode()) == wanted)
        return rows

    def _stepped(
        self, rows: pl.DataFrame, step: Step, ways: pl.DataFrame, is_reached: pl.Series
    ) -> Iterator[pl.DataFrame]:
        """The rows after a step, in pieces. Those whose goal is reached meanwhile are left out."""
        key = _key_of(step)
        starts, stops = (ways[_KEY].search_sorted(rows[key], side) for side in ("left", "right"))
        rows = rows.with_columns(starts.alias(_START), stops.alias(_STOP)).filter(starts < stops)
        count = (pl.col(_STOP) - pl.col(_START)).cast(pl.Int64)
        if rows.select(count.sum()).item() > _ROWS_A_PIECE:
            # Each goal gets its first try before any gets a second, since one match is enough.
            rows = rows.sort(pl.int_range(pl.len()).over(_GOAL), maintain_order=True)
        while rows.height:
            totals = rows.select(count.cum_sum()).to_series()
            size = max(totals.search_sorted(_ROWS_A_PIECE, "right"), 1)
            self._spend(totals[size - 1])
            yield self._filtered(_joined(rows[:size], step, ways), step.afterwards)
            rows = rows[size:]
            rows = rows.filter(~is_reached[rows[_GOAL]])

    def _ways(self, step: Step) -> pl.DataFrame:
        """Where a step can lead from each value of its key, in the order of those values."""
        graph, link, node = self._graph, step.link, step.node or _FAR_END
        if isinstance(link, Edge):
            near, far = ("source", "target") if step.node == link.target else ("target", "source")
            arcs = graph.arcs(link.labels)
            ways = pl.DataFrame({_KEY: arcs[near], node: arcs[far]})
            if link.name:
                ways = ways.with_columns(arcs["label"].alias(link.name))
        elif isinstance(link, Adjacent):
            distance = 1 if node == link.second else -1
            ways = pl.DataFrame({_KEY: graph.ids - distance, node: graph.ids})
            ways = ways.filter(graph.sentence == graph.sentence.shift(distance))
        else:
            ways = pl.DataFrame({_KEY: graph.sentence, node: graph.ids})
        ways = ways.with_columns(graph.sentence[ways[node]].alias(SENTENCE))
        return self._filtered(ways, step.on_node).drop(SENTENCE).sort(_KEY, maintain_order=True)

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
        """Go up from each lower node. In a cycle, no way is longer than its sentence."""
        result = above == below
        walks = pl.DataFrame({"above": above, "at": below}).with_row_index().filter(~result)
        for _ in range(self._graph.longest_sentence):
            self._spend(walks.height // _STEPS_A_ROW)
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
    """The column from which a step sets out."""
    if isinstance(step.link, Edge):
        return step.link.source if step.node == step.link.target else step.link.target
    if isinstance(step.link, Adjacent):
        return step.link.first if step.node == step.link.second else step.link.second
    return SENTENCE


def _joined(rows: pl.DataFrame, step: Step, ways: pl.DataFrame) -> pl.DataFrame:
    """Each row, once with each of the ways from its start to its stop."""
    rows = rows.with_columns(pl.int_ranges(_START, _STOP)).explode(_START)
    rows = rows.drop(_START, _STOP).hstack(ways.drop(_KEY)[rows[_START]])
    if step.node is None and isinstance(step.link, Edge):
        return rows.filter(rows[_FAR_END] == rows[step.link.source]).drop(_FAR_END)
    return rows


def _passing(column: pl.Series, values: Values) -> pl.Series:
    """Values recur, so an expression or a number is tried once on each."""
    if values.is_plain:
        is_listed = column.is_in([each for each in values.listed if each is not None])
        return (~is_listed if values.is_negated else is_listed).fill_null(None in values.listed)
    passing = values.among(set(column.unique().to_list()))
    return column.is_in(list(passing)).fill_null(False)
