"""Drawing a tree or a dependency sentence in a terminal, with its text below."""

import unicodedata
from typing import NamedTuple

from rich.cells import cell_len
from rich.text import Text

from ucslint.findings.views import ArcView, TreeView
from ucslint.report import arcs
from ucslint.report.focus import Focus, shortened
from ucslint.report.outline import Hierarchy, Outline
from ucslint.report.sentence import stretches
from ucslint.report.terminal import wrapped
from ucslint.report.tree_grid import Item, TreeGrid

_ASCII = str.maketrans("│─┌┐┬┴├┤┼└┘╭╰△▸…", "|-+++++++++,`^>~")
_MOST_TOKENS = 10
_LINES_OF_TEXT = 3
_WORDS_OF_CONTEXT = (60, 30, 20, 14, 10, 7, 5, 3, 2)


class Drawing(NamedTuple):
    """`mark` is the column and row of the marked node. `step` counts the unfolded levels."""

    rows: list[Text]
    mark: tuple[int, int]
    step: int
    is_whole: bool


def draw(view: TreeView | ArcView, style: str, width: int, step: int = 0) -> Drawing:
    """At step 0 the drawing fits the width. Each further step unfolds a level, and may be wider."""
    outline = Outline.of(view)
    if isinstance(view, ArcView):
        focus = Focus(outline, step) if step else arcs.fitted(outline, _MOST_TOKENS)
        rows, mark = _arcs(arcs.tokens_of(view, focus), style, width)
    else:
        grid = TreeGrid(Focus(outline, step)) if step else TreeGrid.fitted(outline, width)
        focus = grid.focus
        rows, mark = _Canvas(grid, style).rows(None if step else width)
    if path := focus.path():
        rows, mark = [Text(shortened(path, width), "dim"), *rows], (mark[0], mark[1] + 1)
    return Drawing(rows, mark, min(step, max(focus.reach, 1)), focus.is_whole)


def running_text(view: TreeView | ArcView, style: str, width: int) -> list[Text]:
    """The sentence in a few lines, with the marked words as `>these<`."""
    outline = Hierarchy.of(view)
    for most in _WORDS_OF_CONTEXT:
        parts = stretches(outline, whole_node=isinstance(view, TreeView), most=most)
        pieces = [(f">{words}<", style) if marked else (words, "") for words, marked in parts]
        size = sum(cell_len(words) + 1 for words, _ in pieces)
        if size <= (width + 1) * _LINES_OF_TEXT or most == _WORDS_OF_CONTEXT[-1]:
            text = Text.assemble(*[each for piece in pieces for each in (" ", piece)][1:])
            if len(lines := wrapped(text, width)) <= _LINES_OF_TEXT:
                break
    return lines if text else []


def in_ascii(text: Text) -> Text:
    """For an output encoding that has no lines to draw with."""
    return Text(text.plain.translate(_ASCII), text.style, spans=text.spans)


def _arcs(tokens: list[arcs.Token], style: str, width: int) -> tuple[list[Text], tuple[int, int]]:
    """One line for each token, with the arcs at the left. Also the place of the mark."""
    lines = _arc_lines(tokens)
    forms = [f">{each.form}<" if each.is_marked else each.named_form for each in tokens]
    columns = [
        [str(each.number or "") for each in tokens],
        forms,
        [each.tag for each in tokens],
        [each.relation for each in tokens],
    ]
    sizes = [max(map(cell_len, column), default=0) for column in columns]
    rows, mark = [], (0, 0)
    for place, (token, line) in enumerate(zip(tokens, lines, strict=True)):
        row = Text().append(line, "dim")
        own = style if token.is_marked else "bold" if token.name else "" if token.number else "dim"
        row.append(f" {columns[0][place]:>{sizes[0]}} ", "dim")
        for column, size in zip(columns[1:], sizes[1:], strict=True):
            row.append(_kept_in_column(column[place]), own)
            row.append(" " * (size - cell_len(column[place]) + 2 * bool(size)))
        if token.fault:
            row.append(f"({token.fault}) ", own)
        if token.words:
            row.append(
                f"[{_kept_in_column(token.phrase(max(width - row.cell_len - 2, 8)))}]", "dim"
            )
        row.rstrip()
        row.truncate(max(width, len(line) + width // 2), overflow="ellipsis")
        rows.append(row)
        mark = (len(line), place) if token.is_marked else mark
    return rows, mark


def _arc_lines(tokens: list[arcs.Token]) -> list[str]:
    """The arcs, as a piece of text for each token's line.

    Those from one head share a vertical line, which lies left of the lines of its dependents.
    """
    below: list[list[int]] = [[] for _ in tokens]
    downwards: list[int] = []
    for place, token in enumerate(tokens):
        (downwards if token.head is None or token.fault else below[token.head]).append(place)
    for place in downwards:
        downwards += below[place]
    lanes = [0] * len(tokens)
    taken: dict[int, list[tuple[int, int]]] = {}
    heads = [place for place in reversed(downwards) if below[place]]
    for head in heads:
        first, last = min(head, below[head][0]), max(head, below[head][-1])
        lane = 1 + max(lanes[place] for place in below[head])
        while any(low <= last and first <= high for low, high in taken.get(lane, ())):
            lane += 1
        taken.setdefault(lane, []).append((first, last))
        lanes[head] = lane
    size = 2 * max(lanes, default=0) + 2
    cells = [[" "] * size for _ in tokens]
    starts = [0] * len(tokens)
    for head in heads:
        for place in below[head]:
            starts[place] = size - 2 * lanes[head] - 1
    for row, start in zip(cells, starts, strict=True):
        row[start:] = "─" * (size - start - 1) + "▸"
    for head in heads:
        x, joined = size - 2 * lanes[head] - 1, {head, *below[head]}
        first, last = min(joined), max(joined)
        for place in range(first, last + 1):
            joint = _box_character(place > first, place < last, place == head, place in joined)
            cells[place][x] = {"┌": "╭", "└": "╰"}.get(joint, joint)
    return ["".join(row) for row in cells]


class _Canvas:
    """Rows of cells. Level n has its labels in row 2n, and their bars in the row below."""

    def __init__(self, grid: TreeGrid, style: str) -> None:
        self._width = grid.width
        self._cells = [[" "] * grid.width for _ in range(2 * grid.levels + 1)]
        self._styles: dict[tuple[int, int], str] = {}
        self._mark = 0, 0
        for item in grid.nodes:
            self._connect(item)
        for item in (*grid.leaves, *grid.nodes):
            self._label(item, style)

    def rows(self, width: int | None) -> tuple[list[Text], tuple[int, int]]:
        """What is still wider than `width` is cut around the mark."""
        room = min(self._width, width or self._width)
        start = min(max(self._mark[0] - room // 2, 0), self._width - room)
        rows = []
        for row, cells in enumerate(self._cells if room else ()):
            text, x = Text(), start
            while x < start + room:
                end = x + 1
                if (row, x) in self._styles and x + cell_len(cells[x]) <= start + room:
                    text.append(_kept_in_column(cells[x]), self._styles[row, x])
                    end = x + max(cell_len(cells[x]), 1)
                else:
                    while end < start + room and (row, end) not in self._styles:
                        end += 1
                    first = " " if (row, x) in self._styles else cells[x]
                    text.append(first + "".join(cells[x + 1 : end]), "dim")
                x = end
            text.rstrip()
            rows.append(text)
        return rows, (self._mark[0] - start, self._mark[1])

    def _connect(self, item: Item) -> None:
        row, below = 2 * item.level + 1, {child.x for child in item.children}
        left, right = item.bar
        for x in range(left, right + 1):
            self._line(row, x, _box_character(x == item.x, x in below, x > left, x < right))
        for child in item.children:
            for between in range(row + 1, 2 * child.level):
                self._line(between, child.x, "│")

    def _line(self, row: int, x: int, character: str) -> None:
        old = self._cells[row][x]
        # A branch that crosses a bar passes in front of it, so that they do not seem to meet.
        self._cells[row][x] = "│" if {old, character} == {"│", "─"} else character

    def _label(self, item: Item, style: str) -> None:
        row, size = 2 * item.level, cell_len(item.text)
        start = item.x - size // 2
        # One cell holds the whole label, so that wide and combining characters keep their width.
        self._cells[row][start : start + size] = [item.text, *" " * (size - 1)][:size]
        self._styles[row, start] = (
            style if item.is_marked else "dim" if item.role == "omitted" else ""
        )
        if item.role == "folded" and self._cells[row - 1][item.x] == "│":
            self._cells[row - 1][item.x] = "△"
        if item.role == "label" and item.is_marked:
            self._mark = item.x, row


def _kept_in_column(text: str) -> str:
    """Keep a terminal that reorders right-to-left text from moving it out of its column."""
    if text.isascii() or not any(unicodedata.bidirectional(c) in ("R", "AL") for c in text):
        return text
    return text + "\N{LEFT-TO-RIGHT MARK}"


def _box_character(up: bool, down: bool, left: bool, right: bool) -> str:
    shapes = "│├┤┼" if up and down else "│└┘┴" if up else "│┌┐┬" if down else "────"
    return shapes[2 * left + right]
