"""The entry point: every way for a run to end becomes a message and an exit code."""

import io
import os
import sys
from collections.abc import Sequence

from ucslint.cli.arguments import parse
from ucslint.cli.modes import dispatch
from ucslint.cli.output import print_error
from ucslint.engine.processor import UnfitProcessor
from ucslint.errors import INTERRUPTED, UsageError, reason_of


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=_encoding(), errors="backslashreplace")
    try:
        return dispatch(parse(argv))
    except (UsageError, UnfitProcessor) as error:
        print_error(str(error))
    except KeyboardInterrupt:
        return INTERRUPTED
    except MemoryError:
        print_error("out of memory")
    except OSError as error:
        print_error(reason_of(error))
    return 2


def _encoding() -> str | None:
    """Windows would write to a pipe in its ANSI code page. Its console takes UTF-8 already."""
    return "utf-8" if sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING") else None
