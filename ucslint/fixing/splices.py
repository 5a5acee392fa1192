"""Making a suggestion in a file as it is stored, and taking it back, byte for byte."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ucslint.findings.suggestion import Edit, Suggestion
from ucslint.fixing.lines import FixedLines, IteratorFile
from ucslint.fixing.suggestions import apply_suggestions
from ucslint.source.source import BLOCK_SIZE, Source

CHANGED = "the file has changed since it was checked"

# The encoding in which the readers read a line that is not UTF-8.
_LEGACY = "cp1252"


class Splice(NamedTuple):
    """Put `new` in the place of `old`, at an offset in the unpacked bytes of a file."""

    offset: int
    old: bytes
    new: bytes


def splices_for(source: Source, suggestion: Suggestion) -> list[Splice]:
    """A splice for each run of lines that the suggestion edits, in the order of the file.

    Raises:
        OSError: The file lacks the place of an edit, or its encoding lacks a character.
    """
    lines = _stored_lines(source)
    splices: list[Splice] = []
    offset = count = 0
    line_end = "\n"
    for edits in _by_shared_lines(suggestion.edits):
        first, last = edits[0].line, max(edit.end_line for edit in edits)
        touched = []
        while count < last and (stored := next(lines, None)):
            count += 1
            line_end = stored[1] if count == 1 and stored[1] else line_end
            if count < first:
                offset += len(stored[0])
            else:
                touched.append(stored[0])
        if first > count + 1:
            raise OSError(f"the file has no line {first}")
        new = _edited(source, touched, edits, line_end if first > 1 else "")
        splices.append(Splice(offset, b"".join(touched), new))
        offset += len(splices[-1].old)
    return splices


def reversed_splices(splices: Iterable[Splice]) -> list[Splice]:
    """The splices that undo these, once they are made."""
    undoing, growth = [], 0
    for offset, old, new in splices:
        undoing.append(Splice(offset + growth, new, old))
        growth += len(new) - len(old)
    return undoing


def spliced(source: Source, splices: Iterable[Splice]) -> Iterator[bytes]:
    """The unpacked bytes of the file with the splices."""
    stream, done = io.BufferedReader(IteratorFile(source.unpacked())), 0
    for offset, old, new in splices:
        while done < offset and (piece := stream.read(min(offset - done, BLOCK_SIZE))):
            done += len(piece)
            yield piece
        if done < offset or stream.read(len(old)) != old:
            raise OSError(CHANGED)
        done += len(old)
        yield new
    yield from iter(lambda: stream.read(BLOCK_SIZE), b"")


def _stored_lines(source: Source) -> Iterator[tuple[bytes, str]]:
    """The bytes of each line, and how it ends."""
    unchanged = FixedLines(source, ())
    for line, _ in unchanged:
        yield unchanged.encode(line), line[len(line.rstrip("\r\n")) :]


def _by_shared_lines(edits: Iterable[Edit]) -> list[list[Edit]]:
    groups: list[list[Edit]] = []
    last_line = 0
    for edit in sorted(edits, key=lambda edit: edit[:4]):
        if edit.line > last_line or not groups:
            groups.append([])
        groups[-1].append(edit)
        last_line = max(last_line, edit.end_line)
    return groups


def _edited(source: Source, lines: Sequence[bytes], edits: Sequence[Edit], before: str) -> bytes:
    """Some neighbouring lines with their edits.

    `before` is a line end, or empty at the start of the file. It is put before the lines while they
    are edited, so that a U+FEFF at their start is not taken for a byte order mark.
    """
    stored, codec = b"".join(lines), _codec_of(source, lines, edits)
    try:
        text = stored.decode(codec)
        is_exact = text.encode(codec) == stored
    except UnicodeError:
        is_exact = False
    if not is_exact:
        raise OSError(f"line {edits[0].line} is not in {codec}; state the file's encoding")
    skipped = edits[0].line - 1 - bool(before)
    moved = (e._replace(line=e.line - skipped, end_line=e.end_line - skipped) for e in edits)
    try:
        text = apply_suggestions(before + text, [Suggestion("", tuple(moved))])
        return text[len(before) :].encode(codec)
    except UnicodeEncodeError as error:
        missing = error.object[error.start]
        raise OSError(f"the file is in {codec}, which has no U+{ord(missing):04X}") from error
    except ValueError as error:
        raise OSError(f"the suggestion does not fit line {edits[0].line}") from error


def _codec_of(source: Source, lines: Sequence[bytes], edits: Sequence[Edit]) -> str:
    """A file without a stated encoding is read line by line as UTF-8, or else as Windows-1252.

    For a line in ASCII that gains another character, most of the other lines decide.
    """
    if source.encoding.codec != "utf-8":
        return source.encoding.codec
    voters: Iterable[bytes] = lines
    if all(map(bytes.isascii, lines)) and not all(edit.text.isascii() for edit in edits):
        voters = (line for line, _ in _stored_lines(source))
    votes = [_is_utf8(line) for line in voters if not line.isascii()]
    if voters is lines and len(set(votes)) > 1:
        raise OSError(f"the lines from {edits[0].line} on are in two encodings")
    return "utf-8" if 2 * sum(votes) >= len(votes) else _LEGACY


def _is_utf8(line: bytes) -> bool:
    return line.decode(errors="ignore").encode() == line
