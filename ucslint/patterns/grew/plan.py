"""The order in which the nodes of an item are looked for, and its conditions tested."""

from collections.abc import Iterable
from typing import NamedTuple

from ucslint.patterns.grew.request import Adjacent, Condition, Edge, Item, names_in


class Step(NamedTuple):
    """Find a `node` by its `link` to a node already found. With no link, try the whole sentence.

    Without a `node`, the `link` is an edge between two nodes that have been found. The conditions
    `on_node` involve only the new node. Those in `afterwards` involve earlier nodes or edges too.
    """

    node: str | None
    link: Edge | Adjacent | None
    on_node: tuple[Condition, ...]
    afterwards: tuple[Condition, ...]


def plan_of(item: Item, known: Iterable[str]) -> tuple[list[Condition], list[Step]]:
    """The conditions that need only the `known` nodes and edges, and the steps for the rest.

    The plan does not depend on the corpus, so the same match is found first in any block.
    """
    found, edges, waiting = set(known), list(item.edges), list(item.conditions)
    adjacencies = [each for each in waiting if isinstance(each, Adjacent)]

    def take_testable() -> list[Condition]:
        testable = [each for each in waiting if names_in(each) <= found]
        waiting[:] = [each for each in waiting if not names_in(each) <= found]
        return testable

    initial, steps = take_testable(), []
    while edges or not found.issuperset(item.nodes):
        node, link = _next_link(item, found, edges, adjacencies)
        found.update(filter(None, (node, link.name if isinstance(link, Edge) else None)))
        if isinstance(link, Edge):
            edges.remove(link)
        testable = take_testable()
        on_node = tuple(each for each in testable if names_in(each) == {node})
        afterwards = tuple(each for each in testable if names_in(each) != {node})
        steps.append(Step(node, link, on_node, afterwards))
    return initial, steps


def _next_link(
    item: Item, found: set[str], edges: list[Edge], adjacencies: list[Adjacent]
) -> tuple[str | None, Edge | Adjacent | None]:
    """The step that multiplies the matches least. A node has one head, but many dependents."""
    for edge in edges:
        if edge.source in found and edge.target in found:
            return None, edge
    for edge in edges:
        if edge.target in found:
            return edge.source, edge
    for pair in adjacencies:
        if (pair.first in found) != (pair.second in found):
            return pair.second if pair.first in found else pair.first, pair
    for edge in edges:
        if edge.source in found:
            return edge.target, edge
    return next(node for node in item.nodes if node not in found), None
