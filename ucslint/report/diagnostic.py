"""One finding as styled text, for the full report and the browser."""

from rich.text import Text

from ucslint.findings.results import Diagnostic, Excerpt, Location
from ucslint.findings.views import ArcView, TreeView, View
from ucslint.report import drawing
from ucslint.report.excerpt import lay_out
from ucslint.report.order import is_guess
from ucslint.report.safety import plain
from ucslint.report.terminal import STYLES, USUAL, wrapped

_FRAME = "bold blue"
_NARROWEST = 30
_WIDEST_DRAWING = 80
_MOST_EXCERPTS = 3
_DEEPEST_INDENT = 24


def render(
    each: Diagnostic,
    width: int,
    *,
    draw: bool = False,
    ascii_only: bool = False,
    wrap: bool = False,
) -> Text:
    """Render a finding.

    One from the audit always shows its sentence, which is needed to judge it.
    """
    detail, parts = each._detail, FindingText(each, width, wrap=wrap)
    room = min(parts.room, _WIDEST_DRAWING - len(parts.gutter) - 3)

    def picture(view: View | None, style: str) -> list[Text]:
        if not isinstance(view, TreeView | ArcView) or not (draw or is_guess(each)):
            return []
        rows = [*drawing.draw(view, style, room).rows, Text()] if draw else []
        rows += drawing.running_text(view, style, room)
        return [parts.framed(drawing.in_ascii(row) if ascii_only else row) for row in rows]

    lines = parts.heading()
    if excerpts := parts.excerpts():
        lines += [parts.framed(Text()), *excerpts]
    lines += picture(detail.view, STYLES[each.severity])
    if usual := picture(detail.counterpart, USUAL):
        lines += [*parts.counterpart(), *usual]
    return Text("\n").join(lines + parts.notes(has_counterpart=bool(usual)))


def excerpts_of(each: Diagnostic) -> list[Excerpt]:
    """The finding's own line and a few related ones. A counterpart is drawn, not quoted."""
    own = [excerpt for excerpt in each._detail.excerpts if not excerpt.label]
    others = [excerpt for excerpt in each._detail.excerpts if excerpt.label]
    if usual := place_of_counterpart(each):
        others = [o for o in others if (o.line, o.label) != (usual.line, usual.message)]
    if not others:
        return [_less_indented(excerpt) for excerpt in own]
    return sorted(own + others[: _MOST_EXCERPTS - 1], key=lambda excerpt: excerpt.line)


def _less_indented(excerpt: Excerpt) -> Excerpt:
    """Cut off deep indentation, which would push the text of a single excerpt out of sight."""
    margin = len(excerpt.text) - len(excerpt.text.lstrip(" \t"))
    if margin > excerpt.start or len(excerpt.text[:margin].expandtabs()) <= _DEEPEST_INDENT:
        return excerpt
    start, end = excerpt.start - margin + 1, excerpt.end - margin + 1
    return excerpt._replace(text=" " + excerpt.text[margin:], start=start, end=end, cut_before=True)


def place_of_counterpart(each: Diagnostic) -> Location | None:
    is_drawn = isinstance(each._detail.counterpart, TreeView | ArcView)
    return each.related[0] if is_drawn and each.related else None


def notes_of(each: Diagnostic, *, has_counterpart: bool) -> list[tuple[str, str]]:
    """The lines below the excerpt, each as a label such as "help" and its text."""
    usual = place_of_counterpart(each)
    notes = [
        ("see", _pointer(other))
        for other in each.related
        if (not has_counterpart if other is usual else other.path != each.path)
    ]
    if each.help and not (each.suggestion and each.suggestion.title == each.help):
        notes.append(("help", each.help))
    if each.suggestion:
        notes.append(("suggestion", each.suggestion.title))
    if (fix := each._detail.fix) is not None:
        notes.append(("fix", f"{'--fix' if fix.safe else '--unsafe-fixes'} will {fix.title}"))
    return notes


class FindingText:
    """The parts of a finding. With `wrap`, prose is broken between words to fit the width."""

    def __init__(self, each: Diagnostic, width: int, *, wrap: bool) -> None:
        self._each = each
        self._width = max(width, _NARROWEST) if wrap else None
        self._excerpts = excerpts_of(each)
        self.gutter = " " * len(str(max([each.line, *(e.line for e in self._excerpts)])))
        self.room = max(width - len(self.gutter) - 3, _NARROWEST)

    def heading(self) -> list[Text]:
        each = self._each
        title = Text.assemble(
            (f"{each.severity}[{each.rule}]", STYLES[each.severity]),
            (f": {plain(each.message)}", "bold"),
        )
        place = f"{each.path}:{each.line}:{each.column}"
        record = f" (record {each.record})" if each.record else ""
        return [*self._prose("", title), *self._prose("--> ", Text(plain(place + record)))]

    def excerpts(self) -> list[Text]:
        lines, above = [], None
        for excerpt, shown in zip(self._excerpts, lay_out(self._excerpts, self.room), strict=True):
            if above != (excerpt.line, shown.text):
                number = f"{excerpt.line:>{len(self.gutter)}} |"
                lines.append(Text.assemble((number, _FRAME), f" {shown.text}".rstrip()))
            above = excerpt.line, shown.text
            mark = (
                ("-" * shown.length + f" {plain(excerpt.label)}", _FRAME)
                if excerpt.label
                else ("^" * shown.length, STYLES[self._each.severity])
            )
            lines.append(self.framed(Text.assemble(" " * shown.indent, mark)))
        return lines

    def counterpart(self) -> list[Text]:
        usual = place_of_counterpart(self._each)
        return self._prose("==> ", Text(plain(_pointer(usual)) if usual else "usually"))

    def notes(self, *, has_counterpart: bool) -> list[Text]:
        return [
            line
            for kind, text in notes_of(self._each, has_counterpart=has_counterpart)
            for line in self._prose(" = ", Text.assemble((f"{kind}: ", "bold"), plain(text)))
        ]

    def framed(self, row: Text) -> Text:
        return Text.assemble((f"{self.gutter} |", _FRAME), " " if row else "", row)

    def _prose(self, sign: str, text: Text) -> list[Text]:
        lead = sign and self.gutter + sign
        first, *rest = wrapped(text, self._width - len(lead)) if self._width else [text]
        # A CI runner would obey a line that starts with two colons.
        further = (
            Text.assemble(" " * len(lead), "\\" * line.plain.lstrip().startswith("::"), line)
            for line in rest
        )
        return [Text.assemble((lead, _FRAME), first), *further]


def _pointer(other: Location) -> str:
    return f"{other.path}:{other.line}:{other.column}: {other.message}"
