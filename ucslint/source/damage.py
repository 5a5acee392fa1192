"""Recognising content that is not the data it should be."""

import re

from ucslint.findings.finding import Span
from ucslint.model import limits
from ucslint.model.file import Damage

_LFS_POINTER = re.compile(
    rb"(\xef\xbb\xbf)?version https?://"
    rb"(git-lfs\.github\.com/spec/v1|hawser\.github\.com/spec/v1|git-media\.io/v/2)\r?\n"
)
_WEB_PAGE = re.compile(
    rb"(?i)(?:\xef\xbb\xbf)?\s*"
    rb"(?:<!doctype html|<html[\s>]|[45][0-2][0-9]: [a-z ]{5,30}\s*\Z)"
)
_CONFLICT = re.compile(rb"^<{7}( [^\t\n]*)?$", re.M)
_OTHER_FILES = (
    (b"PK\x03\x04", "a zip archive or a spreadsheet"),
    (b"\xd0\xcf\x11\xe0", "an Office document"),
    (b"\x04\x22\x4d\x18", "compressed with lz4, which ucslint does not read"),
    (b"\x1f\x8b", "compressed twice"),
    (b"%PDF-", "a PDF document"),
)
_REST = "The rest of the file is not checked."


def is_pointer(start: bytes) -> bool:
    return _LFS_POINTER.match(start) is not None


def is_web_page(start: bytes) -> bool:
    return _WEB_PAGE.match(start) is not None


def at_start(start: bytes) -> Damage | None:
    """Look at the first bytes for a file that is something else altogether."""
    if is_pointer(start):
        message = "this is a Git LFS pointer, not the data"
        return Damage("pointer", message, Span.at(), "fetch the data with `git lfs pull`")
    if is_web_page(start):
        message = "this is a web page or a server's error message, not the data"
        return Damage("page", message, Span.at(), "download the file again, from its raw address")
    for magic, what in _OTHER_FILES:
        if start.startswith(magic):
            return Damage(
                "binary",
                f"this is not a text file: it is {what}",
                Span.at(),
                "unpack it or export it as text",
            )
    return None


def in_block(data: bytes, line: int) -> tuple[int, Damage] | None:
    """Find the first NUL byte or conflict marker, and the offset of the line that has it."""
    nul = data.find(b"\0")
    # Looking for one byte is many times faster than looking for several.
    is_suspect = b"<" in data and (data.startswith(b"<<<<<<<") or b"\n<<<<<<<" in data)
    conflict = _CONFLICT.search(data) if is_suspect else None
    if conflict and (nul < 0 or conflict.end() < nul):
        span = Span.at(line + data.count(b"\n", 0, conflict.start()), 1, 7)
        message = "the file has an unresolved merge conflict"
        return conflict.start(), Damage("conflict", message, span, f"resolve the conflict. {_REST}")
    if nul < 0:
        return None
    start = data.rfind(b"\n", 0, nul) + 1
    column = len(data[start:nul].decode("utf-8", "replace")) + 1
    span = Span.at(line + data.count(b"\n", 0, start), column, 1)
    message = "a NUL byte: the file is binary, or was damaged on disk"
    return start, Damage("binary", message, span, f"restore the file. {_REST}")


def empty() -> Damage:
    return Damage(
        "empty",
        "the file is empty",
        Span.at(),
        "restore its content or remove it",
        voids_findings=True,
    )


def no_records() -> Damage:
    return Damage(
        "empty",
        "the file has no sentence, only comments or a header",
        Span.at(),
        "restore its sentences, or take them out of the comments",
        voids_findings=True,
    )


def stub() -> Damage:
    message = "the file ends before its first element: it is cut short"
    return Damage("empty", message, Span.at(), "restore its content or remove it")


def replaced(what: str, format: str) -> Damage:
    message = f"this is {what}, but by its name the file should be in the format {format}"
    advice = "restore the file; if this content is meant, rename the file or exclude it"
    return Damage("replaced", message, Span.at(), advice)


def cut_short(compression: str, line: int) -> Damage:
    message = f"the {compression} stream ends early: the file is cut short"
    return Damage("stream", message, Span.at(line), "copy or write the file again")


def corrupt(compression: str, reason: str) -> Damage:
    message = (
        f"the {compression} stream is corrupt ({reason}), so none of its content can be trusted"
    )
    return Damage("stream", message, Span.at(), "restore the file", voids_findings=True)


def line_too_long(line: int) -> Damage:
    return over_limit(
        f"this line is longer than {limits.LINE_BYTES // limits.MIB} MiB", Span.at(line)
    )


def record_too_long(what: str, line: int) -> Damage:
    return over_limit(
        f"this {what} is longer than {limits.RECORD_BYTES // limits.MIB} MiB", Span.at(line)
    )


def too_deep(what: str, span: Span) -> Damage:
    return over_limit(f"{what} are nested more than {limits.DEPTH:,} deep", span)


def over_limit(what: str, span: Span) -> Damage:
    advice = f"real data stays far below this, so look for a missing delimiter. {_REST}"
    return Damage("limit", f"{what}, which is over ucslint's limit", span, advice)
