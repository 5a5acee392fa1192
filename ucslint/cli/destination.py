"""The files that options write to.

If the user forgets an option's value, the next argument, a corpus file, would be overwritten.
"""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from ucslint.engine.session import Session
from ucslint.errors import UsageError, reason_of
from ucslint.formats.identify import Identifier
from ucslint.report import is_report

_SAMPLE_BYTES = 1 << 16


def protect(path: str | None, session: Session) -> None:
    """Refuse a file that holds anything but an earlier report."""
    if path is None or path == "-":
        return
    with _as_usage_error(path):
        if what := _what_would_be_lost(path, session):
            raise UsageError(
                f"{path}: the report would overwrite {what}; give --output-file another name"
            )


def protect_from_baseline(path: str) -> None:
    """Refuse an empty corpus file. One with content is refused when it is loaded as a baseline."""
    if path == "-":
        raise UsageError("--write-baseline takes the name of a file, not standard output")
    if os.path.isfile(path) and not os.path.getsize(path) and _is_corpus(path):
        raise UsageError(
            f"{path}: the baseline would overwrite corpus data; give --write-baseline another name"
        )


@contextmanager
def report_file(path: str, session: Session) -> Iterator[TextIO]:
    """Open the report's file. An earlier report is replaced only once the new one is complete."""
    from ucslint.storage.atomic import replacing

    protect(path, session)
    with _as_usage_error(path):
        os.makedirs(os.path.dirname(os.path.realpath(path)), exist_ok=True)
        with open(path, "ab") if _is_stream(path) else replacing(path) as file:
            out = io.TextIOWrapper(file, "utf-8", "backslashreplace")
            yield out
            out.detach()


def _what_would_be_lost(path: str, session: Session) -> str | None:
    real = os.path.realpath(path)
    if real in map(os.path.realpath, session.settings_paths()) or path.endswith("ucslint.toml"):
        return "settings"
    if os.path.isdir(real):
        return "a folder"
    if not os.path.isfile(real):
        return None
    # A hook passes all files by name, earlier reports too, so there a named file need not be input.
    named = () if session.settings.skip_unknown else session.invocation.paths
    if real in map(os.path.realpath, named):
        return "an input"
    if _is_stream(path):
        return None
    with open(real, "rb") as file:
        start = file.read(_SAMPLE_BYTES).decode(errors="replace")
    if is_report(start):
        return None
    if _is_corpus(path):
        return "corpus data"
    return "a file that is not a report of ucslint's" if start else None


def _is_corpus(path: str) -> bool:
    return Identifier().of_path(os.path.abspath(path)).looks_like_corpus


def _is_stream(path: str) -> bool:
    """A pipe, a device, or a name such as `/dev/stdout` for a file that the shell has opened."""
    for descriptor in (1, 2):
        with suppress(OSError):
            if os.path.samestat(os.stat(path), os.fstat(descriptor)):
                return True
    return os.path.exists(path) and not os.path.isfile(path)


@contextmanager
def _as_usage_error(path: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UsageError(f"{path}: cannot write the report: {reason_of(error)}") from error
