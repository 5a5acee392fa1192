"""Rows that a rule has picked out, and the findings that they become."""

from array import array
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from ucslint.findings.finding import Batch, Finding, Fix, Related, Span
from ucslint.findings.suggestion import Suggestion
from ucslint.findings.views import RowView
from ucslint.model.tables.header import Header, Variable
from ucslint.wording import quote

__all__ = ["Row", "Selection"]

LINE = "#line"
TWIN = "#twin"


def line_numbers(frame: pl.DataFrame, column: str = LINE) -> "array[int]":
    return array("I", frame.get_column(column).to_list())


@dataclass(frozen=True)
class Row:
    """One row, for a message about its variable `name`.

    `row["f"]` is the text of `f`, and `facts` are those that came with the selection.
    """

    header: Header
    line: int
    fields: list[str]
    facts: Mapping[str, Any]
    name: str

    @property
    def variable(self) -> Variable:
        return self.header.by_name[self.name]

    @property
    def text(self) -> str:
        return self[self.name]

    def __getitem__(self, name: str) -> str:
        return self.fields[self.header.by_name[name].index]


@dataclass(frozen=True)
class Selection:
    """Some rows by line number, in order, each with any facts that its message needs."""

    header: Header
    frame: pl.DataFrame

    def __len__(self) -> int:
        return self.frame.height

    @property
    def lines(self) -> Sequence[int]:
        return line_numbers(self.frame)

    def report(
        self,
        at: str | tuple[str, ...],
        message: Callable[[Row], str],
        *,
        help: str | Callable[[Row], str] = "",
        twin: str = "first listed here",
        group: str | None = None,
        tally: Mapping[str, int] | None = None,
        fix: Fix | None = None,
        suggest: Callable[[Row], object] | None = None,
    ) -> Batch:
        """Make a finding of each row, at one variable or at several that stand side by side.

        An empty `at` means the whole row. Where the selection pairs each row with an earlier or a
        more usual one, the finding points there too, with the label `twin`. `suggest` gives the
        value that a row should have at one variable, or None.
        """
        header, frame = self.header, self.frame
        names = (at,) if isinstance(at, str) else at
        indices = sorted(header.by_name[name].index for name in names) if self else []
        lines = line_numbers(frame)
        twins = line_numbers(frame, TWIN) if TWIN in frame.columns else None

        def marked(fields: list[str]) -> range:
            if not indices:
                return range(len(fields))
            adjacent = indices[-1] - indices[0] == len(indices) - 1
            return range(indices[0], indices[-1 if adjacent else 0] + 1)

        def span(line: int, fields: list[str]) -> Span:
            return Span.of_fields(line, fields, marked(fields)[0], marked(fields)[-1])

        def describe(index: int, texts: Mapping[int, str]) -> Finding:
            line = lines[index]
            row = Row(
                header,
                line,
                texts[line].split("\t"),
                frame.row(index, named=True),
                names[0] if names else "",
            )
            others = [] if twins is None else [twins[index]]
            suggestion = None
            if suggest and len(names) == 1 and (value := suggest(row)) is not None:
                title = (
                    f"set {row.name} to {value if row.variable.is_numeric else quote(str(value))}"
                )
                suggestion = Suggestion.replacing(span(line, row.fields), str(value), title)
            return Finding(
                message(row),
                span(line, row.fields),
                help=help if isinstance(help, str) else help(row),
                related=tuple(Related(span(n, texts[n].split("\t")), twin) for n in others),
                suggestion=suggestion,
                view=RowView(
                    header.names,
                    row.fields[: 2 * header.width],
                    marked(row.fields) if indices else range(0),
                ),
            )

        return Batch(lines, describe, twins=twins, group=group, tally=tally or {}, fix=fix)
