"""How a file spreads its trees over lines, and where a tree ends if its brackets do not pair.

A "piece" is the text from one line that opens a bracket at the margin to the next such line. It is
usually one tree. The "balance" of a text is its number of `(` less its number of `)`.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, compress
from typing import NamedTuple

# Stands between two records in a block of text. `Source` refuses files with a NUL.
SEPARATOR = b"\0"
# Replaces an id or a comment. It is white space, but is not taken for indentation or a blank line.
BLANKED = b"\v"

_OPENER = re.compile(rb"\s*\([^\s()]*")
_GAP = b"\n\n"
_MOST_PIECES = 50
SAMPLE_BYTES = 20_000


class TreeLayout(NamedTuple):
    """How the first trees of a file are spread over its lines."""

    # The indentation at which a tree starts.
    margin: bytes
    # Whether the further lines of a tree start at the margin too.
    is_unindented: bool
    one_a_line: bool
    # Whether a blank line follows most trees.
    is_double_spaced: bool
    # How trees start, such as `(ROOT`. Empty unless nearly all lines at the margin start one.
    roots: frozenset[bytes]
    # The start of the file, from which its style is learnt if any tree is irregular.
    sample: bytes
    # Whether the trees are phrases that CorpusSearch has cut out of their sentences.
    are_hits: bool = False


def layout_of(head: bytes, name: str) -> TreeLayout:
    margin = _margin_of(b"\n" + head)
    pieces = with_separators(head, margin).split(SEPARATOR)
    balances = balances_of(pieces)
    ends = closers(balances) if any(balances) else {}
    is_mostly_whole = 5 * balances.count(0) >= 4 * len(pieces)
    roots = frozenset(map(_opener, _whole_trees(pieces, balances, ends)) if is_mostly_whole else ())
    wrapped = after = 0
    for first, last in sorted(ends.items()):
        if first >= after and is_one_tree(pieces, balances, first, last, roots):
            wrapped, after = wrapped + 1, last + 1
    # CorpusSearch wants a blank line between trees, however short they are.
    corpus_search = ".psd" in name.lower() or b"(ID " in head
    # A file with a comment before each tree is not one tree a line, so it may have blank lines.
    commented = 2 * head.count(BLANKED + b"\n") > len(pieces)
    one_a_line = not (wrapped or corpus_search or commented or _has_indented_lines(head, margin))
    # A layout has as many blank lines after each tree. Runs of any length are failed parses.
    spaces = (piece[len(piece.rstrip()) :] for piece in pieces if piece.endswith(_GAP))
    gaps = max(Counter(space.count(b"\n") for space in spaces).values(), default=0)
    spaced = gaps > 1 and 2 * gaps > len(pieces)
    return TreeLayout(margin, wrapped > 1, one_a_line, spaced, roots, head[:SAMPLE_BYTES])


def _whole_trees(pieces: list[bytes], balances: list[int], ends: dict[int, int]) -> Iterator[bytes]:
    """The balanced pieces, except those inside an open tree, which may be its phrases."""
    inside = -1
    for index, piece in enumerate(pieces):
        if index > inside and index in ends and (not index or pieces[index - 1].endswith(_GAP)):
            inside = ends[index]
        if index > inside and not balances[index]:
            yield piece


def _margin_of(lines: bytes) -> bytes:
    if b"\n(" in lines:
        return b""
    return min(re.findall(rb"\n([ \t]*+)%s*+\(" % BLANKED, lines), key=len, default=b"")


def _has_indented_lines(head: bytes, margin: bytes) -> bool:
    """Whether some tree goes on in a line right of the margin."""
    is_indented = re.search(rb"\n[ \t]{%d,}+\(" % (len(margin) + 1), head)
    return bool(is_indented) and any(balances_of([line])[0] for line in head.split(b"\n"))


def with_separators(data: bytes, margin: bytes) -> bytes:
    """Put a separator before each line that opens a bracket at the margin, or after an id."""
    if BLANKED in data:
        data = re.sub(rb"\n(?=%s++\()" % BLANKED, b"\n" + SEPARATOR, data)
    # With so short a pattern, this takes half the time of bytes.replace.
    return re.sub(rb"\n%s\(" % margin, b"\n" + SEPARATOR + margin + b"(", data)


def balance(text: str) -> int:
    return text.count("(") - text.count(")")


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

    They could also be a tree that lacks a bracket, some whole trees, and a tree with a bracket too
    many. Reading those as one tree would hide both faults. So they count as separate trees if most
    start like a root, or if nearly all are balanced and they do not make up a paragraph.
    """
    if b")" not in pieces[first]:
        return not starts_alike(pieces[first], pieces[first + 1]) or len(pieces[first].split()) == 1
    later = range(first + 1, min(last, first + _MOST_PIECES) + 1)
    roots |= {_opener(pieces[first])}
    if 2 * sum(_opener(pieces[index]) in roots for index in later) > len(later):
        return False
    if pieces[last].endswith(_GAP) and not any(pieces[at - 1].endswith(_GAP) for at in later):
        return True
    return len(later) < 6 or 5 * sum(not balances[index] for index in later) < 4 * len(later)


def is_rest_of_tree(before: bytes, piece: bytes, roots: frozenset[bytes]) -> bool:
    """Whether a piece with too many `)` continues an unclosed tree of several lines."""
    is_wrapped = before.count(b"\n") > 1 and not before.endswith(_GAP)
    return is_wrapped and not starts_alike(before, piece) and _opener(piece) not in roots


def starts_alike(piece: bytes, other: bytes) -> bool:
    return _opener(piece) == _opener(other)


def _opener(piece: bytes) -> bytes:
    match = _OPENER.match(piece)
    return match[0] if match else b""
