"""SARIF 2.1.0, with the fields that GitHub's code scanning requires."""

import os
import re
from pathlib import Path
from typing import TextIO
from urllib.parse import quote

from ucslint.findings.finding import SEVERITIES
from ucslint.findings.results import Diagnostic, Report
from ucslint.findings.suggestion import Suggestion
from ucslint.plugins.declaration import Rule
from ucslint.report import Options
from ucslint.report.formats.json import dump
from ucslint.report.repository import Repository
from ucslint.version import __version__
from ucslint.wording import plural

START = r'\{\s*"\$schema": "[^"]*sarif[^"]*",[^}]*"name": "ucslint"'
_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_LONGEST_DESCRIPTION = 1000
_MOST_RESULTS = 25_000  # GitHub refuses a run with more


def write(report: Report, out: TextIO, options: Options) -> None:
    repository = Repository()
    kept = list(repository.fingerprints(report))
    if len(kept) > _MOST_RESULTS:
        kept = sorted(kept, key=lambda pair: SEVERITIES.index(pair[0].severity))[:_MOST_RESULTS]
    notifications = [("error", each) for each in report.problems]
    notifications += [("note", each) for each in report.remarks]
    if beyond := len(report.diagnostics) - len(kept):
        text = f"{plural(beyond, 'more finding')} left out: GitHub takes {_MOST_RESULTS:,} results"
        notifications.append(("warning", text))
    names = sorted({each.rule for each, _ in kept})
    driver = {
        "name": "ucslint",
        "version": __version__,
        "rules": [_rule(options.registry[name]) for name in names],
    }
    invocation = {
        "executionSuccessful": not report.problems,
        "toolExecutionNotifications": [
            {"level": level, "message": _message(text)} for level, text in notifications
        ],
    }
    run = {
        "tool": {"driver": driver},
        "columnKind": "unicodeCodePoints",
        "invocations": [invocation],
        "results": [
            _result(each, names.index(each.rule), fingerprint, repository)
            for each, fingerprint in kept
        ],
    }
    dump({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, out)


def _rule(rule: Rule) -> dict[str, object]:
    text = rule.documentation or rule.name
    return {
        "id": rule.name,
        "shortDescription": {"text": rule.summary or rule.name},
        "fullDescription": {"text": " ".join(text.split())[:_LONGEST_DESCRIPTION]},
        "help": {"text": text, "markdown": text},
        "defaultConfiguration": {"level": rule.severity},
    }


def _result(
    each: Diagnostic, index: int, fingerprint: str, repository: Repository
) -> dict[str, object]:
    def artifact(path: str) -> dict[str, str]:
        return {"uri": _uri(repository.relative(path))}

    def location(path: str, *span: int) -> dict[str, object]:
        return {"physicalLocation": {"artifactLocation": artifact(path), "region": _region(*span)}}

    result: dict[str, object] = {
        "ruleId": each.rule,
        "ruleIndex": index,
        "level": each.severity,
        "message": _message(f"{each.message}; {each.help}" if each.help else each.message),
        "locations": [location(each.path, each.line, each.column, each.end_line, each.end_column)],
        "relatedLocations": [
            {
                "id": number,
                "message": _message(message),
                **location(path, line, column, line, column),
            }
            for number, (path, line, column, message) in enumerate(each.related)
        ],
        # GitHub's action fills in `primaryLocationLineHash`, and warns if it finds another value.
        "partialFingerprints": {"ucslint/v1": fingerprint},
    }
    if each.suggestion:
        result["fixes"] = [_fix(each.suggestion, artifact(each.path))]
    return result


def _fix(suggestion: Suggestion, artifact: dict[str, str]) -> dict[str, object]:
    """Each region is counted in the file as it is before any replacement."""
    replacements = [
        {"deletedRegion": _region(*edit[:4]), "insertedContent": {"text": edit.text}}
        for edit in suggestion.edits
    ]
    return {
        "description": _message(suggestion.title),
        "artifactChanges": [{"artifactLocation": artifact, "replacements": replacements}],
    }


def _region(line: int, column: int, end_line: int, end_column: int) -> dict[str, int]:
    return {"startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column}


def _uri(path: str) -> str:
    """Only a path on another drive is absolute."""
    return Path(path).as_uri() if os.path.isabs(path) else quote(os.fsencode(path))


def _message(text: str) -> dict[str, str]:
    """Even in a plain SARIF message, `{0}` is a placeholder and `[text](target)` a link."""
    text = text.replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\[\]]", r"\\\g<0>", text) if "](" in text else text}
