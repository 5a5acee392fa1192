"""How a file sets out its trees, and where each one ends when the brackets do not say."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, compress
from typing import NamedTuple

# Marks the start of a record in a run of text. The source lets no NUL through.
MARK = b"\0"
# Stands where an id or a comment was. It is white space, but makes no indent and no blank line.
FILLER = b"\v"

_OPENER = re.compile(rb"\s*\([^\s()]*")
_GAP = b"\n\n"
_SAMPLE = 50
_STYLE_BYTES = 20_000


class Layout(NamedTuple):
    """`margin` is the indentation at which trees start.

    In a `flush` file, the further lines of a tree start there too. A `spaced` one has a tree a
    line and a blank line after each. If nearly all lines are whole trees, `roots` are the ways in
    which these open. `sample` is the start of the file. A file of `hits` is the output of
    CorpusSearch for a query on phrases, so its trees may be parts of sentences.
    """

    margin: bytes
    flush: bool
    one_a_line: bool
    spaced: bool
    roots: frozenset[bytes]
    sample: bytes
    hits: bool = False


def layout_of(head: bytes, name: str) -> Layout:
    margin = _margin_of(b"\n" + head)
    pieces = marked(head, margin).split(MARK)
    balances = balances_of(pieces)
    ends = closers(balances) if any(balances) else {}
    is_mostly_whole = 5 * balances.count(0) >= 4 * len(pieces)
    roots = frozenset(map(_opener, _apart(pieces, balances, ends)) if is_mostly_whole else ())
    wrapped = after = 0
    for first, last in sorted(ends.items()):
        if first >= after and is_one_tree(pieces, balances, first, last, roots):
            wrapped, after = wrapped + 1, last + 1
    # CorpusSearch wants a blank line between trees, however short they are.
    corpus_search = ".psd" in name.lower() or b"(ID " in head
    # With a comment before each tree, a blank line after it makes no difference any more.
    commented = 2 * head.count(FILLER + b"\n") > len(pieces)
    one_a_line = not (wrapped or corpus_search or commented or _has_indented_lines(head, margin))
    gaps = sum(piece.endswith(_GAP) for piece in pieces)
    spaced = gaps > 1 and 2 * gaps > len(pieces)
    return Layout(margin, wrapped > 1, one_a_line, spaced, roots, head[:_STYLE_BYTES])


def _apart(pieces: list[bytes], balances: list[int], ends: dict[int, int]) -> Iterator[bytes]:
    """The whole pieces, but for those in an open paragraph, which may be phrases of one tree."""
    inside = -1
    for index, piece in enumerate(pieces):
        if index > inside and index in ends and (not index or pieces[index - 1].endswith(_GAP)):
            inside = ends[index]
        if index > inside and not balances[index]:
            yield piece


def _margin_of(lines: bytes) -> bytes:
    if b"\n(" in lines:
        return b""
    return min(re.findall(rb"\n([ \t]*+)%s*+\(" % FILLER, lines), key=len, default=b"")


def _has_indented_lines(head: bytes, margin: bytes) -> bool:
    """Whether some tree goes on in a line right of the margin."""
    is_indented = re.search(rb"\n[ \t]{%d,}+\(" % (len(margin) + 1), head)
    return bool(is_indented) and any(balances_of([line])[0] for line in head.split(b"\n"))


def marked(data: bytes, margin: bytes) -> bytes:
    """Put a mark before each line that opens a bracket at the margin, or after an id."""
    if FILLER in data:
        data = re.sub(rb"\n(?=%s++\()" % FILLER, b"\n" + MARK, data)
    # For so short a text, this takes half the time of bytes.replace.
    return re.sub(rb"\n%s\(" % margin, b"\n" + MARK + margin + b"(", data)


def balances_of(pieces: Sequence[bytes]) -> list[int]:
    balances = [piece.count(b"(") - piece.count(b")") for piece in pieces]
    for index in compress(range(len(pieces)), balances):
        if has_escapes(piece := pieces[index]):
            balances[index] -= piece.count(b"\\(") - piece.count(b"\\)")
    return balances


def has_escapes(tree: bytes) -> bool:
    """Whether a backslash before a bracket makes that part of a word, and is not a word itself."""
    if b"\\(" in tree:
        return True
    return b"\\))" in tree and tree.count(b")") - tree.count(b"(") == tree.count(b"\\)")


def closers(balances: Sequence[int]) -> dict[int, int]:
    """For each piece that leaves brackets open, the piece that closes the last of them."""
    found = {}
    waiting: list[tuple[int, int]] = []
    for index, depth in enumerate(accumulate(balances)):
        while waiting and waiting[-1][1] >= depth:
            found[waiting.pop()[0]] = index
        if balances[index] > 0:
            waiting.append((index, depth - balances[index]))
    return found


def is_one_tree(
    pieces: Sequence[bytes], balances: Sequence[int], first: int, last: int, roots: frozenset[bytes]
) -> bool:
    """Whether pieces that balance together are a tree on unindented lines.

    The other reading is a tree that lacks a bracket, some whole trees, and one with a bracket too
    many. Taking that for one tree would hide both faults. Many whole pieces speak for that reading,
    unless they are of other labels than the roots and end a paragraph.
    """
    if b")" not in pieces[first]:
        return not starts_alike(pieces[first], pieces[first + 1]) or len(pieces[first].split()) == 1
    later = range(first + 1, min(last, first + _SAMPLE) + 1)
    roots |= {_opener(pieces[first])}
    if 2 * sum(_opener(pieces[index]) in roots for index in later) > len(later):
        return False
    if pieces[last].endswith(_GAP) and not any(pieces[at - 1].endswith(_GAP) for at in later):
        return True
    return len(later) < 6 or 5 * sum(not balances[index] for index in later) < 4 * len(later)


def is_rest_of_tree(before: bytes, piece: bytes, roots: frozenset[bytes]) -> bool:
    """Whether a piece with brackets to spare goes on with an open tree of several lines."""
    is_wrapped = before.count(b"\n") > 1 and not before.endswith(_GAP)
    return is_wrapped and not starts_alike(before, piece) and _opener(piece) not in roots


def starts_alike(piece: bytes, other: bytes) -> bool:
    return _opener(piece) == _opener(other)


def _opener(piece: bytes) -> bytes:
    match = _OPENER.match(piece)
    return match[0] if match else b""
