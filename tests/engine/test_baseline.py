import json
import os
from pathlib import Path

import pytest

from tests.generate.corpora import CONLL, PENN
from tests.running import BAD_TREE, GOOD_TREE

OTHER = "(S (NP Bats) (VP fly)\n"
# As version 1 wrote it. Every later release must go on reading this.
VERSION_1 = Path(__file__).with_name("baseline-version-1.json").read_text()


@pytest.fixture
def gate(cli):
    def gate(*arguments):
        outcome = cli(
            *arguments,
            "--baseline",
            "known.json",
            "--output-format",
            "json",
        )
        summary = outcome.json["summary"]
        return (
            outcome.code,
            [each["line"] for each in outcome.json["diagnostics"]],
            summary["mended"],
        )

    return gate


def test_version_1_is_written_and_read(write, cli, gate):
    write("data/a.mrg", "\ufeff" + GOOD_TREE + BAD_TREE * 2)
    write("data/a.export", "#BOS 7\n#EOS 7\n")
    assert cli("--write-baseline", "new.json").code == 0
    assert Path("new.json").read_text().replace(', "size": 1', "") == VERSION_1
    write("known.json", VERSION_1)
    assert gate("--fail-on", "warning") == (0, [], 0)


def test_only_new_faults_fail_when_lines_move_and_repeat(write, cli, gate):
    write("a.mrg", BAD_TREE * 2)
    cli("--write-baseline", "known.json")
    write("a.mrg", GOOD_TREE + BAD_TREE + GOOD_TREE + BAD_TREE)
    assert gate() == (0, [], 0)
    write("a.mrg", BAD_TREE * 3)
    assert gate() == (1, [3], 0)
    write("a.mrg", OTHER + BAD_TREE)
    assert gate() == (1, [1], 1)
    assert "1 baseline entry mended" in cli("--baseline", "known.json").out


def test_it_applies_before_the_cap(write, cli, gate):
    rows = "id→l1→l2→f→f1→f2→N\n" + "".join(f"{n}→a{n}→b→x→9→9→99\n" for n in range(5000))
    write("a.ds", rows)
    cli("--write-baseline", "known.json")
    assert gate() == (0, [], 0)
    write("a.ds", rows + "5000→new→b→x→9→9→99\n")
    assert gate() == (1, [5002], 0)


def test_a_folded_finding_comes_back_when_it_spreads(write, cli, gate):
    write("a.headrules", "A left\nB left\n")
    cli("--write-baseline", "known.json")
    write("a.headrules", "% moved\nB left\nA left\n")
    assert gate() == (0, [], 0)
    write("a.headrules", "A left\nB left\nC left\n")
    assert gate()[1] == [1]


def test_it_works_from_any_folder_and_from_the_config(write, cli, monkeypatch):
    path = write("project/data/a.mrg", BAD_TREE)
    write("project/ucslint.toml", 'baseline = "ci/known.json"')
    os.mkdir("project/ci")
    os.symlink("project", "link")
    assert cli("project", "--write-baseline", "project/ci/known.json").code == 0
    assert cli("link/data").code == 0
    monkeypatch.chdir(path.parent)
    assert (cli().code, cli("--isolated").code) == (0, 1)


def test_what_was_not_checked_is_neither_mended_nor_dropped(write, cli, gate):
    write("a.mrg", BAD_TREE)
    write("b.mrg", BAD_TREE)
    cli("--write-baseline", "known.json")
    before = Path("known.json").read_text()
    assert gate("a.mrg") == gate("--ignore", "bracket/syntax") == (0, [], 0)
    cli("a.mrg", "--write-baseline", "known.json")
    cli("--ignore", "bracket/syntax", "--write-baseline", "known.json")
    assert Path("known.json").read_text() == before
    write("b.mrg", "<<<<<<< HEAD\n")
    assert gate() == (1, [1], 0)
    write("b.mrg", GOOD_TREE)
    cli("--write-baseline", "known.json")
    assert [each["path"] for each in json.loads(Path("known.json").read_text())["entries"]] == [
        "a.mrg"
    ]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (GOOD_TREE, ":1: not a baseline"),
        ("[]", "no version"),
        ('{"version": 2}', "upgrade"),
        ('{"version": 1, "entries": [{}]}', "entry 1"),
    ],
)
def test_another_file_is_neither_used_nor_overwritten(write, cli, content, words):
    write("a.mrg", BAD_TREE)
    path = write("known.json", content)
    for option in ("--baseline", "--write-baseline"):
        outcome = cli(option, path)
        assert (outcome.code, words in outcome.err) == (2, True)
    assert path.read_text() == content


def test_nothing_is_mended_for_want_of_a_lexicon(write, cli, gate):
    write("g.rules", "S→NP→VP→01→1\n")
    lexicon = write("g.lex", "owls→NP 1\n")
    cli("--write-baseline", "known.json")
    lexicon.unlink()
    cli("--write-baseline", "known.json")
    assert gate() == (0, [], 0)
    assert "grammar/undefined-symbol" in Path("known.json").read_text()


def test_trees_that_start_with_the_same_line_are_told_apart(write, cli, gate):
    write("a.mrg", "(S\n  (N a))\n(S\n  (N b)\n")
    cli("--write-baseline", "known.json")
    write("a.mrg", "(S\n  (N a)\n(S\n  (N b))\n")
    assert gate() == (1, [2], 1)


def test_a_few_recorded_errors_excuse_no_more_of_their_kind(write, cli, gate):
    def bad_heads(numbers):
        return "".join(CONLL.records(numbers)).replace("\t2\tdet", "\t9\tdet")

    write("a.conll", bad_heads(range(3)) + CONLL.record(3))
    cli("--write-baseline", "known.json")
    write("a.conll", bad_heads(range(3)) + CONLL.record(3) + bad_heads(range(4, 200)))
    done = cli("--baseline", "known.json", "--output-format", "json", "--unfold")
    assert done.json["summary"]["errors"] == 196


def test_a_recorded_stray_line_excuses_no_run_of_them(write, cli):
    write("a.conll", CONLL.text() + "stray words\n")
    cli("--write-baseline", "known.json")
    write("a.conll", CONLL.text() + "stray words\nand some more\n")
    assert cli("--baseline", "known.json").code == 1


def test_a_mended_leak_is_dropped_only_by_a_run_on_all_the_files(write, cli):
    write("ucslint.toml", 'extend-select = ["policy/duplicate-sentence"]\n')
    write("a.mrg", PENN.text())
    leak = write("b.mrg", PENN.record(30) + PENN.record(3)).read_text()
    cli("--write-baseline", "known.json")
    for name in ("a.mrg", "b.mrg"):
        cli("--write-baseline", "known.json", name)
    assert cli("--baseline", "known.json").code == 0
    write("b.mrg", PENN.record(30))
    assert "1 baseline entry mended" in cli("--baseline", "known.json").out
    cli("--write-baseline", "known.json")
    write("b.mrg", leak)
    assert cli("--baseline", "known.json").code == 1
