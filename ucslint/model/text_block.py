"""A stretch of any file's text, whatever its format makes of it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain

__all__ = ["Passage", "TextBlock"]

_SLICE = 1 << 17
# Controls, and the bytes that start combining accents, invisible characters and mojibake.
_RARE = bytes((*range(1, 9), 11, 12, *range(14, 32), 127))
_RARE += b"\xc2\xc5\xc6\xcb\xcc\xcd\xd9\xe0\xe1\xe2\xe3\xef"
_CONTEXT_BYTES = 200

_compiled = lru_cache(256)(re.compile)  # quicker than the cache of `re` itself

_Slice = tuple[int, int, frozenset[int]]


@dataclass(frozen=True, eq=False)
class TextBlock:
    """Whole lines in UTF-8, each ending in LF, from the one numbered `line` on.

    A rule on this model knows nothing of the format, so another rule's finding at the same place
    silences it there.
    """

    format: str
    line: int
    data: bytes
    _blocks: Callable[[], Iterable[tuple[int, bytes]]] | None = None

    def find(self, *patterns: bytes) -> Iterator[int]:
        """The offsets, in order, of the matches of some regular expressions within a line.

        Each must start with a literal byte. It is tried only in the runs of lines that have that
        byte, so with a rare byte the search costs next to nothing.
        """
        slices = self._slices_with(patterns)
        if not slices:
            return iter(())
        return chain.from_iterable(self._matches(patterns, *each) for each in slices)

    def texts_with(self, leads: bytes) -> Iterator[str]:
        """The runs of lines in which any of these bytes occurs."""
        return (self.data[start:end].decode() for start, end, _ in self._slices_with(leads))

    def around(self, offset: int) -> tuple[str, str]:
        """The text of a line before an offset and from there on, up to some hundred bytes each."""
        before = self.data[max(offset - _CONTEXT_BYTES, 0) : offset].rpartition(b"\n")[2]
        after = self.data[offset : offset + _CONTEXT_BYTES].partition(b"\n")[0]
        return before.decode(errors="ignore"), after.decode(errors="ignore")

    def _matches(
        self, patterns: tuple[bytes, ...], start: int, end: int, leads: frozenset[int]
    ) -> list[int]:
        offsets = [
            match.start()
            for pattern in patterns
            if pattern[0] in leads
            for match in _compiled(pattern).finditer(self.data, start, end)
        ]
        return sorted(offsets)

    def _slices_with(self, patterns: bytes | tuple[bytes, ...]) -> list[_Slice]:
        rare, others = _first_bytes_of(patterns)
        found = []
        for start, end, held in self._slices:
            present = held & rare
            if others:
                present |= {each for each in others if self.data.find(each, start, end) >= 0}
            if present:
                found.append((start, end, present))
        return found

    @cached_property
    def _slices(self) -> list[_Slice]:
        """Runs of lines with the rare bytes in each. A run is short enough for the CPU's cache."""
        data, slices, start = self.data, [], 0
        while start < len(data):
            end = data.find(b"\n", start + _SLICE) + 1 or len(data)
            slices.append((start, end, frozenset(filter(data[start:end].__contains__, _RARE))))
            start = end
        return slices

    @property
    def whole_file(self) -> "Callable[[], Iterator[TextBlock]]":
        """A function that reads the file's blocks again, without keeping any in memory."""
        format, blocks = self.format, self._blocks
        if blocks is None:
            return lambda: iter([self])
        return lambda: (TextBlock(format, line, data, blocks) for line, data in blocks())


@lru_cache(64)
def _first_bytes_of(patterns: bytes | tuple[bytes, ...]) -> tuple[frozenset[int], bytes]:
    """The first bytes of the patterns: the rare ones, and the others."""
    leads = patterns if isinstance(patterns, bytes) else bytes(each[0] for each in patterns)
    return frozenset(leads) & frozenset(_RARE), leads.translate(None, _RARE)


# The released name of `TextBlock`.
Passage = TextBlock
