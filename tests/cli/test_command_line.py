import pytest

from tests.running import BAD_TREE, GOOD_TREE
from ucslint import __version__


def test_the_json_report(write, cli):
    write("a.export", "#BOS 7\na→A→--→--→0\n#EOS 8\n")
    outcome = cli("a.export", "gone.ds", "--output-format", "json")
    assert outcome.code == 2
    assert outcome.json == {
        "version": 1,
        "files": [
            {
                "path": "a.export",
                "format": "export",
                "status": "checked",
                "records": 1,
                "complete": True,
                "reason": None,
            },
            {
                "path": "gone.ds",
                "format": None,
                "status": "failed",
                "records": 0,
                "complete": False,
                "reason": "no such file or directory",
            },
        ],
        "diagnostics": [
            {
                "path": "a.export",
                "line": 3,
                "column": 6,
                "end_line": 3,
                "end_column": 7,
                "rule": "export/pairing",
                "severity": "error",
                "message": '#EOS has the id "8", but #BOS has "7"',
                "help": "give both the same id",
                "record": "7",
                "related": [{"path": "a.export", "line": 1, "column": 6, "message": "opened here"}],
                "suggestion": None,
            }
        ],
        "problems": ["gone.ds: no such file or directory"],
        "remarks": [],
        "summary": {
            "errors": 1,
            "warnings": 0,
            "notes": 0,
            "hidden": 0,
            "baselined": 0,
            "mended": 0,
        },
    }


def test_the_closing_line_says_what_was_checked_skipped_and_hidden(write, cli):
    write("a.mrg", BAD_TREE * 22 + GOOD_TREE[:-1])
    write("b.mrg", "")
    write("c.py", "")
    assert cli().out.splitlines()[-1] == (
        "Checked 2 files (23 records; 1 file only in part), skipped 1: 23 errors. "
        "2 hidden by the cap (--max-per-rule 0 shows all). 1 note hidden (--notes shows them)."
    )
    assert "Checked" not in cli("--quiet").out


def test_statistics_have_true_totals_and_stay_out_of_machine_output(write, cli):
    write("a.mrg", BAD_TREE * 30)
    write("[b].mrg", BAD_TREE + "(S (NP two words))\n")
    outcome = cli("--statistics", "--output-format", "json")
    rows = [line.split() for line in outcome.err.splitlines()]
    assert ["31", "0", "0", "bracket/syntax"] in rows
    assert ["1", "1", "0", "[b].mrg"] in rows
    assert outcome.json["summary"]["errors"] == 31


def test_documentation_options(cli):
    assert cli("--version").out == f"ucslint {__version__}\n"
    rows = {line.split()[0]: line.split()[1] for line in cli("--list-rules").out.splitlines()}
    assert (rows["ucs/unique-id"], rows["policy/continuous"]) == ("error", "off")
    assert "01→strong→wind" in cli("--explain", "ucs/unique-id").out
    assert 'did you mean "ucs/unique-id"' in cli("--explain", "ucs/uniq-id").err


@pytest.mark.parametrize(
    "arguments",
    [
        "--select nonsense",
        "--format xlsx",
        "--jobs 0",
        "--select ,",
        "--encoding nope",
        "--fix --watch",
        "--fix -",
        "--diff --output-file x",
        "--config gone.toml",
        "--baseline gone.json",
        "--interactive",
        "--nonsense",
    ],
)
def test_a_usage_error_says_so_and_exits_with_2(write, cli, arguments):
    write("a.mrg", GOOD_TREE)
    outcome = cli(*arguments.split())
    assert (outcome.code, outcome.out, "ucslint: " in outcome.err) == (2, "", True)


def test_what_follows_two_dashes_is_a_path(write, cli):
    path = write("a.mrg", GOOD_TREE[:-1])
    write("--fix", GOOD_TREE)
    assert "Checked 2 files" in cli("--", "--fix", "a.mrg").out
    assert "Checked 2 files" in cli("a.mrg", "--notes", "--", "--fix").out
    assert path.read_text() == GOOD_TREE[:-1]
