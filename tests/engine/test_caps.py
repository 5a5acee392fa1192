import pytest

from tests.running import BAD_TREE, in_blocks
from ucslint.config.settings import Invocation, Settings
from ucslint.engine.check import FileCheck
from ucslint.engine.column_buffer import ColumnBuffer
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.formats.catalog import FORMATS

BAD_TABLE = "id\tl1\tl2\tf\tf1\tf2\tN\n" + "".join(
    f"{n}\ta{n}\tb\tx\t9\t9\t99\n" for n in range(500)
)
BAD_FILES = [("a.mrg", BAD_TREE * 500, 1), ("a.ds", BAD_TABLE, 2)]


@pytest.mark.parametrize(("name", "content", "first"), BAD_FILES, ids=["trees", "rows"])
@pytest.mark.parametrize(("cap", "shown"), [(None, 20), (3, 3), (0, 500)])
def test_the_first_findings_are_shown_and_the_totals_stay_true(name, content, first, cap, shown):
    report = in_blocks(name, content.encode(), 1000, max_per_rule=cap)
    assert [each.line for each in report.diagnostics] == list(range(first, first + shown))
    assert (report.errors, report.hidden) == (500, 500 - shown)


def test_findings_beyond_the_cap_are_not_kept():
    session = Session(Invocation(Settings(), (), isolated=True))
    target = Target.of_bytes("a.mrg", BAD_TREE.encode() * 500)._replace(format=FORMATS["bracket"])
    check = FileCheck(session, target).open()
    check.read(ColumnBuffer())
    [like] = check.collector.groups.values()
    assert like.count == 500
    assert len(like.findings) <= 80


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.mrg", BAD_TREE), ("a.adb", "id\tl1\tl2\n1\ta\n"), ("a.lex", "a\tA 1\nb\n")],
)
def test_unread_records_are_owned_up_to_when_their_rule_is_off(name, content):
    off = ("bracket/syntax", "ucs/field-count", "lexicon/syntax")
    assert in_blocks(name, content.encode(), None).files[0].complete
    assert (
        not in_blocks(name, content.encode(), None, select=("file",), ignore=off).files[0].complete
    )
