"""Writing reports. They know no input format, and treat all text from a file as plain text."""

import re
from importlib import import_module
from types import ModuleType
from typing import NamedTuple, TextIO, get_args

from ucslint.config.settings import OutputFormat
from ucslint.findings.results import Report
from ucslint.plugins.registry import Registry


class Options(NamedTuple):
    """What an output format may need besides the report.

    `in_full` shows each finding, however many files share it. A long report ends with `totals` by
    rule and with `advice` on the next step.
    """

    registry: Registry
    draw: bool = False
    in_full: bool = False
    totals: bool = True
    advice: bool = True


def write_report(name: str, report: Report, out: TextIO, options: Options) -> None:
    _format(name).write(report, out, options)


def is_report(start: str) -> bool:
    """Whether a file that starts with this text is a report in one of the output formats."""
    return any(re.match(_format(name).START, start) for name in get_args(OutputFormat))


def _format(name: str) -> ModuleType:
    return import_module(f"{__name__}.formats.{name}")
