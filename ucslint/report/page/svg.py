"""Trees and dependency sentences as SVG. The font is monospaced, so cells give the widths."""

from itertools import accumulate

from rich.cells import cell_len

from ucslint.findings.views import ArcView
from ucslint.report.arcs import Token, tokens_of
from ucslint.report.focus import Focus
from ucslint.report.page.markup import text
from ucslint.report.tree_grid import Item, TreeGrid

_CELL = 8
_MARGIN = 8
_LEVEL = 40
_LINE = 18
_ARC = 20
_LONGEST_PHRASE = 16


class _Figure:
    """A right-to-left sentence is laid out like any other, and mirrored here."""

    def __init__(self, cells: int, height: int, *, is_mirrored: bool) -> None:
        self._width, self._height = cells * _CELL + 2 * _MARGIN, height
        self._is_mirrored = is_mirrored
        self._paths: dict[str, list[str]] = {}
        self._texts: list[str] = []

    def x(self, cell: float) -> int:
        x = _MARGIN + round(cell * _CELL)
        return self._width - x if self._is_mirrored else x

    def path(self, kind: str, steps: str) -> None:
        self._paths.setdefault(kind, []).append(steps)

    def write(self, x: int, y: int, words: str, kind: str = "") -> None:
        if kind == "mark":
            size = (cell_len(words) + 1) * _CELL
            box = f'x="{x - size // 2}" y="{y - 14}" width="{size}" height="19" rx="4"'
            self._texts.append(f"<rect {box}/>")
        if words:
            style = f' class="{kind}"' if kind else ""
            self._texts.append(f'<text x="{x}" y="{y}"{style}>{text(words)}</text>')

    def svg(self, title: str) -> str:
        paths = (
            f'<path class="{kind}" d="{"".join(self._paths[kind])}"/>'
            for kind in ("bar", "gap", "line", "hot", "tip", "hot tip")
            if kind in self._paths
        )
        return (
            f'<svg role="img" aria-label="{title}" width="{self._width}" '
            f'viewBox="0 0 {self._width} {self._height}">'
            f"{''.join(paths)}{''.join(self._texts)}</svg>"
        )


def tree(grid: TreeGrid, *, is_mirrored: bool) -> str:
    figure = _Figure(grid.width, grid.levels * _LEVEL + 26, is_mirrored=is_mirrored)
    can_cross = any(item.slots[-1] - item.slots[0] >= len(item.slots) for item in grid.nodes)
    for item in grid.nodes:
        _connect(figure, item, can_cross)
    for item in (*grid.nodes, *grid.leaves):
        if item.role == "label":
            kind = "mark" if item.is_marked else ""
        else:
            kind = "faint" if item.role == "omitted" else "word own" if item.is_marked else "word"
        figure.write(figure.x(item.x + 0.5), item.level * _LEVEL + 18, item.bare or item.text, kind)
    return figure.svg("The tree")


def _connect(figure: _Figure, item: Item, can_cross: bool) -> None:
    x, top = figure.x(item.x + 0.5), item.level * _LEVEL + 23
    left, right = (figure.x(end + 0.5) for end in item.bar)
    if left != right:
        figure.path("bar", f"M{x} {top}v8M{left} {top + 8}H{right}")
        top += 8
    for child in item.children:
        x, end = figure.x(child.x + 0.5), child.level * _LEVEL + 4
        if child.role == "folded":
            half = max(cell_len(child.text) * _CELL // 2 - 4, 6)
            figure.path("line", f"M{x} {end - 9}l{half} 9h-{2 * half}z")
            end -= 9
        figure.path("hot" if child.bare else "line", f"M{x} {top}V{end}")
        if can_cross:  # a branch passes in front of the bars that it crosses
            figure.path("gap", f"M{x} {top + 2}V{end}")


def arcs(view: ArcView, focus: Focus, *, is_mirrored: bool) -> str:
    tokens = tokens_of(view, focus)
    phrases = [f"[{each.phrase(_LONGEST_PHRASE)}]" if each.words else "" for each in tokens]
    sizes = [
        2 + max(map(cell_len, (each.named_form, each.tag, _relation(each), phrase)))
        for each, phrase in zip(tokens, phrases, strict=True)
    ]
    for place, token in enumerate(tokens):
        if token.head is not None and abs(token.head - place) == 1:  # its label needs the room
            sizes[place] = max(sizes[place], 2 * cell_len(token.relation) + 6 - sizes[token.head])
    edges = [0, *accumulate(sizes)]
    heights = _heights(tokens)
    highest = max(heights.values(), default=0) + 1
    base = highest * _ARC + 16
    figure = _Figure(edges[-1], base + (2 + any(phrases)) * _LINE + 8, is_mirrored=is_mirrored)
    xs = [figure.x(edge + size / 2) for edge, size in zip(edges, sizes, strict=False)]
    for place, (token, x) in enumerate(zip(tokens, xs, strict=True)):
        line, y = "hot" if token.is_marked else "line", base - heights.get(place, highest) * _ARC
        if token.head is None:
            middle, y = x, y - 4
            figure.path(line, f"M{x} {y + 8}V{base - 4}")
        else:
            way = 1 if x > xs[token.head] else -1
            start = xs[token.head] + (7 * way if token.head != place else 16)
            middle, bend = (start + x) // 2, 8 * way
            rise, fall = f"M{start} {base}V{y + 8}q0-8 {bend}-8", f"q{bend} 0 {bend} 8V{base - 4}"
            figure.path(line, f"{rise}H{x - bend}{fall}")
        figure.path("hot tip" if token.is_marked else "tip", f"M{x} {base}l-3-7h6z")
        figure.write(middle, y + 4, _relation(token), "arc own" if token.is_marked else "arc")
        kind = "mark" if token.is_marked else "word" if token.number else "faint"
        figure.write(x, base + _LINE - 2, token.named_form, "word own" if token.name else kind)
        figure.write(x, base + 2 * _LINE, token.tag, "own" if token.is_marked else "")
        figure.write(x, base + 3 * _LINE, phrases[place], "faint")
    return figure.svg("The dependencies")


def _relation(token: Token) -> str:
    is_drawn = token.head is not None or not token.fault
    return token.relation if is_drawn else f"{token.relation} ({token.fault})".lstrip()


def _heights(tokens: list[Token]) -> dict[int, int]:
    """Each token's arc passes over all shorter ones on its way."""
    spans = {
        place: range(min(place, token.head), max(place, token.head, min(place, token.head) + 1))
        for place, token in enumerate(tokens)
        if token.head is not None
    }
    skyline = [0] * len(tokens)
    heights = {}
    for place, span in sorted(spans.items(), key=lambda each: len(each[1])):
        heights[place] = height = 1 + max(skyline[span.start : span.stop])
        skyline[span.start : span.stop] = [height] * len(span)
    return heights
