"""Matching on the examples of a pattern. A set of nodes is a set of their places.

This does without Polars, which must not be imported before the workers are forked.
"""

from bisect import bisect_left, bisect_right
from types import SimpleNamespace

from ucslint.formats.preorder import rows_of
from ucslint.model.trees.nodes import Label
from ucslint.model.trees.tree import Tree
from ucslint.patterns.tgrep.relations import InRange, Relation, Same
from ucslint.patterns.tgrep.terms import Labels, Named

_Nodes = list[SimpleNamespace]


class Example:
    """One tree as a `Forest`. Its `nodes` are each a `Position`.

    Those that are words have their place in the sentence in `word_ranks`.
    """

    def __init__(self, tree: Tree) -> None:
        self.nodes: _Nodes = []
        self._children_of: dict[int, _Nodes] = {}
        path = [-1]
        for index, depth, word, label, _, _ in rows_of(tree):
            own = label if label.text is not None else word
            path[depth + 1 :] = [self._add(own, index, path[depth])]
            if label.is_tag:
                self._add(word, index, path[-1])
        words = (node.id for node in self.nodes if not isinstance(node.name, Label))
        self.word_ranks = {id: rank for rank, id in enumerate(words)}
        for node in reversed(self.nodes):
            children = self._children_of.get(node.id)
            node.end = children[-1].end if children else node.id + 1
            node.leaf_end = children[0].leaf_end if children else node.id + 1
            node.next_leaf_end = self.nodes[node.end].leaf_end if node.end < len(self.nodes) else 0
        self.everything = self.above_words = frozenset(range(len(self.nodes)))

    def _add(self, name: Label | str | None, index: int, parent: int) -> int:
        id, sisters = len(self.nodes), self._children_of.setdefault(parent, [])
        if sisters:
            sisters[-1].sister = id
        node = SimpleNamespace(id=id, place=id, rank=id, parent=parent, sister=None, sentence=0)
        node.name, node.index = name, index
        sisters.append(node)
        self.nodes.append(node)
        return id

    def is_empty(self, nodes: frozenset[int]) -> bool:
        return not nodes

    def below(self, nodes: frozenset[int]) -> frozenset[int]:
        return self.everything

    around = below

    def named(self, term: Named, among: frozenset[int]) -> frozenset[int]:
        names = {self.nodes[id].name for id in among}
        labels = [name for name in names if isinstance(name, Label)]
        fitting = {labels[code] for code in Labels(labels).codes(term)}
        words = term.among(names - set(labels))
        return frozenset(id for id in among if (n := self.nodes[id].name) in fitting or n in words)

    def nth(self, number: int) -> frozenset[int]:
        families = (each for each in self._children_of.values() if len(each) >= abs(number))
        return frozenset(each[number - (number > 0)].id for each in families)

    def related(
        self, among: frozenset[int], relation: Relation, is_converse: bool, others: frozenset[int]
    ) -> frozenset[int]:
        own, other = [self.nodes[id] for id in among], [self.nodes[id] for id in others]
        if isinstance(relation.test, Same):
            mine, theirs = reversed(relation.test) if is_converse else relation.test
            marks = {getattr(node, theirs) for node in other}
            return frozenset(node.id for node in own if getattr(node, mine) in marks)
        counts = _count(relation.test, own, other, is_converse)
        less = (
            _count(relation.excluding, own, other, is_converse)
            if relation.excluding
            else [0] * len(own)
        )
        return frozenset(n.id for n, a, b in zip(own, counts, less, strict=True) if a > b)


def _count(test: InRange, own: _Nodes, other: _Nodes, is_converse: bool) -> list[int]:
    if is_converse:
        starts, stops = (sorted(test.bounds(node)[side] for node in other) for side in (0, 1))
        return [bisect_right(starts, at) - bisect_right(stops, at) for at in map(test.point, own)]
    points = sorted(map(test.point, other))
    return [bisect_left(points, b) - bisect_left(points, a) for a, b in map(test.bounds, own)]
