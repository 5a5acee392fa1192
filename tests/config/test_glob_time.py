"""No glob can hang the run."""

import pytest

from tests.running import GOOD_TREE
from ucslint.config.globs import Globs
from ucslint.patterns import regexes


def test_a_glob_with_many_stars_matches_as_before():
    globs = Globs(["**/x/*a*b*.mrg", "!*a*b*c*"], "/top")
    paths = ("/top/y/x/1a2b.mrg", "/top/x/abc.mrg", "/top/x/ba.mrg")
    assert [globs.verdict(path) for path in paths] == [True, False, None]


@pytest.mark.parametrize("glob", ["*a" * 30 + "*[bc]", "**/a/" * 30 + "[bc]"])
def test_a_glob_that_backtracks_ends(write, cli, monkeypatch, glob):
    monkeypatch.setattr(regexes, "_MAX_BUDGET", 0.05)
    write("ucslint.toml", f"exclude = ['{glob}']")
    outcome = cli(write("a/" * 60 + "a" * 100 + ".mrg", GOOD_TREE))
    assert outcome.code == 0 or "takes too long" in outcome.err
