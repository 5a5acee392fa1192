"""A baseline keeps its word while a habit grows or shrinks past a threshold."""

import pytest

from tests.running import GOOD_TREE, only
from ucslint import lint_paths
from ucslint.storage.baseline import Baseline


def slips(*numbers):
    return "".join(f"(S (NP word{n} and more))\n" for n in range(*numbers))


@pytest.fixture
def check(write):
    def check(text):
        return lint_paths(write("a.mrg", text), baseline="known.json", fail_on="warning")

    return check


@pytest.mark.parametrize("known", [1, 12])
def test_slips_become_no_convention_by_growing(write, cli, check, known):
    old = write("a.mrg", slips(known) + GOOD_TREE * 40).read_text()
    cli("--write-baseline", "known.json")
    report = check(old + slips(100, 200))
    assert (report.exit_code, report.baselined, report.mended) == (1, known, 0)
    assert "the same 100 times" in only(report.diagnostics).message
    assert "the same" not in only(check(old + slips(100, 101)).diagnostics).message


def test_what_was_recorded_in_most_records_is_a_convention(write, cli, check):
    write("a.mrg", slips(2))
    cli("--write-baseline", "known.json")
    assert check(slips(100)).exit_code == 0


def test_slips_that_were_accepted_as_one_do_not_come_back_as_they_are_mended(write, check):
    baseline = Baseline("known.json")
    baseline.accept(only(lint_paths(write("a.mrg", slips(12) + GOOD_TREE * 40)).diagnostics))
    baseline.save()
    assert [check(slips(n) + GOOD_TREE * 40).exit_code for n in (12, 9, 1, 13)] == [0, 0, 0, 1]


def test_a_known_convention_stays_excused_when_the_file_outgrows_it(write, cli, check):
    write("ucslint.toml", '[severity]\n"bracket/several-words" = "error"\n')
    write("a.mrg", slips(12))
    cli("--write-baseline", "known.json")
    texts = slips(50), slips(12) + GOOD_TREE * 40, slips(13) + GOOD_TREE * 40
    assert [check(text).exit_code for text in texts] == [0, 0, 1]
