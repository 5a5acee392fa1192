"""The Textual application."""

import asyncio
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import replace
from typing import ClassVar

from rich.text import Text
from textual import on
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container
from textual.widgets import Footer, Input, Static

from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import Diagnostic, Report
from ucslint.interactive.acceptance import Acceptance
from ucslint.interactive.checking import Checked, PendingCheck, stamps_of
from ucslint.interactive.detail_pane import DetailPane
from ucslint.interactive.editor import editor_command
from ucslint.interactive.list_pane import ListPane
from ucslint.interactive.mending import Mending, OutOfDate
from ucslint.interactive.worklist import Worklist
from ucslint.report.closing import closing_line, fitted
from ucslint.report.focus import MOST_NODES
from ucslint.report.safety import plain
from ucslint.wording import plural

# The terminal's width from which each class of app.tcss applies.
_BREAKPOINTS = [(0, "narrow"), (130, "wide")]
# If more findings than this are hidden, they are loaded in several steps.
_MOST_AT_ONCE = 100_000
# Seconds to wait before checking again after a suggestion, in case the user applies another.
_PAUSE = 1.0
_KEYS = {
    "↑ ↓ PgUp PgDn": "Choose a finding; Home and End go to the ends",
    "f": "Apply the finding's suggestion to the file",
    "a": "Accept the finding into the baseline, or withdraw it",
    "z": "Undo the last f or a",
    "x": "List each place of a folded finding, or fold them again",
    "w n W": "Widen the drawing, narrow it, show the whole sentence",
    "d u ← →": "Scroll the detail; pan a wide drawing",
    "/": "Filter as you type; Enter keeps the filter, Esc clears it",
    "g": "Group by file, by rule or by certainty",
    "Enter": "Close or open the group",
    "m": "Load the findings beyond the cap",
    "e": "Open $EDITOR at the line, and check again",
    "r": "Check everything again",
    "? q": "Show or hide these keys; quit",
}


def browse(session: Session, run: Callable[[Session, Sequence[Target]], Report]) -> int:
    """Show the findings until the user leaves, and return the exit code of their last state."""
    targets = session.discover()
    stamps = stamps_of(target.path for target in targets)
    app = Browser(Checked(session, run(session, targets), stamps))
    app.run()
    for line in (*app.mending.summary(), *app.acceptance.summary()):
        print(fitted(plain(line), sys.stdout), flush=True)
    if app.pending.has_changed_files:
        print("Checking the changed files again...", file=sys.stderr)
        app.take(asyncio.run(app.pending.check(app.report)))
    left = app.acceptance.applied_to(app.report)
    print(fitted(plain(closing_line(left)), sys.stdout))
    return 2 if app.return_code else left.exit_code


class Browser(App[None]):
    """A list of findings to work through, with the chosen one in detail."""

    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    AUTO_FOCUS = "#findings"
    HORIZONTAL_BREAKPOINTS = _BREAKPOINTS
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f", "apply", "Apply"),
        Binding("a", "accept", "Accept"),
        Binding("z", "undo", "Undo"),
        Binding("x", "unfold", show=False),
        Binding("w", "widen(1)", "Widen"),
        Binding("plus", "widen(1)", show=False),
        Binding("n,minus", "widen(-1)", show=False),
        Binding("W", f"widen({MOST_NODES})", show=False),
        Binding("d", "scroll_detail(1)", "Scroll", key_display="d/u"),
        Binding("u", "scroll_detail(-1)", show=False),
        Binding("right", "pan(1)", show=False, priority=True),
        Binding("left", "pan(-1)", show=False, priority=True),
        Binding("slash", "filter", "Filter", priority=True),
        Binding("escape", "clear_filter", show=False),
        Binding("down", "focus('findings')", show=False),
        Binding("g", "regroup", show=False),
        Binding("m", "more", show=False),
        Binding("e", "edit", "Edit"),
        Binding("r", "recheck", show=False),
        Binding("question_mark", "keys", "Keys"),
        Binding("q", "quit", "Quit"),
        Binding("ctrl+c", "quit", show=False, priority=True),
    ]

    def __init__(self, checked: Checked) -> None:
        super().__init__()
        self._session, self.report, _ = checked
        self.worklist = Worklist(self.report.diagnostics)
        self.acceptance = Acceptance(self._session, self.report)
        self.mending = Mending(checked)
        self.pending = PendingCheck(self._session.invocation)
        self._list_pane = ListPane(self.worklist, self.acceptance, self.mending)
        self._detail_pane = DetailPane()
        self._undo_steps: list[Callable[[], None]] = []
        self._status_message = self._next_status_message = ""
        self._shows_keys = self._is_checking = False

    def take(self, checked: Checked) -> None:
        """List the findings of a new check."""
        self._session, self.report, _ = checked
        self.acceptance.follow(self._session, self.report)
        self.mending.follow(checked)
        self.worklist.replace(self.report.diagnostics)

    def compose(self) -> ComposeResult:
        yield Input(placeholder="Press / to filter by file, rule or message", id="filter")
        with Container(id="panes"):
            yield self._list_pane
            yield self._detail_pane
        yield Static(id="status")
        yield Footer()

    def on_mount(self) -> None:
        self._list_pane.update()

    @on(Input.Changed)
    def _filter_changed(self, event: Input.Changed) -> None:
        if event.value == event.input.value:  # or else the next key has come already
            self.worklist.filter(event.value)
            self._list_pane.update()

    @on(Input.Submitted)
    def _filter_done(self) -> None:
        self.set_focus(self._list_pane)

    @on(ListPane.Moved)
    def _cursor_moved(self) -> None:
        self._shows_keys = False
        self._show_current()
        self._show_status(self._next_status_message or _hint(self.worklist.current))
        self._next_status_message = ""

    def _show_current(self) -> None:
        if self._shows_keys:
            lines = (Text.assemble((f"{keys:15}", "bold"), does) for keys, does in _KEYS.items())
            self._detail_pane.say(Text("\n").join(lines))
        elif (each := self.worklist.current) is None:
            self._detail_pane.say(Text(self._why_empty()))
        else:
            self._detail_pane.show(each, self._session.registry[each.rule])

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """In the filter, a slash is part of a rule's name and the arrows move the cursor."""
        return action not in ("filter", "pan") or not isinstance(self.focused, Input)

    def action_filter(self) -> None:
        self.set_focus(self.query_one(Input))  # at once, so that the next key is not a command

    def action_clear_filter(self) -> None:
        if self._shows_keys:
            self.action_keys()
        else:
            self.query_one(Input).value = ""
        self.set_focus(self._list_pane)

    def action_scroll_detail(self, direction: int) -> None:
        self._detail_pane.scroll_relative(
            y=direction * self._detail_pane.size.height // 2, animate=False
        )

    def action_pan(self, direction: int) -> None:
        self._detail_pane.pan(direction)

    def action_widen(self, by: int) -> None:
        if self._detail_pane.widen(by):
            self._show_status("w widens, n narrows, W shows all; ← and → pan.")
        else:
            self._show_status(f"There is no {'more' if by > 0 else 'less'} to draw.")

    def action_regroup(self) -> None:
        self.worklist.regroup()
        self._update(f"Grouped by {self.worklist.grouping}.")

    def action_keys(self) -> None:
        self._shows_keys = not self._shows_keys
        self._show_current()

    def action_apply(self) -> None:
        if (each := self._chosen()) is None:
            return
        try:
            message = self.mending.apply(each)
        except OutOfDate as error:
            self._show_error(str(error))
            self._check_file(each.path)
        except UsageError as error:
            self._show_error(str(error))
        else:
            self._undo_steps.append(self._undo_suggestion)
            self.worklist.move(1)
            self._check_file(each.path, after=_PAUSE)
            self._update(message)

    def action_accept(self) -> None:
        if (each := self._chosen()) is None:
            return
        try:
            if each in self.mending:
                raise UsageError("this finding is mended, so no baseline needs it")
            message = self.acceptance.toggle(each)
        except UsageError as error:
            self._show_error(str(error))
            return
        self._undo_steps.append(self._undo_acceptance)
        self.worklist.move(each in self.acceptance)
        self._baseline_changed()
        self._update(message)

    def action_undo(self) -> None:
        if not self._undo_steps:
            self._show_error("there is nothing to undo")
            return
        try:
            self._undo_steps[-1]()
        except OutOfDate as error:  # this step is lost, but the earlier ones may not be
            self._show_error(str(error))
        except UsageError as error:
            self._show_error(str(error))
            return
        self._undo_steps.pop()

    def action_unfold(self) -> None:
        if (each := self._chosen()) is None:
            return
        if not self.pending.toggle_folding(each):
            self._show_status("This finding stands for one place.")
            return
        self._check(go_to=each)

    def action_more(self) -> None:
        if not self.report.hidden:
            self._show_status("No finding is hidden by the cap.")
            return
        is_few = self.report.hidden <= _MOST_AT_ONCE
        self.pending.set_cap(0 if is_few else 10 * (self._session.cap or 0))
        self._check()

    def action_recheck(self) -> None:
        self.pending.add_all()
        self._check()

    def action_edit(self) -> None:
        if (each := self.worklist.current) is None:
            return
        before = stamps_of([each.path])
        try:
            command = editor_command(each.path, *self.mending.place_of(each))
            with nullcontext() if self.is_headless else self.suspend():
                problem = _run_editor(command)
        except UsageError as error:
            problem = str(error)
        if problem:
            self._show_error(problem)
        elif stamps_of([each.path]) == before:  # an audit would have to read the whole corpus again
            self._show_status("The file is unchanged; r checks everything again.")
        else:
            self._check_file(each.path)

    def _chosen(self) -> Diagnostic | None:
        """The finding under the cursor. On a closed group there is none."""
        each = self.worklist.current
        if each is not None and each is not self.worklist.rows[self.worklist.cursor]:
            self._show_status("Enter opens the group; then choose one of its findings.")
            return None
        return each

    def _undo_suggestion(self) -> None:
        each, file = self.mending.undo()
        files = {other.path: other for other in self.report.files} | {file.path: file}
        self.report = replace(self.report, files=tuple(files.values()))
        self.acceptance.follow(self._session, self.report)
        self.worklist.replace(self.report.diagnostics)
        self.worklist.show([each])
        self._check_file(each.path, after=_PAUSE)
        self._update("Undone: the file is as it was.")

    def _undo_acceptance(self) -> None:
        each, message = self.acceptance.undo()
        if any(each is other for other in self.report.diagnostics):
            self.worklist.show([each])
            self._baseline_changed()
        else:
            self.pending.add(each.path)
            self._check(go_to=each)
        self._update(message)

    def _baseline_changed(self) -> None:
        if self._is_checking:  # the running check may have read the old baseline
            self._check(after=_PAUSE)

    def _check_file(self, path: str, after: float = 0) -> None:
        self.pending.add(path, is_changed=True)
        self._check(after)

    def _check(self, after: float = 0, go_to: Diagnostic | None = None) -> None:
        """Check what is pending in the background, in place of any check that is under direction.

        The cursor then moves to `go_to`, unless the user has moved it meanwhile.
        """
        start = self.worklist.current

        async def check() -> None:
            await asyncio.sleep(after)
            try:
                checked = await self.pending.check(self.report)
            except UsageError as error:
                self._show_error(str(error))
            else:
                has_stayed = self.worklist.current is start
                self.take(checked)
                if go_to and has_stayed:
                    self.worklist.show_nearest(go_to)
            self._is_checking = False
            self._list_pane.redraw()
            self._show_current()
            self._show_status(self._status_message)

        self._is_checking = True
        self.run_worker(check, exclusive=True)  # type: ignore[arg-type]
        self._show_status("")

    def _update(self, message: str) -> None:
        self._next_status_message = message
        self._list_pane.update()

    def _why_empty(self) -> str:
        if self.report.diagnostics:
            return "Nothing to show. Esc clears the filter."
        return f"Nothing to show. {closing_line(self.report)}"

    def _show_status(self, message: str) -> None:
        self._status_message = message
        report, listed = self.report, self.worklist.matching
        place = f"{self.worklist.position:,} of {listed:,}" if listed else "None"
        if listed != len(report.diagnostics):
            place += f" that match (of {len(report.diagnostics):,})"
        if self.acceptance:
            place += f", {len(self.acceptance):,} accepted"
        if self.mending:
            place += f", {len(self.mending):,} mended"
        more = f" {report.hidden:,} more beyond the cap: m loads them." if report.hidden else ""
        totals = f"In all {plural(report.errors, 'error')}, {plural(report.warnings, 'warning')}."
        lines = (*report.problems[:3], *report.remarks[:3])
        self.query_one("#status", Static).update(
            Text.assemble(
                *(plain(line) + "\n" for line in lines),
                (f"{place}.{more}", "bold"),
                " Checking again..." if self._is_checking else "",
                ("\n" + plain(message), "") if message else (f" {totals}", "dim"),
            )
        )

    def _show_error(self, problem: str) -> None:
        self.notify(plain(problem), severity="error", markup=False)


def _hint(each: Diagnostic | None) -> str:
    places = each._detail.extent if each else 1
    return f"This finding stands for {places:,}; x lists each place." if places > 1 else ""


def _run_editor(command: list[str]) -> str | None:
    try:
        subprocess.run(command, check=False)
    except OSError as error:
        return f"cannot start {command[0]}: {reason_of(error)}"
    return None
