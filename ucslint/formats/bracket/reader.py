"""Reading the four bracket formats."""

import os
import re
from collections import deque
from collections.abc import Iterable, Iterator

from ucslint.findings.finding import Finding, Span
from ucslint.formats.bracket.blanking import Blanker
from ucslint.formats.bracket.layout import layout_of
from ucslint.formats.bracket.lookup import regular_trees_at
from ucslint.formats.bracket.parts import read_part
from ucslint.formats.bracket.records import blocks_of_records
from ucslint.formats.bracket.surroundings import Surroundings
from ucslint.formats.reading import Incomplete, Part, Records, Request
from ucslint.formats.sniff.brackets import has_bare_indices
from ucslint.model.file import Flaw
from ucslint.model.trees.brackets import FragmentCounts, HiddenTree
from ucslint.source.lines import Block
from ucslint.source.source import Source

_INDEXED_TREE = re.compile(rb"\([^\s()]*+ ?\([^\s()]++ [0-9]++=[^\s()]++\)")
# The preface of CorpusSearch's output, if the query was for other nodes than the root.
_SEARCH_FOR_PHRASES = re.compile(r"\s*+/\*\s*+PREFACE:.*?\nnode: ++(?!\$ROOT)", re.S)


def read(source: Source, request: Request) -> Iterator[object]:
    format = request.format
    if format.startswith("disc") and has_bare_indices(source.head):
        yield from _old_notation(source, source.blocks())
        return
    if request.lines:
        yield from regular_trees_at(source, format, request.lines)
    found: deque[object] = deque()
    surroundings = Surroundings(source.head, format)
    blanker = Blanker(surroundings, found)
    blocks = blanker.blanked(source.blocks())
    head = Block(1, source.head.encode("utf-8", "replace"))
    [head] = Blanker(surroundings, deque(maxlen=0)).blanked([head])
    if format != "bracket":
        head = _without_second_column(head, deque(maxlen=0), has_counts=False)
        has_counts = format.endswith("fragments")
        blocks = (_without_second_column(each, found, has_counts=has_counts) for each in blocks)
    layout = layout_of(head.data, os.path.basename(source.path))
    layout = layout._replace(are_hits=bool(_SEARCH_FOR_PHRASES.match(source.head)))
    source.may_end_in_blank_line = layout.is_double_spaced or not layout.one_a_line
    for records in blocks_of_records(source, blocks, layout):
        yield Part(read_part, (records, format, layout, request.wanted))
        while found:
            yield found.popleft()
    if source.whole:
        blanker.end_of_file()
    yield from found


def _without_second_column(block: Block, found: deque[object], *, has_counts: bool) -> Block:
    """Cut each line after the first TAB in its text. What follows is a count or a comment."""
    if b"\t" not in block.data:
        return block
    lines = block.data.split(b"\n")
    counts = FragmentCounts([], [], [])
    for index, line in enumerate(lines):
        if end := line.find(b"\t", len(line) - len(line.lstrip())) + 1:
            lines[index] = tree = line[:end]
            # A TAB inside the tree is a syntax error, which is reported elsewhere.
            if has_counts and tree.count(b"(") <= tree.count(b")"):
                counts.lines.append(block.line + index)
                counts.fragments.append(tree)
                counts.counts.append(line[end:])
            elif _INDEXED_TREE.search(line, end) and tree.count(b"(") <= tree.count(b")"):
                span = Span.at(block.line + index, len(tree.decode()) + 1, len(line[end:].decode()))
                found.append(HiddenTree(span, "this comment"))
    if has_counts:
        found.append(counts)
    return Block(block.line, b"\n".join(lines))


def _old_notation(source: Source, blocks: Iterable[Block]) -> Iterator[object]:
    yield Records(sum(block.data.count(b"\n") for block in blocks))
    if source.whole:
        message = "the trees are in disco-dop's old notation, with bare indices for leaves"
        advice = (
            "write each leaf as index=word and drop the sentence column; "
            "the trees are checked once that is done"
        )
        leaf = re.search(r" ([0-9]+)[) ]", source.head)
        assert leaf is not None
        before = source.head[: leaf.start(1)]
        span = Span.at(before.count("\n") + 1, len(before) - before.rfind("\n"), len(leaf[1]))
        yield Flaw("old notation", Finding(message, span, help=advice, group="notation"))
        yield Incomplete()
