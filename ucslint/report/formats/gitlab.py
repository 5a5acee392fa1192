"""GitLab's Code Quality report."""

from typing import TextIO

from ucslint.findings.results import Report
from ucslint.report import Options
from ucslint.report.formats.json import dump
from ucslint.report.repository import Repository

START = r'\[\]\s*\Z|\[\s*\{\s*"description": ".*?",\s*"check_name"'
_SEVERITIES = {"error": "major", "warning": "minor", "note": "info"}


def write(report: Report, out: TextIO, options: Options) -> None:
    repository = Repository()
    issues = [
        {
            "description": each.message,
            "check_name": each.rule,
            "fingerprint": fingerprint,
            "severity": _SEVERITIES[each.severity],
            "location": {"path": repository.relative(each.path), "lines": {"begin": each.line}},
        }
        for each, fingerprint in repository.fingerprints(report)
    ]
    dump(issues, out)
