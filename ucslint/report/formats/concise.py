"""One line a finding, for editors and grep."""

from typing import TextIO

from ucslint.findings.results import Report
from ucslint.report import Options
from ucslint.report.order import surest_first
from ucslint.report.safety import inert
from ucslint.wording import visible

START = r"[^\t\n]+?:\d+:\d+: (?:error|warning|note) [\w.-]+/[\w.-]+ "


def write(report: Report, out: TextIO, options: Options) -> None:
    for each in surest_first(report.diagnostics):
        line = f"{each.path}:{each.line}:{each.column}: {each.severity} {each.rule} {each.message}"
        out.write(inert(visible(line)) + "\n")
