"""Reading the examples of a request, and matching on one sentence without Polars.

It follows the same plan as the search on a block, and so finds the same match first.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from ucslint.errors import TooCostly
from ucslint.findings.finding import Span
from ucslint.formats.dependency.lines import layout_of
from ucslint.formats.dependency.sentences import read_run
from ucslint.model.dependencies.conll import OddLine
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.patterns.errors import ExampleError
from ucslint.patterns.grew import metadata
from ucslint.patterns.grew.features import as_number, label_parts
from ucslint.patterns.grew.nodes import Arc, basic_arcs, enhanced_arcs, feature_of, nodes_of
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
    Labels,
    Meta,
    Operand,
    Order,
    Request,
    Test,
)
from ucslint.source.lines import Block

# The position of each node that has been found, and the label of each named edge.
_Match = dict[str, Any]

_MOST_TRIES = 200_000
_NO_CONLLU = "expected a line of CoNLL-U, with ten columns and TABs or spaces between them"


def sentences_in(text: str) -> Iterator[DependencySentence]:
    text = text.replace("→", "\t") + "\n\n"
    layout = layout_of(text.split("\n"), "conllu")
    for model in read_run(Block(1, text.encode()), "conllu", layout, False):
        if isinstance(model, OddLine) and len(model.fields) not in layout.allowed:
            raise ExampleError(_NO_CONLLU, Span.at(model.line))
        if isinstance(model, DependencySentence):
            if not model.is_whole:
                raise ExampleError(_NO_CONLLU, model.span)
            if wrong := model.misnumbered():
                raise ExampleError("the tokens are numbered from 1", model.id_span(wrong[0]))
            yield model


def first_matches(request: Request, sentence: DependencySentence) -> Iterator[dict[str, int]]:
    """The first match for each node of the sentence that the request's first node matches."""
    search, names = _Search(request, sentence), request.pattern.nodes
    starts = [{names[0]: position} for position in search.positions] if names else [{}]
    for start in starts:
        accepted = filter(search.accepts, search.extended(start, request.pattern))
        if (match := next(accepted, None)) is not None:
            yield {name: match[name] for name in names}


class _Search:
    def __init__(self, request: Request, sentence: DependencySentence) -> None:
        self._request, self._sentence = request, sentence
        self._nodes = nodes_of(sentence, request.has_empty_nodes)
        self._basic = list(basic_arcs(sentence, self._nodes))
        self._enhanced = list(enhanced_arcs(sentence, self._nodes))
        self._heads = {arc.target: arc.source for arc in self._basic}
        self._tries_left = _MOST_TRIES
        self.positions = range(len(self._nodes))

    def accepts(self, match: _Match) -> bool:
        def extends_to(item: Item) -> bool:
            return next(self.extended(match, item), None) is not None

        request = self._request
        return all(map(extends_to, request.required)) and not any(
            map(extends_to, request.forbidden)
        )

    def extended(self, match: _Match, item: Item) -> Iterator[_Match]:
        initial, steps = plan_of(item, match)
        if self._all_hold(initial, match):
            yield from self._matches_of_steps(steps, match)

    def _matches_of_steps(self, steps: Sequence[Step], match: _Match) -> Iterator[_Match]:
        if not steps:
            yield match
            return
        for longer in self._candidates(steps[0], match):
            if self._all_hold((*steps[0].on_node, *steps[0].afterwards), longer):
                yield from self._matches_of_steps(steps[1:], longer)

    def _candidates(self, step: Step, match: _Match) -> Iterator[_Match]:
        self._tries_left -= len(self._nodes)
        if self._tries_left < 0:
            raise TooCostly("this example has too many combinations of nodes to try; shorten it")
        if not isinstance(edge := step.link, Edge):
            assert step.node is not None
            yield from ({**match, step.node: position} for position in self.positions)
            return
        for source, target, label in self._arcs(edge.labels):
            longer = {edge.source: source, edge.target: target, **match}
            if (longer[edge.source], longer[edge.target]) == (source, target):
                yield {**longer, edge.name: label} if edge.name else longer

    def _arcs(self, labels: Labels) -> Iterator[Arc]:
        arcs = self._basic + self._enhanced if labels.asks_for_enhanced else self._basic
        return (arc for arc in arcs if labels.accepts(arc.label))

    def _all_hold(self, conditions: Sequence[Condition], match: _Match) -> bool:
        return all(self._holds(each, match) for each in conditions)

    def _holds(self, condition: Condition, found: _Match) -> bool:
        match condition:
            case Test(operand, values):
                return values.accepts(self._value(operand, found))
            case Comparison(left, holds, right, is_numeric):
                sides = [
                    side if isinstance(side, float) else self._value(side, found, is_numeric)
                    for side in (left, right)
                ]
                return None not in sides and holds(*sides)
            case Order(nodes, holds):
                return bool(holds(*(found[node] for node in nodes)))
            case Adjacent(first, second):
                return bool(found[first] + 1 == found[second])
            case Dominance(above, below):
                path = [found[below]]
                while path[-1] in self._heads and len(path) <= len(self._nodes):
                    path.append(self._heads[path[-1]])
                return found[above] in path
            case HasEdge(node, labels, is_outgoing):
                arcs = self._arcs(labels)
                return found[node] in (arc.source if is_outgoing else arc.target for arc in arcs)
            case AnyOf(alternatives):
                return any(self._all_hold(each, found) for each in alternatives)

    def _value(self, operand: Operand, found: _Match, is_numeric: bool = False) -> Any:
        match operand:
            case Feature(node, name):
                value = feature_of(self._sentence, self._nodes[found[node]], name)
            case LabelPart(edge, name):
                value = label_parts(found[edge])[name]
            case Meta():
                value = metadata.value_of(operand, self._sentence)
        return as_number(value) if is_numeric else value
