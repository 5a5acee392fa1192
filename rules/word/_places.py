"""Finding the damaged places of a file, each with its word, line and column."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ucslint import Span
from ucslint.model.text_block import TextBlock

WORD = r"[^\t\n -/:-@\[-`{-~]*"
# A block with more places than this keeps none, to save memory. The file is then searched again.
_MOST_KEPT = 200
_RUNNING_TEXT = (b"# ", b"%%", b"<sentence")


class Hit(NamedTuple):
    """A damaged word or field, as its text `before` the byte `offset` and from there on."""

    offset: int
    before: str
    after: str

    @property
    def text(self) -> str:
        return self.before + self.after


class Place(NamedTuple):
    """A damaged word. It `is_copy` if its line repeats the tokens of a sentence, like `# text`."""

    span: Span
    text: str
    is_copy: bool


Search = Callable[[TextBlock], Iterable[Hit]]
File = Callable[[], Iterator[TextBlock]]
# The places of one block, or a function that gives those of the whole file.
Gathered = list[Place] | Callable[[], Iterator[Place]]


def words_at(text_block: TextBlock, offsets: Iterable[int]) -> Iterator[Hit]:
    """The words at these offsets. A word ends at white space or ASCII punctuation."""
    end = 0
    for offset in offsets:
        if offset >= end:
            before, after = text_block.around(offset)
            hit = Hit(offset, _opening_word(before[::-1])[::-1], _opening_word(after))
            end = offset + len(hit.after.encode())
            yield hit


def gatherer(search: Search) -> Callable[[TextBlock], Gathered | None]:
    """The `gather` of a rule that looks for words with this function."""

    def gather(text_block: TextBlock) -> Gathered | None:
        hits = list(islice(search(text_block), _MOST_KEPT + 1))
        if len(hits) <= _MOST_KEPT:
            return list(_located(text_block, hits)) if hits else None
        file = text_block.whole_file
        return lambda: places_in(file, search)

    return gather


def all_places(gathered: list[Gathered]) -> Iterable[Place]:
    places: list[Place] = []
    for each in gathered:
        if callable(each):
            return each()
        places += each
    return places


def places_in(file: File, search: Search) -> Iterator[Place]:
    return (place for text_block in file() for place in _located(text_block, search(text_block)))


def _opening_word(text: str) -> str:
    return re.findall(rf"\A{WORD}", text)[0]  # type: ignore[no-any-return]


def _located(text_block: TextBlock, hits: Iterable[Hit]) -> Iterator[Place]:
    data = text_block.data
    line, start, seen, column = text_block.line, 0, 0, 1
    for hit in hits:
        if breaks := data.count(b"\n", seen, hit.offset):
            start = seen = data.rfind(b"\n", seen, hit.offset) + 1
            line, column = line + breaks, 1
        column, seen = column + len(data[seen : hit.offset].decode()), hit.offset
        span = Span.at(line, column - len(hit.before), len(hit.text))
        yield Place(span, hit.text, data[start : start + 40].lstrip().startswith(_RUNNING_TEXT))
