"""Applying and undoing suggestions, without a screen."""

import gzip
import itertools
import os

import pytest

from ucslint.config.settings import Invocation, Settings
from ucslint.engine.run import run
from ucslint.engine.session import Session
from ucslint.errors import UsageError
from ucslint.interactive.checking import Checked, stamps_of
from ucslint.interactive.mending import Mending, OutOfDate

TABLE = (
    "\ufeff##:: size = {}\r\nid\tl1\tl2\tf\tf1\tf2\tN\tO12\r\n"
    "1\t{}\ttea\t4\t20\t9\t900\t{}\r\n2\tred\twine\t2\t10\t7\t900\t8\r\n"
)
WRONG, RIGHT = ("1", "grüne  ", "1000"), ("2", "grüne", "16")


def checked():
    session = Session(Invocation(Settings(select=("ucs", "word")), (".",)))
    targets = session.discover()
    stamps = stamps_of(target.path for target in targets)
    return Checked(session, run(session, targets), stamps)


def start():
    first = checked()
    return Mending(first), first.report.diagnostics


@pytest.fixture
def table(write):
    return write("a.ds", TABLE.format(*WRONG).encode())


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le"])
def test_suggestions_work_in_any_order_and_keep_every_other_byte(write, order, encoding):
    path = write("a.ds.gz", gzip.compress(TABLE.format(*WRONG).encode(encoding)))
    path.chmod(0o640)
    mending, findings = start()
    values, states = list(WRONG), []
    for index in order:
        states.append(gzip.decompress(path.read_bytes()))
        mending.apply(findings[index])
        values[index] = RIGHT[index]
        assert gzip.decompress(path.read_bytes()) == TABLE.format(*values).encode(encoding)
    assert mending.summary() == ["Applied 3 suggestions in 1 file."]
    mending.follow(checked())
    for index in reversed(order):
        assert mending.undo()[0] is findings[index]
        assert gzip.decompress(path.read_bytes()) == states.pop()
    mending.apply(findings[2])  # the first check holds again
    assert (os.listdir(), path.stat().st_mode & 0o777) == (["a.ds.gz"], 0o640)


def test_the_editor_is_told_where_a_finding_has_moved(table):
    mending, (_, first, second) = start()
    mending.apply(first)
    assert mending.place_of(second) == (second.line, second.column - 2)


def test_a_file_that_changed_during_or_after_the_check_is_left(table):
    first = checked()
    table.write_bytes(other := table.read_bytes().replace(b"wine", b"wines"))
    with pytest.raises(OutOfDate, match="has changed since it was checked"):
        Mending(first).apply(first.report.diagnostics[0])
    assert table.read_bytes() == other


def test_undo_does_not_overwrite_a_later_edit(table):
    mending, findings = start()
    mending.apply(findings[0])
    table.write_bytes(other := table.read_bytes().replace(b"wine", b"wind"))
    with pytest.raises(OutOfDate, match="not undone"):
        mending.undo()
    assert (table.read_bytes(), len(mending)) == (other, 0)


def test_a_failed_write_leaves_the_file_and_can_be_tried_again(table, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    mending, findings = start()
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        with pytest.raises(UsageError, match=r"a\.ds is left as it is: .o space"):
            mending.apply(findings[0])
    assert (table.read_bytes(), os.listdir()) == (TABLE.format(*WRONG).encode(), ["a.ds"])
    mending.apply(findings[0])
    assert findings[0] in mending


def test_of_two_suggestions_for_one_place_the_second_waits_for_a_check(write):
    write("a.tokens", "Die M\u200eö\u200bwe fliegt .\n")
    mending, (one, other) = start()
    mending.apply(other)
    with pytest.raises(OutOfDate, match="another suggestion"):
        mending.apply(one)
