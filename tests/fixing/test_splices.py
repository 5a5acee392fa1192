"""A suggestion is made in the stored file, and undone, without touching any other byte."""

import bz2
import gzip
import random

import pytest

from ucslint import Edit, Suggestion
from ucslint.engine.target import Target
from ucslint.fixing.splices import reversed_splices, spliced, splices_for
from ucslint.fixing.suggestions import apply_suggestions, suggestion_after

BEFORE = "(S (N Möwe))\n(S (N Öl) (X é))\n(S (N a))\n(S (N b)"
AFTER = "(T (N Möwe))\n(S (N Öl) (V ü\nß))\n(S (N ä))\n(S (N b))"
EDITS = (
    Edit(2, 12, 2, 15, "V ü\nß"),
    Edit(1, 2, 1, 3, "T"),
    Edit(3, 7, 3, 8, "ä"),
    Edit(4, 9, 4, 9, ")"),
)


def source(data, encoding=None):
    return Target.of_bytes("a.mrg", data).source(encoding)


def made(data, *edits, encoding=None):
    splices = splices_for(source(data, encoding), Suggestion("", edits))
    return b"".join(spliced(source(data, encoding), splices)), splices


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress])
@pytest.mark.parametrize(
    ("codec", "stated"),
    [("utf-8", None), ("utf-8-sig", None), ("cp1252", None), ("cp850", "cp850")],
)
def test_encoding_and_line_ends_are_kept_there_and_back(codec, stated, pack, line_end):
    before, after = (each.replace("\n", line_end).encode(codec) for each in (BEFORE, AFTER))
    result, splices = made(pack(before), *EDITS, encoding=stated)
    assert result == after
    assert b"".join(spliced(source(pack(after), stated), reversed_splices(splices))) == before


def test_a_file_in_utf_16():
    assert made(BEFORE.encode("utf-16"), *EDITS)[0] == AFTER.encode("utf-16")


def test_each_line_of_a_mixed_file_keeps_its_own_encoding():
    data = b"\xc3\xa9 a\r\n\xe9 b\n\x81\xff\n\xef\xbb\xbfc\n"
    edits = (
        Edit(1, 3, 1, 4, "ü"),
        Edit(2, 3, 2, 4, "ü"),
        Edit(4, 1, 4, 2, ""),
        Edit(5, 1, 5, 1, "d\n"),
    )
    assert made(data, *edits)[0] == b"\xc3\xa9 \xc3\xbc\r\n\xe9 \xfc\n\x81\xff\nc\nd\r\n"


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (Edit(1, 1, 1, 2, "猫"), "which has no U.732B"),
        (Edit(1, 9, 1, 9, "a"), "does not fit line 1"),
        (Edit(9, 1, 9, 1, "a"), "has no line 9"),
        (Edit(1, 1, 2, 1, ""), "in two encodings"),
    ],
)
def test_what_cannot_be_written_is_refused(edit, reason):
    with pytest.raises(OSError, match=reason):
        made(b"\xe9\n\xc3\xa9\n", edit)


def test_a_splice_is_not_made_in_other_content():
    _, splices = made(b"one\ntwo\n", Edit(2, 1, 2, 2, "T"))
    with pytest.raises(OSError, match="has changed"):
        list(spliced(source(b"one\nten\n"), splices))


def test_suggestions_applied_in_turn_give_what_they_give_together():
    text, chance = "abc\n\ndefg\nhi", random.Random(1)
    places = [(n, c) for n, line in enumerate(text.split("\n"), 1) for c in range(1, len(line) + 2)]

    def any_suggestion():
        ends = sorted(chance.choices(places, k=2))
        new = chance.choice(["", "X", "XYZ", "\n", "X\nYZ", "\n\nX"])
        return Suggestion("", (Edit(*ends[0], *ends[1], new),))

    tried = 0
    for _ in range(2000):
        first, second = any_suggestion(), any_suggestion()
        if moved := suggestion_after(second, first):
            tried += 1
            in_turn = apply_suggestions(apply_suggestions(text, [first]), [moved])
            assert in_turn == apply_suggestions(text, [first, second])
    assert tried > 500
