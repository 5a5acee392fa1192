"""Showing fixes as a unified diff. A fix moves no line, so no diff algorithm is needed."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from ucslint.fixing.lines import FixedLines
from ucslint.report.safety import inert, plain
from ucslint.wording import visible

_CONTEXT = 3
_LONGEST_RUN = 1000
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
# Text that a terminal or a CI runner would take for a command.
_COMMAND = re.compile(r"[\x1b\x9b\x9d]|##\[|(?:^|\r)[^\S\r]*::[A-Za-z-]+(?: |::)")

# A line as `patch` counts them, and the lines that it becomes.
Change = tuple[str, list[str]]


@dataclass
class _Hunk:
    """The lines from `start` up to `end`, counted from 0, and how many more they become."""

    start: int
    end: int = 0
    growth: int = 0


class Diff:
    """The file is read to measure the hunks, and again to print them, so none is held whole."""

    def __init__(self, path: str, fixed: FixedLines) -> None:
        self._path = path
        self._fixed = fixed
        hunks: list[_Hunk] = []
        number = 0
        for number, (old, new) in enumerate(_changes(fixed)):
            if new != [old]:
                if not hunks or number - _CONTEXT > hunks[-1].end:
                    hunks.append(_Hunk(max(number - _CONTEXT, 0)))
                hunks[-1].end = number + 1 + _CONTEXT
                hunks[-1].growth += len(new) - 1
        if hunks:
            hunks[-1].end = min(hunks[-1].end, number + 1)
        self._hunks = hunks
        self.can_be_a_patch = fixed.is_plain and not any(map(_COMMAND.search, self._lines()))

    def __bool__(self) -> bool:
        return bool(self._hunks)

    def patch(self) -> Iterator[bytes]:
        """The file's own bytes. With `./`, the name suits `git apply`, `patch -p1` and `-p0`."""
        name = _quoted(os.fsencode(self._path if os.path.isabs(self._path) else f"./{self._path}"))
        yield b"--- %b\n+++ %b\n" % (name, name)
        yield from map(self._fixed.encode, self._lines())

    def readable(self) -> Iterator[str]:
        """The diff for a terminal, with invisible and control characters spelt out."""
        yield from (f"--- {plain(self._path)}\n", f"+++ {plain(self._path)}\n")
        for line in self._lines():
            yield inert("\t".join(map(visible, line[:-1].split("\t")))) + "\n"

    def _lines(self) -> Iterator[str]:
        changes, done, growth = _changes(self._fixed), 0, 0
        for hunk in self._hunks:
            old, new = hunk.end - hunk.start, hunk.end - hunk.start + hunk.growth
            yield f"@@ -{hunk.start + 1},{old} +{hunk.start + growth + bool(new)},{new} @@\n"
            for line in _with_signs(islice(changes, hunk.start - done, hunk.end - done)):
                is_ended = line.endswith("\n")
                yield from [line] if is_ended else [line + "\n", "\\ No newline at end of file\n"]
            done, growth = hunk.end, growth + hunk.growth


def _changes(pairs: Iterable[tuple[str, str]]) -> Iterator[Change]:
    """Join the lines that end in a lone CR, which `patch` does not take for a line end."""
    olds, news = [], []
    for old, new in pairs:
        olds.append(old)
        news.append(new)
        if not old.endswith("\r"):
            yield "".join(olds), _LINE.findall("".join(news))
            olds, news = [], []
    if olds:
        yield "".join(olds), _LINE.findall("".join(news))


def _with_signs(changes: Iterable[Change]) -> Iterator[str]:
    added: list[str] = []
    for old, new in changes:
        is_kept = new == [old]
        if is_kept or len(added) >= _LONGEST_RUN:
            yield from added
            added = []
        yield (" " if is_kept else "-") + old
        added += [] if is_kept else ["+" + line for line in new]
    yield from added


def _quoted(name: bytes) -> bytes:
    """As Git writes it: a TAB marks the end of a name with spaces, and odd ones are C strings."""
    escaped = re.sub(rb'[\0-\x1f"\\\x7f]|#(?=#\[)|^ | $', lambda odd: b"\\%03o" % odd[0][0], name)
    return b'"%b"' % escaped if escaped != name else name + b"\t" * (b" " in name)
