"""The findings that the browser lists: filtered, grouped, and with a cursor."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ucslint.findings.results import Diagnostic
from ucslint.report.order import is_guess, surest_first

Grouping = Literal["certainty", "file", "rule"]


class Heading(NamedTuple):
    name: str
    members: list[Diagnostic]
    is_closed: bool


class Worklist:
    """The cursor stands on a finding, or on the heading of a closed group."""

    def __init__(self, diagnostics: Sequence[Diagnostic]) -> None:
        self.grouping: Grouping = "certainty" if any(map(is_guess, diagnostics)) else "file"
        self.rows: list[Heading | Diagnostic] = []
        self.cursor = self.matching = 0
        self._words: list[str] = []
        self._closed: set[str] = set()
        self.replace(diagnostics)

    @property
    def current(self) -> Diagnostic | None:
        row = self.rows[self.cursor] if self.rows else None
        return row.members[0] if isinstance(row, Heading) else row

    @property
    def position(self) -> int:
        """The number of the current finding among those that match."""
        above = self.rows[: self.cursor]
        return 1 + sum(
            len(row.members) * row.is_closed if isinstance(row, Heading) else 1 for row in above
        )

    def replace(self, diagnostics: Sequence[Diagnostic]) -> None:
        """List new findings. If the current one is gone, the cursor goes to what followed it."""
        following = [row for row in self.rows[self.cursor :] if isinstance(row, Diagnostic)]
        self._all = [(each, _searchable(each)) for each in surest_first(diagnostics)]
        self._arrange(following)

    def filter(self, text: str) -> None:
        self._words = text.casefold().split()
        self._arrange()

    def regroup(self) -> None:
        order: list[Grouping] = ["file", "rule"]
        if self.grouping == "certainty" or any(is_guess(each) for each, _ in self._all):
            order.append("certainty")
        self.grouping = order[(order.index(self.grouping) + 1) % len(order)]
        self._closed.clear()
        self._arrange()

    def toggle_group(self) -> None:
        if self.current is not None:
            self._closed ^= {self._group_of(self.current)}
            self._arrange()

    def move(self, by: int) -> None:
        self.go_to(self.cursor + by, -1 if by < 0 else 1)

    def go_to(self, index: int, direction: int = 1) -> None:
        index = max(min(index, len(self.rows) - 1), 0)
        if self.rows and isinstance(row := self.rows[index], Heading) and not row.is_closed:
            index += direction if index else 1
        self.cursor = index

    def show(self, wanted: Sequence[Diagnostic]) -> bool:
        """Put the cursor on the first of some findings that is listed, if any is."""
        exact: dict[Diagnostic, int] = {}
        moved: dict[tuple[object, ...], list[tuple[int, int]]] = {}
        fingerprints = {each._detail.fingerprint for each in wanted}
        for index, row in enumerate(self.rows):
            for each in row.members * row.is_closed if isinstance(row, Heading) else (row,):
                if each._detail.fingerprint in fingerprints:
                    exact.setdefault(each, index)
                    moved.setdefault(_identity(each), []).append((each.line, index))
        for each in wanted:
            if each in exact:
                self.cursor = exact[each]
                return True
            if places := moved.get(_identity(each)):
                self.cursor = min((abs(line - each.line), index) for line, index in places)[1]
                return True
        return False

    def show_nearest(self, wanted: Diagnostic) -> None:
        """Put the cursor on a finding, or else on the nearest one of its rule in its file."""
        alike = [e for e, _ in self._all if (e.path, e.rule) == (wanted.path, wanted.rule)]
        self.show([wanted, *sorted(alike, key=lambda each: abs(each.line - wanted.line))])

    def _arrange(self, fallback: list[Diagnostic] | None = None) -> None:
        wanted = [self.current, *(fallback or ())] if self.current else []
        groups: dict[str, list[Diagnostic]] = {}
        matching = self._all
        for word in self._words:
            matching = [pair for pair in matching if word in pair[1]]
        for each, _ in matching:
            groups.setdefault(self._group_of(each), []).append(each)
        self.matching = len(matching)
        self.rows = []
        for name in sorted(groups) if self.grouping == "rule" else groups:
            self.rows.append(Heading(name, groups[name], name in self._closed))
            self.rows += () if name in self._closed else groups[name]
        if not (wanted and self.show(wanted)):
            self.go_to(self.cursor if fallback else 0)

    def _group_of(self, each: Diagnostic) -> str:
        if self.grouping == "certainty":
            return "Probable mistakes, the surest first" if is_guess(each) else "Breaches of rules"
        return each.rule if self.grouping == "rule" else each.path


def _searchable(each: Diagnostic) -> str:
    suggestion = each.suggestion and f"suggestion: {each.suggestion.title}"
    parts = each.path, each.severity, each.rule, each.message, each.record, suggestion
    return " ".join(filter(None, parts)).casefold()


def _identity(each: Diagnostic) -> tuple[object, ...]:
    """What stays when an edit moves a finding to another line."""
    return each.path, each.rule, each._detail.fingerprint
