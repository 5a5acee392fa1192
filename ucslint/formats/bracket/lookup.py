"""Finding a few trees again by their lines, without reading the others."""

from collections.abc import Collection, Iterator

from ucslint.formats.bracket import regularity
from ucslint.formats.bracket.trees import regular_tree
from ucslint.model.trees.tree import Tree
from ucslint.source.source import Source


def regular_trees_at(source: Source, format: str, starts: Collection[int]) -> Iterator[Tree]:
    """The trees that start on these lines, if they are regular and lie within one block."""
    wanted = sorted(starts)
    for block in source.blocks():
        for line, start in block.offsets(wanted):
            record = block.data[start : _end_of_tree(block.data, start)]
            if regularity.regular(record, [record], format)[0]:
                yield regular_tree(record, line, format)


def _end_of_tree(data: bytes, start: int) -> int:
    """The end of the first line that leaves no bracket open."""
    depth = 0
    while start < len(data):
        end = data.index(b"\n", start) + 1
        depth += data.count(b"(", start, end) - data.count(b")", start, end)
        if depth <= 0:
            return end - 1
        start = end
    return len(data)
