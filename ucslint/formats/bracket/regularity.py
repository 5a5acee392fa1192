"""Recognising regular trees without building them.

In a regular tree, each inner node has a label, and under it either one word or only subtrees. Two
tests establish that, and neither loops in Python: a regular expression checks each node by itself,
and `bytes.replace` checks that the brackets pair.
"""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from ucslint.formats.bracket.layout import SEPARATOR
from ucslint.model import limits

_NON_BRACKET_BYTES = bytes(byte for byte in range(256) if byte not in b"()" + SEPARATOR)
_DEEPEST = 100
_LONGEST = 500

_TOKEN = rb"[^\s()]++"
_INDEX = rb"(?<= )[0-9]{1,%d}=" % limits.DIGITS
_LEAVES = {
    "bracket-fragments": rb"[^\s()]*+\s*+",
    "discbracket": _INDEX + rb"(?!#FRONTIER#)" + _TOKEN + rb"\s*+",
    "discbracket-fragments": rb"(?:%s%s|(?:%s ?)+)" % (_INDEX, _TOKEN, _INDEX),
}
# Where words may be anything, each byte of a word is read as "w", and each white space as " ".
_CLASSES = re.sub(rb"\s", b" ", re.sub(rb"[^\s()\0]", b"w", bytes(range(256))))
_PLAIN_SHAPE = re.compile(rb" *+(?:\( *+(?=\())?(?>\(w++ *+(?:w++ *+\)[ )]*+|(?=\()))+")
_INDICES = re.compile(rb" ([0-9]++)=")
# In *con*-D and *XXX*-unsure, a case or a remark follows the hyphen, and no index.
_TRACE_INDEX = re.compile(rb"\*-(?:(?<![a-zX]\*-)|(?=[0-9]|undefined))([^\s()]*)")
_GAP_INDEX = re.compile(rb"=([0-9]+)")


def regular(data: bytes, records: list[bytes], format: str) -> list[bool]:
    """Say of each record whether it is one regular tree. `data` is the records, still joined."""
    if format == "bracket":
        fits, records = _PLAIN_SHAPE.fullmatch, data.translate(_CLASSES).split(SEPARATOR)
    else:
        fits = _shape(format).fullmatch
    verdicts = [
        not rest and fits(record) is not None
        for record, rest in zip(records, unmatched(data), strict=True)
    ]
    if format == "discbracket":
        return [
            ok and _is_complete(_INDICES.findall(record))
            for record, ok in zip(records, verdicts, strict=True)
        ]
    if format == "discbracket-fragments":
        return [
            ok and _is_distinct(_INDICES.findall(record))
            for record, ok in zip(records, verdicts, strict=True)
        ]
    return verdicts


def without_annotations(records: Sequence[bytes], label: str) -> list[tuple[bytes, int]]:
    """Each record without the nodes such as `(lemma owl)` that follow a word, and their number.

    If what is left is a regular tree, the record is regular except for those nodes.
    """
    opener = re.escape(f" ({label} ".encode())
    # The look-behind comes second, since a pattern that starts with a literal is much faster.
    annotation = re.compile(rb"%s(?<![\s()]%s)[^\s()]++\)(?=\s*+\))" % (opener, opener))
    return [(each, 0) if b"\\(" in each else annotation.subn(b"", each) for each in records]


def with_suspect_coindices(
    data: bytes, trees: Sequence[bytes], regular: Sequence[bytes]
) -> list[int]:
    """The positions of those `trees` in `data` that may have a co-index without a partner.

    `regular` has the same trees without their annotations, and is searched for the partners.
    """
    suspects = {n for n, tree in enumerate(trees) if b"NaN" in tree} if b"NaN" in data else set()
    for sign, indices in ((ord("*"), _TRACE_INDEX.findall), (ord("="), _GAP_INDEX.findall)):
        if sign in data:
            suspects.update(
                n
                for n, tree in enumerate(trees)
                if sign in tree
                for index in set(indices(tree))
                if not _label_with(index)(regular[n])
            )
    return sorted(suspects)


@lru_cache(256)
def _label_with(index: bytes) -> Callable[[bytes], object]:
    """A search for a label with this index. In a regular tree, a word has `)` after it."""
    if not index.isdigit() or len(index) > 3:
        return lambda _: None
    return re.compile(rb"-%s(?:\s++[^\s)]|\()" % index).search


@cache
def _shape(format: str) -> re.Pattern[bytes]:
    # Atomic groups, since possessive ones match wrongly before Python 3.11.5.
    node = rb"(?>\(%s\s*+(?:%s\)[\s)]*+|(?=\()))" % (_TOKEN, _LEAVES[format])
    pattern = rb"\s*+(?:\(\s*+(?=\())?%s+" % node
    # A class that lists the white space takes a third less time than `\s`.
    return re.compile(pattern.replace(rb"\s*", rb"[\s]*").replace(rb"\s", rb" \t-\r"))


def unmatched(data: bytes) -> list[bytes]:
    """For each record, the brackets inside its outermost pair that have no partner."""
    brackets = SEPARATOR + data.translate(None, _NON_BRACKET_BYTES) + SEPARATOR
    brackets = brackets.replace(SEPARATOR + b"(", SEPARATOR).replace(b")" + SEPARATOR, SEPARATOR)
    for _ in range(_DEEPEST):
        if b"()" not in brackets:
            break
        brackets = brackets.replace(b"()", b"")
    return brackets.split(SEPARATOR)[1:-1]


def _is_complete(indices: list[bytes]) -> bool:
    return len(indices) <= _LONGEST and set(indices) == _numerals(len(indices))


def _is_distinct(indices: list[bytes]) -> bool:
    return len(set(map(int, indices))) == len(indices)


@cache
def _numerals(count: int) -> frozenset[bytes]:
    return frozenset(b"%d" % number for number in range(count))
