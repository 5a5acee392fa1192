"""What stands around the findings of the page: totals, the filter and the rules."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ucslint.findings.finding import SEVERITIES, Severity
from ucslint.findings.results import Diagnostic, Report
from ucslint.plugins.registry import Registry
from ucslint.report import changes
from ucslint.report.page.markup import text
from ucslint.report.totals import Total, by_file, by_rule
from ucslint.wording import plural

_FIRST_ROWS = 8
_MOST_ROWS = 1000
_WIDTH_OF_CHART = 100


def review(report: Report) -> str:
    """The totals of `--show-changes`."""
    sections = [
        f"<section><h2>{title}</h2><table>"
        + "".join(f'<tr><td>{text(what)}</td><td class="n">{n}</td></tr>' for n, what in rows)
        + "</table></section>"
        for title, rows in changes.tables(report).items()
    ]
    return f'<div class="totals">{"".join(sections)}</div>\n' if sections else ""


def totals(report: Report, listed: Sequence[Diagnostic]) -> str:
    if not (rules := by_rule(report)):
        return ""
    severities = [each for each in SEVERITIES if any(total.counts[each] for total in rules)]
    tables = (
        _totals("rule", rules, {each.rule for each in listed}, severities),
        _totals("file", by_file(report), {each.path for each in listed}, severities),
    )
    return f'<div class="totals">{"".join(tables)}</div>\n'


def _totals(kind: str, rows: list[Total], listed: set[str], severities: list[Severity]) -> str:
    """A name that has findings on the page is a button that filters them."""
    most = max(total.counts.total() for total in rows)

    def table(part: list[Total]) -> str:
        titles = "".join(f'<th class="n {each}">{each.capitalize()}s</th>' for each in severities)
        lines = [f"<table><thead><tr><th>{kind.capitalize()}</th>{titles}<td></td></tr></thead>"]
        for name, counts in part:
            label = text(name)
            if name in listed:
                label = f'<button type="button" name="{kind}" value="{label}">{label}</button>'
            numbers = "".join(f'<td class="n">{counts[each]:,}</td>' for each in severities)
            lines.append(f"<tr><td>{label}</td>{numbers}<td>{_bar(counts, most)}</td></tr>")
        return "\n".join(lines) + "</table>"

    more = ""
    if rest := rows[_FIRST_ROWS:]:
        unlisted = len(rows) - _MOST_ROWS
        more = (
            f"<details><summary>{plural(len(rest), f'more {kind}')}</summary>"
            + table(rows[_FIRST_ROWS:_MOST_ROWS])
            + (f"<p>Left out: {plural(unlisted, kind)} ranked lower.</p>" if unlisted > 0 else "")
            + "</details>"
        )
    return f"<section><h2>By {kind}</h2>{table(rows[:_FIRST_ROWS])}{more}</section>"


def _bar(counts: Counter[Severity], most: int) -> str:
    parts, x = [], 0
    for severity in SEVERITIES:
        if counts[severity]:
            size = max(round(counts[severity] / most * (_WIDTH_OF_CHART - 4)), 1)
            parts.append(f'<rect class="{severity}" x="{x}" width="{size}" height="10"/>')
            x += size
    size_of_chart = f'width="{_WIDTH_OF_CHART}" height="10"'
    return f'<svg class="chart" aria-hidden="true" {size_of_chart}>{"".join(parts)}</svg>'


def controls(listed: Sequence[Diagnostic]) -> str:
    """The filter controls. They need the script, so they are hidden until it has run."""
    choices = (
        _choice("severity", "All severities", (each.severity for each in listed)),
        _choice("rule", "All rules", (each.rule for each in listed)),
        _choice("file", "All files", (each.path for each in listed)),
    )
    return (
        '<form id="filter" role="search" hidden><input type="search" name="words" '
        'aria-label="Filter" placeholder="Filter by word, label or message" autocomplete="off">'
        f'{"".join(choices)}<button type="reset">Clear</button>'
        '<p><span id="count" role="status"></span> <span class="keys"><kbd>/</kbd> filter '
        "<kbd>j</kbd> next <kbd>k</kbd> previous <kbd>w</kbd> whole sentence</span></p></form>\n"
    )


def _choice(name: str, any_: str, values: Iterable[str]) -> str:
    options = (
        f'<option value="{text(value)}">{text(value)} ({count:,})</option>'
        for value, count in sorted(Counter(values).items())
    )
    return (
        f'<select name="{name}" aria-label="{name.capitalize()}">'
        f'<option value="">{any_}</option>{"".join(options)}</select>'
    )


def rules(listed: Sequence[Diagnostic], registry: Registry) -> str:
    parts = ['<section id="rules"><h2>The rules</h2>']
    for name in sorted({each.rule for each in listed}):
        parts.append(f'<h3 id="{text(name)}">{text(name)}</h3>')
        for paragraph in filter(None, registry[name].documentation.split("\n\n")):
            prose = re.sub("`([^`]+)`", r"<code>\1</code>", text(" ".join(paragraph.split())))
            parts.append(f"<p>{prose}</p>")
    return "\n".join(parts) + "</section>\n"
