"""The JSON report."""

import json
from typing import TextIO

from ucslint.findings.results import Diagnostic, FileResult, Report
from ucslint.findings.suggestion import Suggestion
from ucslint.report import Options
from ucslint.report.changes import agreement, by_kind

START = (
    r'\{\s*"version": \d+,\s*"files": \[\s*(?:\],\s*"diagnostics"|\{\s*"path": ".*?",\s*"format")'
)
VERSION = 1


def write(report: Report, out: TextIO, options: Options) -> None:
    summary = ("errors", "warnings", "notes", "hidden", "baselined", "mended")
    dump(
        {
            "version": VERSION,
            "files": [_file(file) for file in report.files],
            "diagnostics": [_diagnostic(each) for each in report.diagnostics],
            "problems": report.problems,
            "remarks": report.remarks,
            "summary": {key: getattr(report, key) for key in summary},
            **_review(report),
        },
        out,
    )


def _review(report: Report) -> dict[str, object]:
    totals = {
        "changes": [{"kind": kind, "count": count} for kind, count in by_kind(report)],
        "agreement": [each._asdict() for each in agreement(report)],
    }
    return {key: rows for key, rows in totals.items() if rows}


def dump(data: object, out: TextIO) -> None:
    """Write ASCII, which survives any output encoding, with no `##[` for a CI runner to obey."""
    out.write(json.dumps(data).replace("##[", "##\\u005b") + "\n")


def _file(file: FileResult) -> dict[str, object]:
    return {
        "path": file.path,
        "format": file.format,
        "status": file.status,
        "records": file.records,
        "complete": file.complete,
        "reason": file.reason,
    }


def _diagnostic(each: Diagnostic) -> dict[str, object]:
    keys = (
        "path",
        "line",
        "column",
        "end_line",
        "end_column",
        "rule",
        "severity",
        "message",
        "help",
        "record",
    )
    return {
        **{key: getattr(each, key) for key in keys},
        "related": [other._asdict() for other in each.related],
        "suggestion": each.suggestion and _suggestion(each.suggestion),
    }


def _suggestion(suggestion: Suggestion) -> dict[str, object]:
    return {"title": suggestion.title, "edits": [edit._asdict() for edit in suggestion.edits]}
