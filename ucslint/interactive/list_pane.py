"""The list of findings. Only the rows in sight are ever rendered."""

import os
from collections.abc import Container
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from ucslint.findings.results import Diagnostic
from ucslint.interactive.mending import Mending
from ucslint.interactive.worklist import Heading, Worklist
from ucslint.report.safety import plain
from ucslint.report.terminal import STYLES

_LONGEST_NAME = 14


class ListPane(ScrollView, can_focus=True):
    COMPONENT_CLASSES: ClassVar[set[str]] = {"listing--cursor"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down,j", "move(1)", show=False),
        Binding("up,k", "move(-1)", show=False),
        Binding("pagedown", "page(1)", show=False),
        Binding("pageup", "page(-1)", show=False),
        Binding("end", "jump(1)", show=False),
        Binding("home", "jump(-1)", show=False),
        Binding("enter,space", "toggle_group", show=False),
    ]

    class Moved(Message):
        pass

    def __init__(
        self, worklist: Worklist, accepted: Container[Diagnostic], mended: Mending
    ) -> None:
        super().__init__(id="findings")
        self._list = worklist
        self._accepted = accepted
        self._mended = mended

    def update(self) -> None:
        """Show the worklist as it is now, and tell the application."""
        self.redraw()
        self.post_message(self.Moved())

    def redraw(self) -> None:
        self.virtual_size = Size(0, len(self._list.rows))
        self._follow_cursor()
        self.call_after_refresh(self._follow_cursor)  # the new size applies only then
        self.refresh()

    def render_line(self, y: int) -> Strip:
        index, width = self.scroll_offset.y + y, self.scrollable_content_region.width
        if index >= len(self._list.rows):
            return Strip.blank(width, self.rich_style)
        text, style = self._label(self._list.rows[index]), self.rich_style
        if index == self._list.cursor:
            text, style = Text(text.plain), style + self.get_component_rich_style("listing--cursor")
        text.truncate(width, overflow="ellipsis", pad=True)
        return Strip(text.render(self.app.console)).apply_style(style)

    def on_resize(self) -> None:
        self._follow_cursor()

    def on_click(self, event: events.Click) -> None:
        if (index := self.scroll_offset.y + event.y) < len(self._list.rows):
            self._list.go_to(index)
            if isinstance(self._list.rows[index], Heading):
                self._list.toggle_group()
            self.update()

    def action_move(self, by: int) -> None:
        self._list.move(by)
        self.update()

    def action_page(self, direction: int) -> None:
        self.action_move(direction * max(self.size.height - 1, 1))

    def action_jump(self, direction: int) -> None:
        self.action_move(direction * len(self._list.rows))

    def action_toggle_group(self) -> None:
        self._list.toggle_group()
        self.update()

    def _follow_cursor(self) -> None:
        around = Region(0, max(self._list.cursor - 1, 0), 1, min(3, self.size.height))
        self.scroll_to_region(around, animate=False, force=True, immediate=True)

    def _label(self, row: Heading | Diagnostic) -> Text:
        if isinstance(row, Heading):
            sign = "▶" if row.is_closed else "▼"
            return Text.assemble(f"{sign} ", (plain(row.name), "bold"), f" ({len(row.members):,})")
        place = f"{row.line}:{row.column}"
        if self._list.grouping != "file":
            name = os.path.basename(row.path)
            name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
            place = f"{plain(name)}:{row.line}"
        done = "✎" if row in self._mended else "✓" if row in self._accepted else ""
        return Text.assemble(
            (f"{done} ", "bold green") if done else ("f " if row.suggestion else "  ", "dim"),
            (row.severity[0].upper(), "dim" if done else STYLES[row.severity]),
            (f" {place} ", "dim"),
            (plain(row.message), "dim strike" if done else ""),
        )
