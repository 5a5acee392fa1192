"""Where the parts of a report go."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import TextIO

from ucslint.cli.destination import report_file
from ucslint.engine.session import Session
from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import Report
from ucslint.report import Options, write_report
from ucslint.report.changes import write_changes
from ucslint.report.closing import closing_line, fitted
from ucslint.report.safety import inert
from ucslint.wording import visible


def print_error(message: str) -> None:
    with suppress(OSError):
        print(f"ucslint: {inert(visible(message))}", file=sys.stderr)


@contextmanager
def standard_output() -> Iterator[TextIO]:
    """Standard output.

    If a reader such as `head` closes it, that changes no exit code or message.
    """
    try:
        yield sys.stdout
        sys.stdout.flush()
    except OSError as error:
        closed = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)
        if error.errno not in closed:
            raise UsageError(f"cannot write the report: {reason_of(error)}") from error
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def show(report: Report, session: Session, output_file: str | None, preface: str = "") -> None:
    """Write the report. The closing line goes to standard error, except after the full format."""
    settings = session.settings
    name = settings.output_format or "full"
    options = Options(
        session.registry,
        draw=bool(settings.draw),
        in_full=session.cap is None or session.invocation.find is not None,
        totals=not (settings.quiet or settings.statistics),
        advice=not settings.quiet and session.invocation.find is None,
    )
    # concise output has only findings on standard output
    if name == "concise" and not settings.quiet:
        write_changes(report, sys.stderr)
    with _destination(output_file, session) as out:
        write_report(name, report, out, options)
    if name == "full" and output_file is None:
        with standard_output() as out:
            conclude(report, session, out, preface)
    else:
        conclude(report, session, sys.stderr, preface)


def conclude(report: Report, session: Session, out: TextIO, preface: str = "") -> None:
    for problem in (*report.problems, *report.remarks):
        print_error(problem)
    if session.settings.statistics:
        from ucslint.report.statistics import write_statistics

        write_statistics(report, out)
    if not session.settings.quiet:
        print(fitted(preface + closing_line(report), out), file=out)


def _destination(path: str | None, session: Session) -> AbstractContextManager[TextIO]:
    return standard_output() if path is None or path == "-" else report_file(path, session)
