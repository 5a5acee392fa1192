"""The totals of `--show-changes`: differences by kind, and the share that agrees."""

from collections import Counter
from typing import NamedTuple, TextIO

from ucslint.findings.results import Report
from ucslint.report.safety import inert
from ucslint.wording import plural, visible

_MOST_KINDS = 30


class Agreement(NamedTuple):
    layer: str
    same: int
    compared: int


def by_kind(report: Report) -> list[tuple[str, int]]:
    """The most frequent first."""
    totals: Counter[str] = Counter()
    for file in report.files:
        if file._changes:
            totals.update(file._changes)
    return sorted(totals.items(), key=lambda each: (-each[1], each[0]))


def agreement(report: Report) -> list[Agreement]:
    same, compared = Counter[str](), Counter[str]()
    for file in report.files:
        for layer, (agreeing, places) in file._agreement.items():
            same[layer] += agreeing
            compared[layer] += places
    return [Agreement(layer, same[layer], compared[layer]) for layer in sorted(compared)]


def tables(report: Report) -> dict[str, list[tuple[str, str]]]:
    """The rows for people, each a figure and what it counts, under their titles."""
    kinds = by_kind(report)
    changes = [(f"{count:,}", visible(kind)) for kind, count in kinds[:_MOST_KINDS]]
    if rest := kinds[_MOST_KINDS:]:
        others = f"of {plural(len(rest), 'other kind')}, which the JSON report lists"
        changes.append((f"{sum(count for _, count in rest):,}", others))
    # Rounded down, so that only full agreement reads as 100%.
    shares = [
        (f"{1000 * same // compared / 10:.1f}%", f"{layer} ({same:,} of {compared:,})")
        for layer, same, compared in agreement(report)
    ]
    return {title: rows for title, rows in (("Agreement", shares), ("Changes", changes)) if rows}


def write_changes(report: Report, out: TextIO) -> None:
    for title, rows in tables(report).items():
        width = max(len(figure) for figure, _ in rows)
        lines = (f"  {figure:>{width}}  {inert(what)}\n" for figure, what in rows)
        out.write(f"{title}:\n{''.join(lines)}\n")
