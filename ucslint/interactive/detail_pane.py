"""The pane that shows the chosen finding."""

from rich.cells import cell_len, set_cell_size
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import HorizontalScroll, VerticalScroll
from textual.widgets import Static

from ucslint.findings.results import Diagnostic
from ucslint.findings.views import RowView, View
from ucslint.plugins.declaration import Rule
from ucslint.report.diagnostic import FindingText
from ucslint.report.drawing import Drawing, draw, running_text
from ucslint.report.focus import MOST_NODES
from ucslint.report.safety import plain
from ucslint.report.terminal import STYLES, USUAL

_WIDEST_VALUE = 28
_TALL = 24


class DetailPane(VerticalScroll, can_focus=False):
    """Prose fits the pane. A drawing that was widened can be panned."""

    def __init__(self) -> None:
        super().__init__(id="detail")
        self._shown: tuple[Diagnostic, Rule] | None = None
        self._step = 0
        self._drawings: list[Drawing] = []

    def compose(self) -> ComposeResult:
        for name in ("here", "usual"):
            yield Static(id=f"above-{name}")
            with HorizontalScroll(id=f"{name}-picture", can_focus=False):
                yield Static(id=name)
        yield Static(id="below")

    def show(self, each: Diagnostic, rule: Rule) -> None:
        """Show a finding. If it is already shown, keep the user's zoom and scroll position."""
        if self._shown is None or (each, each._detail) != (self._shown[0], self._shown[0]._detail):
            self._shown, self._step = (each, rule), 0
            self._fill()

    def say(self, text: Text) -> None:
        self._shown, self._drawings = None, []
        self._put({"above-here": [text]})

    def on_resize(self) -> None:
        if self._shown is not None:
            self._fill()

    def widen(self, by: int) -> bool:
        """Unfold or fold the drawings by some steps, and say whether that changed them."""
        before = [each.rows for each in self._drawings]
        if by > 0 and all(each.is_whole for each in self._drawings):
            return False
        self._step = min(max(self._step + by, 0), MOST_NODES)
        self._fill()
        return before != [each.rows for each in self._drawings]

    def pan(self, direction: int) -> None:
        for picture in self.query(HorizontalScroll):
            picture.scroll_relative(x=direction * picture.size.width // 2, animate=False)

    def _fill(self) -> None:
        if self._shown is None:
            return
        (each, rule), width = self._shown, max(self.size.width - 1, 20)
        parts, detail, style = (
            FindingText(each, width, wrap=True),
            each._detail,
            STYLES[each.severity],
        )
        self._drawings = []
        text, picture = self._sentence(detail.view, style, width)
        usual_text, usual = self._sentence(detail.counterpart, USUAL, width)
        paragraphs = (plain(" ".join(part.split())) for part in rule.documentation.split("\n\n"))
        about = Text.assemble((f"{rule.name}: ", "bold"), "\n\n".join(paragraphs), style="dim")
        notes = [*self._blank_line, *parts.notes(has_counterpart=bool(usual))]
        pointer = [Text(), *parts.counterpart(), *usual_text] if usual else []
        self._put(
            {
                "above-here": [*parts.heading(), *parts.excerpts(), *text],
                "here": picture,
                "above-usual": [*notes, *pointer],
                "usual": usual,
                "below": [Text(), about],
            }
        )
        self._step = max((each.step for each in self._drawings), default=0)
        if self._step:
            self.call_after_refresh(self._bring_marks_into_sight)

    def _sentence(self, view: View | None, style: str, width: int) -> tuple[list[Text], list[Text]]:
        """The running text and the picture."""
        if view is None:
            return [], []
        if isinstance(view, RowView):
            return [], [Text(), _row(view, style, width)]
        self._drawings.append(drawing := draw(view, style, width, self._step))
        return [
            *self._blank_line,
            *running_text(view, style, width),
            *self._blank_line,
        ], drawing.rows

    @property
    def _blank_line(self) -> list[Text]:
        """A blank line, if the pane can spare one."""
        return [Text()] * (self.size.height >= _TALL)

    def _put(self, parts: dict[str, list[Text]]) -> None:
        for pane in self.query(Static):
            lines = parts.get(pane.id or "", [])
            pane.update(Text("\n").join(lines))
            pane.display = bool(lines)
        self.scroll_home(animate=False, immediate=True)

    def _bring_marks_into_sight(self) -> None:
        pictures = list(self.query(HorizontalScroll))
        for picture, drawing in zip(pictures, self._drawings, strict=False):
            picture.scroll_to(drawing.mark[0] - picture.size.width // 2, animate=False)
        if self._drawings:
            row = pictures[0].virtual_region.y + self._drawings[0].mark[1]
            self.scroll_to(y=row - self.size.height // 2, animate=False)


def _row(view: RowView, style: str, width: int) -> Text:
    """As many pairs of lines as it takes to fit all columns in the width."""
    lines = [Text(), Text()]
    for index in range(max(len(view.names), len(view.values))):
        name, value = (
            plain("".join(each[index : index + 1])) for each in (view.names, view.values)
        )
        size = min(max(cell_len(name), cell_len(value)), _WIDEST_VALUE)
        if lines[-1].cell_len + size > width:
            lines += [Text(), Text(), Text()]
        lines[-2].append(set_cell_size(name, size), "bold underline").append("  ")
        lines[-1].append(
            set_cell_size(value, size), f"{style} reverse" if index in view.marked else ""
        ).append("  ")
    for line in lines:
        line.rstrip()
    return Text("\n").join(lines)
