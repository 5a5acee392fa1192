"""Annotations for GitHub Actions, and the job summary."""

import os
import re
from typing import TextIO

from ucslint.errors import UsageError, reason_of
from ucslint.findings.finding import SEVERITIES
from ucslint.findings.results import Diagnostic, Report
from ucslint.report import Options, changes
from ucslint.report.closing import closing_line
from ucslint.report.repository import Repository
from ucslint.report.safety import markdown, without_old_commands
from ucslint.wording import plural, visible

START = r"::(?:error|warning|notice) (?:file=|title=ucslint::)"
_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_SHOWN_OF_A_KIND = 10
_SUMMARY_ROWS = 200


def write(report: Report, out: TextIO, options: Options) -> None:
    repository = Repository()
    diagnostics = _most_useful_first(report)
    for problem in report.problems:
        out.write(f"::error title=ucslint::{_data(problem)}\n")
    for each in diagnostics:
        out.write(_annotation(each, repository) + "\n")
    beyond = sum(
        max(sum(each.severity == kind for each in diagnostics) - _SHOWN_OF_A_KIND, 0)
        for kind in SEVERITIES
    )
    if beyond:
        out.write(
            "GitHub annotates ten findings of each severity; "
            f"see this log for {plural(beyond, 'more', 'more')}.\n"
        )
    if path := os.environ.get("GITHUB_STEP_SUMMARY"):
        try:
            with open(path, "a", encoding="utf-8") as file:
                file.write(_summary(report, diagnostics, repository))
        except OSError as error:
            raise UsageError(f"{path}: cannot write the job summary: {reason_of(error)}") from error


def _most_useful_first(report: Report) -> list[Diagnostic]:
    """Errors first, and the first of each file and rule before the second of any."""
    turns: dict[tuple[str, str], int] = {}

    def rank(each: Diagnostic) -> tuple[int, int]:
        key = each.path, each.rule
        turns[key] = turns.get(key, 0) + 1
        return SEVERITIES.index(each.severity), turns[key]

    return sorted(report.diagnostics, key=rank)


def _annotation(each: Diagnostic, repository: Repository) -> str:
    properties = {
        "file": repository.relative(each.path),
        "line": each.line,
        "endLine": each.end_line,
    }
    if each.end_line == each.line:  # GitHub's end column is the last one, not the one after
        properties |= {"col": each.column, "endColumn": max(each.end_column - 1, each.column)}
    properties["title"] = each.rule
    listed = ",".join(
        f"{key}={_data(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for key, value in properties.items()
    )
    message = "\n".join([each.message, *([f"help: {each.help}"] if each.help else [])])
    return f"::{_COMMANDS[each.severity]} {listed}::{_data(message)}"


def _data(text: str) -> str:
    """Escape as the runner expects. A path must stay as it is, so only controls are spelt out."""
    text = text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
    return without_old_commands(_CONTROL.sub(lambda match: visible(match[0]), text))


def _summary(report: Report, diagnostics: list[Diagnostic], repository: Repository) -> str:
    lines = ["## ucslint", "", closing_line(report), ""]
    lines += (f"- {markdown(visible(problem))}" for problem in report.problems[:_SUMMARY_ROWS])
    for title, rows in changes.tables(report).items():
        lines += ["", f"| | {title} |", "|--:|---|"]
        lines += (f"| {figure} | {markdown(what)} |" for figure, what in rows)
    if diagnostics:
        lines += ["", "| Severity | Place | Rule | Message |", "|---|---|---|---|"]
    for each in diagnostics[:_SUMMARY_ROWS]:
        cells = (
            f"{repository.relative(each.path)}:{each.line}:{each.column}",
            each.rule,
            each.message,
        )
        lines.append(
            f"| {each.severity} | {' | '.join(markdown(visible(cell)) for cell in cells)} |"
        )
    if len(diagnostics) > _SUMMARY_ROWS:
        lines += ["", f"The log has {len(diagnostics) - _SUMMARY_ROWS:,} more."]
    return "\n".join(lines) + "\n"
