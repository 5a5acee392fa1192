"""Recognising a table that has been through a spreadsheet, R or pandas."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ucslint.findings.finding import Finding, Span
from ucslint.formats.sniff.tables import heading_names
from ucslint.wording import listing

_SEPARATORS = {",": "commas", ";": "semicolons", "|": "vertical bars", " ": "spaces"}
_NUMBER = re.compile(r"[-+]?\.?[0-9][0-9.,eE+-]*")
_INDEX_NAMES = ("", '""', "Unnamed: 0")
_COUNTS = ("id", "f", "f1", "f2", "N")


class Dialect(NamedTuple):
    """`row_names` are a first field without a heading; an `index_column` has an empty one."""

    separator: str = "\t"
    quoted: bool = False
    row_names: bool = False
    index_column: bool = False

    @property
    def is_readable(self) -> bool:
        """Rows with quotes or another separator are not checked: a wrong guess would mislead."""
        return self.separator == "\t" and not self.quoted


def is_data(line: str) -> bool:
    """Whether a line where the heading should be is a row."""
    fields = line[:5000].split("\t")
    numbers = sum(_NUMBER.fullmatch(field) is not None for field in fields)
    return len(fields) > 2 and numbers >= 2 and len(heading_names(line)) < 3


def broken_heading(lines: Sequence[str], line: int) -> Finding | None:
    """Look at the first lines for a heading row that has gained a newline, or lost its own."""
    widths = [each.count("\t") + 1 for each in lines]
    if len(lines) < 4 or widths[2] != widths[3] or not is_data(lines[2]):
        return None
    if widths[0] + widths[1] == widths[2] + 1 and len(heading_names(lines[0] + lines[1])) > 2:
        # The widths also add up for a title above the heading, or a piece of a row below it.
        if min(widths[:2]) == 1 and not _completes_a_name(lines[0], lines[1]):
            return None
        what, advice = "is broken into two lines", "join them"
    elif widths[0] == 2 * widths[1] - 1 == 2 * widths[2] - 1 and _ends_in_a_row(lines[0]):
        what, advice = "runs on into a row of data", "put a newline between them"
    else:
        return None
    advice += "; the rows are checked once that is mended"
    return Finding(f"the heading row {what}", Span.at(line, 1, len(lines[0])), help=advice)


def _completes_a_name(first: str, second: str) -> bool:
    return len(heading_names(first + second)) > max(map(len, map(heading_names, (first, second))))


def _ends_in_a_row(line: str) -> bool:
    fields = line.split("\t")
    return len(heading_names(line)) > 2 and is_data("\t".join(fields[len(fields) // 2 :]))


def dialect_of(heading: str, sample: Sequence[Sequence[str]]) -> Dialect:
    separator = "\t"
    if "\t" not in heading.strip():
        separator = next((each for each in _SEPARATORS if each in heading.strip()), "\t")
    names = heading[:100_000].split(None if separator == " " else separator)
    quoted = 2 * sum(len(n) > 1 and n[0] == n[-1] and n[0] in "\"'" for n in names) > len(names)
    index_column = len(names) > 1 and names[0] in _INDEX_NAMES
    row_names = False
    if separator == "\t" and not index_column and sample:
        bare = [name.strip("\"'") for name in names]
        shifted = sum(_fits_shifted(bare, row) for row in sample)
        row_names = 2 * shifted > len(sample)
    return Dialect(separator, quoted, row_names, index_column)


def _fits_shifted(names: Sequence[str], row: Sequence[str]) -> bool:
    def misfits(fields: Sequence[str]) -> int:
        pairs = zip(names, fields, strict=False)
        return sum(name in _COUNTS and not _NUMBER.fullmatch(field) for name, field in pairs)

    if len(row) != len(names) + 1:
        return False
    return misfits(row[1:]) < misfits(row) or (
        not misfits(row[1:]) and row[0].strip('"').isdigit() and row[-1] != "" and "f" not in names
    )


def dialect_finding(dialect: Dialect, heading: Span, title: Span | None) -> Finding | None:
    """One finding that names every cause."""
    causes = []
    if title is not None:
        causes.append(("a title line stands above the heading row", "remove it or start it with #"))
    if dialect.separator != "\t":
        what = f"the columns are separated by {_SEPARATORS[dialect.separator]}, not TABs"
        causes.append((what, "save the table with TABs between the columns"))
    if dialect.quoted:
        causes.append(("the names are in quotes, as R writes them", "write it with quote=FALSE"))
    if dialect.row_names or (dialect.index_column and dialect.quoted):
        causes.append(
            ("each row starts with one of R's row names", "write it with row.names=FALSE")
        )
    elif dialect.index_column:
        what = "the first column is a row index, as pandas writes it"
        causes.append((what, "write it with index=False (in R, row.names=FALSE)"))
    if not causes:
        return None
    advice = listing(remedy for _, remedy in causes)
    if not dialect.is_readable:
        advice += "; the rows are checked once that is mended"
    return Finding(
        "; ".join(what for what, _ in causes), title or heading, help=advice, group="dialect"
    )
