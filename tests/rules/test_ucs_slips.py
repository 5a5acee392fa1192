"""One slip of an editor or a script in a data set is one finding."""

from random import Random

import pytest

from tests.generate import tables
from tests.running import found, in_blocks, lines, only
from ucslint import Example, lint_text, rule
from ucslint.model.tables.rows import Rows, value

TABLE = tables.ranked(tables.rows(Random(1), ["O12", "O21", "am.MI", "am.Dice"]), "MI")
LINES = tables.text(TABLE).splitlines(keepends=True)


def check(text, size=None):
    report = in_blocks("a.ds", text.encode(), size)
    assert report.problems == ()
    return report.diagnostics


@pytest.mark.parametrize(("at", "size"), [(1, None), (2, 1), (3, None), (20, 1), (-2, None)])
def test_a_row_that_is_split(at, size):
    text = "".join([*LINES[:15], LINES[15][:at], "\n", LINES[15][at:], *LINES[16:]])
    finding = only(check(text, size and 150))
    assert (finding.rule, "two lines" in finding.message) == ("ucs/field-count", True)
    assert finding.line in (16, 17)


@pytest.mark.parametrize("heading", [LINES[1].replace("l2", "l\n2"), LINES[1].rstrip()])
def test_a_heading_row_that_is_split_or_joined(heading):
    assert lines(check("".join([LINES[0], heading, *LINES[2:]]))) == [("ucs/heading-row", 2)]


def test_a_doubled_row_also_explains_the_size():
    text = "".join(LINES[:9] + LINES[8:])
    assert lines(check(text)) == [("ucs/unique-id", 10)]
    assert lines(found("a.ds", text, select=["ucs/size-header"])) == [("ucs/size-header", 1)]


def test_a_lost_row_is_placed_by_the_gap_in_the_ids():
    assert lines(check("".join(LINES[:8] + LINES[9:]))) == [("ucs/size-header", 9)]


def test_a_cut_file_is_blamed_at_its_end():
    assert lines(check("".join(LINES[:12])[:-30], 200)) == [("ucs/field-count", 12)]


@pytest.mark.parametrize(
    "pair", ["f1 f2", "f f1", "f2 N", "id f", "id l1", "O12 O21", "am.MI am.Dice", "am.MI r.MI"]
)
def test_swapped_columns(pair):
    a, b = pair.split()
    table = [row | {a: row[b], b: row[a]} for row in TABLE]
    finding = only(check(tables.text(table)))
    assert (finding.rule, {a, b} <= set(finding.message.split())) == ("ucs/mixed-up-columns", True)


@pytest.mark.parametrize("pair", ["f2 f1", "f1 f2", "f f1", "N f2", "l2 l1", "id f"])
def test_a_copied_column(pair):
    copy, source = pair.split()
    finding = only(check(tables.text([row | {copy: row[source]} for row in TABLE])))
    assert finding.message == f"the column {copy} is a copy of {source}"


def test_the_rows_are_checked_with_a_swap_undone():
    table = [row | {"f1": row["f2"], "f2": row["f1"]} for row in TABLE]
    table[5]["f"] = "many"
    assert lines(check(tables.text(table))) == [("ucs/mixed-up-columns", 2), ("ucs/value-type", 8)]


def test_a_row_that_goes_unread_is_reported_under_select():
    text = "".join([*LINES, "26\tshort\n"])
    assert lines(found("a.ds", text, select=["ucs/lexeme"])) == [("ucs/field-count", 28)]


def test_a_rule_finds_nothing_in_a_column_that_is_not_there():
    example = Example("a.ds", "")

    @rule("own/rare", on=Rows, valid=example, invalid=example)
    def rare(rows):
        assert (rows.bounds("f"), rows.distinct("f")) == ((0, 0), [])
        assert not rows.narrow(value("f") < 3)
        fix = rows.fix("f", "raise it", ".*", "3")
        yield rows.where(value("f") < 3).report("f", lambda row: row.text, fix=fix)

    report = lint_text("id\tl1\tl2\n1\ta\tb\n", name="a.adb", rules=[rare])
    assert (report.problems, report.diagnostics) == ((), ())


def test_a_measure_of_ones_own_is_checked_if_its_formula_shows():
    def scored(formula):
        counts = [[int(row[name]) for name in ("f", "f1", "f2")] for row in TABLE]
        table = [row | {"am.own": repr(formula(*n))} for row, n in zip(TABLE, counts, strict=True)]
        table[7]["am.own"] = "0.987"
        return lines(check(tables.text(table)))

    assert scored(lambda f, f1, f2: f / f2) == [("ucs/score", 10)]
    assert scored(lambda f, f1, f2: f / (f1 + f2)) == []


def test_a_global_that_is_merely_repeated_is_no_error():
    finding = only(check("##:: threshold = 1\n" * 2 + "".join(LINES)))
    assert (finding.rule, finding.severity, finding.line) == ("ucs/repeated-global", "warning", 2)
