"""The report for people: each finding with its excerpt and its help."""

from typing import TextIO

from ucslint.findings.results import Report
from ucslint.report import Options
from ucslint.report.changes import write_changes

START = (
    r"(?:\x1b\[[0-9;]*m)*(?:error|warning|note)\[[\w.-]+/[\w.-]+\]"
    r"|Checked [0-9,]+ (?:changed )?files?\b.*: .*(?:error|warning)"  # all that a clean run writes
    r"|(?:Agreement|Changes):\r?\n +[0-9][0-9,.]*%?  \S"  # the totals of --show-changes
)


def write(report: Report, out: TextIO, options: Options) -> None:
    write_changes(report, out)
    if report.diagnostics:  # importing rich is slow, and a clean run does not need it
        from ucslint.report.full_report import write_findings

        write_findings(report, out, options)
