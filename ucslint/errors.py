"""The ways in which a run can fail."""

import os

INTERRUPTED = 130  # the exit code that shells give to Ctrl-C

# What a plug-in can fail with. If it exits, that must not pass for ucslint's verdict.
RULE_FAILURES = (Exception, SystemExit)


class UsageError(Exception):
    """The run cannot start: an option, a configuration file, a baseline or a plug-in is wrong."""


class TooCostly(UsageError):
    """A regular expression of the user's would hang the run, which therefore ends at once."""


def described_with_line(error: BaseException) -> str:
    """Word an exception of a rule or plug-in, with the last line of its file that ran.

    That file is the first in the traceback that is not ucslint's own.
    """
    from traceback import extract_tb

    ours = (os.path.join(os.path.dirname(__file__), ""), "<frozen")
    frames = [
        each for each in extract_tb(error.__traceback__) if not each.filename.startswith(ours)
    ]
    own = [each for each in frames if each.filename == frames[0].filename]
    place = f" ({os.path.basename(own[-1].filename)}, line {own[-1].lineno})" if own else ""
    return f"{type(error).__name__}: {error}{place}"


def reason_of(error: OSError) -> str:
    """Word an operating system error without its number and path."""
    return (error.strerror or str(error)).lower()
