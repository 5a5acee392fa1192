"""One finding of the page."""

from ucslint.findings.results import Diagnostic, Excerpt
from ucslint.findings.views import ArcView, RowView, TreeView
from ucslint.report import arcs
from ucslint.report.diagnostic import excerpts_of, notes_of, place_of_counterpart
from ucslint.report.focus import ELLIPSIS, MOST_NODES, Focus
from ucslint.report.outline import Outline
from ucslint.report.page import svg
from ucslint.report.page.markup import text
from ucslint.report.sentence import is_right_to_left, stretches
from ucslint.report.tree_grid import TreeGrid

# The room in one of two columns. A drawing that stands alone has twice as much.
_CELLS = 66
_TOKENS = 7
_WORDS_OF_CONTEXT = 60
_BEFORE, _AFTER = 80, 200
_MOST_COLUMNS = 60
_LONG_MESSAGE = 100


def article(each: Diagnostic, number: int, *, with_whole: bool) -> tuple[str, int]:
    """The element, and how much of it is taken by the drawing of the whole sentence."""
    detail, usual = each._detail, place_of_counterpart(each)
    is_pair = isinstance(detail.counterpart, TreeView | ArcView)
    there = "The usual way"
    if usual:
        said = usual.message[:1].upper() + usual.message[1:]
        there = f"{text(said)}: {_place(usual.path, usual.line, usual.column)}"
    figures, whole = [], ""
    for view, kind, caption in (
        (detail.view, "here", "Here" if is_pair else ""),
        (detail.counterpart, "usual", there),
    ):
        if isinstance(view, RowView):
            figures.append(_row(view))
        elif view is not None:
            sentence = _Sentence(view)
            heading = f"<figcaption>{caption}</figcaption>" if caption else ""
            figures.append(f'<figure class="{kind}">{heading}{sentence.near(is_pair)}</figure>')
            if with_whole and kind == "here" and not sentence.is_whole:
                whole = sentence.whole()
    rule = text(each.rule)
    record = f" <span>(record <bdi>{text(each.record)}</bdi>)</span>" if each.record else ""
    notes = (
        f'<p class="said"><b>{kind.capitalize()}:</b> {text(note)}</p>'
        for kind, note in notes_of(each, has_counterpart=is_pair)
    )
    element = (
        f'<article id="f{number}" class="{each.severity}" tabindex="-1" '
        f'data-severity="{each.severity}" data-rule="{rule}" data-file="{text(each.path)}">'
        f'<h3><a class="number" href="#f{number}">#{number}</a> '
        f'<span class="badge">{each.severity}</span> {_message(each.message)}</h3>'
        f'<p class="where"><a href="#{rule}">{rule}</a> '
        f"{_place(each.path, each.line, each.column)}{record}</p>"
        + "".join(map(_excerpt, excerpts_of(each)))
        + (f'<div class="figures">{"".join(figures)}</div>' if figures else "")
        + f"{''.join(notes)}{whole}</article>\n"
    )
    return element, len(whole)


class _Sentence:
    def __init__(self, view: TreeView | ArcView) -> None:
        self._view = view
        self._outline = Outline.of(view)
        self._is_mirrored = is_right_to_left(view.words)
        self.is_whole = False

    def near(self, is_pair: bool) -> str:
        """The drawing around the mark, and the running text."""
        share = 1 if is_pair else 2
        if isinstance(self._view, ArcView):
            focus = arcs.fitted(self._outline, share * _TOKENS)
            drawing = svg.arcs(self._view, focus, is_mirrored=self._is_mirrored)
        else:
            grid = TreeGrid.fitted(self._outline, share * _CELLS)
            focus, drawing = grid.focus, svg.tree(grid, is_mirrored=self._is_mirrored)
        self.is_whole = focus.is_whole
        parts = stretches(
            self._outline, whole_node=isinstance(self._view, TreeView), most=_WORDS_OF_CONTEXT
        )
        words = " ".join(f"<mark>{text(t)}</mark>" if marked else text(t) for t, marked in parts)
        direction = "rtl" if self._is_mirrored else "ltr"
        path = focus.path() and f'<p class="path">{text(focus.path())}</p>'
        return f'<p class="sentence" dir="{direction}">{words}</p>{path}{drawing}'

    def whole(self) -> str:
        focus = Focus(self._outline, MOST_NODES, MOST_NODES // 4)
        if isinstance(self._view, ArcView):
            drawing = svg.arcs(self._view, focus, is_mirrored=self._is_mirrored)
        else:
            drawing = svg.tree(TreeGrid(focus), is_mirrored=self._is_mirrored)
        title = "The whole sentence" if focus.is_whole else "More of the sentence"
        return f'<details><summary>{title}</summary><div class="wide">{drawing}</div></details>'


def _message(message: str) -> str:
    """In a long one, the evidence after the colon is set off from the claim."""
    claim, colon, evidence = message.partition(": ")
    if len(message) <= _LONG_MESSAGE or not colon:
        return text(message)
    return f'{text(claim)}: <span class="evidence">{text(evidence)}</span>'


def _place(path: str, line: int, column: int) -> str:
    return f"<code>{text(path)}:{line}:{column}</code>"


def _excerpt(excerpt: Excerpt) -> str:
    line, start = excerpt.text, excerpt.start
    left, right = max(start - _BEFORE, 0), start + _AFTER
    end = max(min(excerpt.end, right), start)
    before, marked, after = (
        " \t".join(map(text, part.split("\t")))
        for part in (line[left:start], line[start:end], line[end:right])
    )
    before = ELLIPSIS + before if left or excerpt.cut_before else before
    after += ELLIPSIS * (right < len(line) or excerpt.cut_after)
    kind, label = (
        (' class="other"', f" <i>{text(excerpt.label)}</i>") if excerpt.label else ("", "")
    )
    return (
        f'<pre{kind} data-line="{excerpt.line}">{before}<mark>{marked}</mark>{after}{label}</pre>'
    )


def _row(view: RowView) -> str:
    first = max(view.marked.start - _MOST_COLUMNS // 2, 0)
    columns = range(first, min(max(len(view.names), len(view.values)), first + _MOST_COLUMNS))
    cells = []
    for index in columns:
        name, value = (
            text("".join(each[index : index + 1])[:_AFTER]) for each in (view.names, view.values)
        )
        shown = f"<mark>{value}</mark>" if index in view.marked else value
        cells.append(f"<div><dt>{name}</dt><dd>{shown}</dd></div>")
    return f'<dl class="row">{"".join(cells)}</dl>'
