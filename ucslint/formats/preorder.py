"""A tree's nodes in the order that `Nodes` has them in."""

from functools import lru_cache

from ucslint.model.trees.nodes import Label
from ucslint.model.trees.tree import Tree

_label = lru_cache(1 << 12)(Label)


def rows_of(tree: Tree) -> list[tuple[int, int, str | None, Label, int, int]]:
    """The rows of a tree: node, depth, word, label, first and last word. None if it has a cycle."""
    count = len(tree.labels)
    # Word `w` is item `count + w`, and the last list of children has the roots.
    parents = [*tree.parents, *tree.owners]
    children: list[list[int]] = [[] for _ in range(len(parents) + 1)]
    for item, parent in enumerate(parents):
        children[parent].append(item)
    downwards = list(children[-1])
    for item in downwards:
        downwards += children[item]
    if len(downwards) < len(parents):
        return []
    first, last = [len(tree.words)] * (len(parents) + 1), [-1] * (len(parents) + 1)
    for rank, leaf in enumerate(sorted(range(len(tree.words)), key=tree.positions.__getitem__)):
        first[count + leaf] = last[count + leaf] = rank
    for item in reversed(downwards):
        parent = parents[item]
        if first[item] < first[parent]:
            first[parent] = first[item]
        if last[item] > last[parent]:
            last[parent] = last[item]
    rows = []
    stack = [(item, 0) for item in _last_first(children[-1], 0, first, last)]
    while stack:
        item, depth = stack.pop()
        below = children[item]
        if item >= count:
            node, label = parents[item], Label(None, None, False)
            word: str | None = tree.words[item - count]
        else:
            is_tag = len(below) == 1 and below[0] >= count
            node, word = item, tree.words[below[0] - count] if is_tag else None
            function = tree.functions[item] if tree.functions else None
            label = _label(tree.labels[item], function, is_tag)
            if not is_tag:
                ordered = _last_first(below, first[item], first, last)
                stack += ((child, depth + 1) for child in ordered)
        rows.append((node, depth, word, label, first[item], last[item]))
    return rows


def _last_first(sisters: list[int], start: int, first: list[int], last: list[int]) -> list[int]:
    """A node without words has no place of its own, so it stays behind the sister before it."""
    place = start - 1
    for item in sisters:
        if last[item] < 0:
            first[item], last[item] = place + 1, place
        place = last[item]
    return sorted(
        sisters, key=lambda item: (first[item], last[item] >= first[item], item), reverse=True
    )
