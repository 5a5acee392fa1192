"""The reports for GitHub and GitLab, and what no report lets a file do."""

import re

import pytest

from tests.running import BAD_TREE, FIXTURES, GOOD_TREE

# What SARIF 2.1.0 asks of the objects that the report has. A key with ? is optional.
TEXT = {"text": str}
ARTIFACT = {"uri": re.compile(r"(?:[\w./~-]|%[0-9A-F]{2})+", re.ASCII)}
REGION = dict.fromkeys(["startLine", "startColumn", "endLine", "endColumn"], range(1, 1 << 31))
LOCATION = {"physicalLocation": {"artifactLocation": ARTIFACT, "region": REGION}}
LEVEL = re.compile("none|note|warning|error")
REPLACEMENT = {"deletedRegion": REGION, "insertedContent": TEXT}
RESULT = {
    "ruleId": str,
    "ruleIndex": range(1 << 31),
    "level": LEVEL,
    "message": TEXT,
    "locations": [LOCATION],
    "relatedLocations": [{"id": range(1 << 31), "message": TEXT, **LOCATION}],
    "partialFingerprints": {"ucslint/v1": str},
    "fixes?": [
        {
            "description": TEXT,
            "artifactChanges": [{"artifactLocation": ARTIFACT, "replacements": [REPLACEMENT]}],
        }
    ],
}
RULE = {
    "id": str,
    "shortDescription": TEXT,
    "fullDescription": TEXT,
    "help": {"text": str, "markdown": str},
    "defaultConfiguration": {"level": LEVEL},
}
INVOCATION = {
    "executionSuccessful": bool,
    "toolExecutionNotifications": [{"level": LEVEL, "message": TEXT}],
}
RUN = {
    "tool": {"driver": {"name": str, "version": str, "rules": [RULE]}},
    "columnKind": re.compile("utf16CodeUnits|unicodeCodePoints"),
    "invocations": [INVOCATION],
    "results": [RESULT],
}
NAME = "::x [red]a,b:%0A\x1b[1m\n##[c]|`.adb"
WORD = "[bold]\x1b]0;t\x07##[warning]::error::<b>[l](u)|@x"


def test_github_puts_errors_first_and_says_how_many_remain(write, cli):
    write(".git/HEAD", "")
    write("data/a.mrg", "(S (NP two words))\n" + BAD_TREE * 12)
    write("data/b.mrg", BAD_TREE)
    lines = cli("--output-format", "github").out.splitlines()
    assert lines[0].startswith(
        "::error file=data/a.mrg,line=2,endLine=2,col=1,endColumn=1,title=bracket/syntax::the tree"
    )
    assert lines[1].startswith("::error file=data/b.mrg,")
    assert lines[-2].startswith("::warning ")
    assert "3 more" in lines[-1]


def test_paths_are_relative_to_the_repository(write, cli, monkeypatch):
    write(".git/HEAD", "")
    monkeypatch.chdir(write("my data/a.mrg", BAD_TREE).parent)
    assert "file=my data/a.mrg," in cli("--output-format", "github").out
    assert cli("--output-format", "gitlab").json[0]["location"] == {
        "path": "my data/a.mrg",
        "lines": {"begin": 1},
    }
    assert '"uri": "my%20data/a.mrg"' in cli("--output-format", "sarif").out


def test_the_job_summary_is_appended(write, cli, monkeypatch):
    summary = write("summary.md", "earlier\n")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(summary))
    cli(write("a.mrg", BAD_TREE), "--output-format", "github")
    text = summary.read_text()
    assert text.startswith("earlier\n## ucslint\n\nChecked 1 file")
    assert "| error | ` a.mrg:1:1 ` | ` bracket/syntax ` |" in text


def test_gitlab_fingerprints_differ_and_survive_moving_lines(write, cli):
    write("a.mrg", BAD_TREE * 2)
    before = cli("--output-format", "gitlab").json
    write("a.mrg", GOOD_TREE + BAD_TREE * 2)
    after = cli("--output-format", "gitlab").json
    assert set(before[0]) == {"description", "check_name", "fingerprint", "severity", "location"}
    assert before[0]["severity"] == "major"
    assert (
        before[0]["fingerprint"]
        == after[0]["fingerprint"]
        != before[1]["fingerprint"]
        == after[1]["fingerprint"]
    )


def test_sarif_has_the_fields_that_github_requires(cli):
    log = cli(FIXTURES / "invalid", "--output-format", "sarif").json
    [run] = log["runs"]
    assert (log["version"], run["columnKind"]) == ("2.1.0", "unicodeCodePoints")
    assert log["$schema"].endswith("sarif-schema-2.1.0.json")
    assert len(run["results"]) > 40
    for result in run["results"]:
        rule = run["tool"]["driver"]["rules"][result["ruleIndex"]]
        assert rule["id"] == result["ruleId"]
        assert all(
            (rule["shortDescription"]["text"], rule["help"]["text"], result["message"]["text"])
        )
        assert 0 < len(rule["fullDescription"]["text"]) <= 1000
        region = result["locations"][0]["physicalLocation"]["region"]
        assert set(region) == {"startLine", "startColumn", "endLine", "endColumn"}


def test_sarif_doubles_braces_and_leaves_githubs_fingerprint_to_github(write, cli):
    write("a.adb", "id→l1→l2\n1→{0}→a\n2→{0}→a\n")
    [result] = cli("--output-format", "sarif").json["runs"][0]["results"]
    assert '"{{0}}"' in result["message"]["text"]
    assert list(result["partialFingerprints"]) == ["ucslint/v1"]


def test_sarif_keeps_the_errors_within_its_limit_and_counts_the_rest(write, cli, monkeypatch):
    monkeypatch.setattr("ucslint.report.formats.sarif._MOST_RESULTS", 3)
    write("a.mrg", "(S (NP two words))\n")
    write("b.mrg", BAD_TREE * 4)
    [run] = cli("--output-format", "sarif").json["runs"]
    assert [each["level"] for each in run["results"]] == ["error"] * 3
    [notification] = run["invocations"][0]["toolExecutionNotifications"]
    assert notification["message"]["text"].startswith("2 more findings left out")


def assert_fits(value, shape):
    if isinstance(shape, dict):
        assert {key for key in shape if key[-1] != "?"} <= value.keys()
        for key, each in value.items():
            assert_fits(each, shape.get(f"{key}?") or shape[key])
    elif isinstance(shape, list):
        assert isinstance(value, list)
        for each in value:
            assert_fits(each, *shape)
    elif isinstance(shape, range):
        assert (type(value), value in shape) == (int, True)
    else:
        assert shape.fullmatch(value) if isinstance(shape, re.Pattern) else type(value) is shape


def test_sarif_has_only_keys_and_values_that_the_standard_allows(write, cli):
    paths = FIXTURES / "invalid", write("ö [1].mrg", BAD_TREE), "gone.ds"
    log = cli(*paths, "--notes", "--output-format", "sarif").json
    assert_fits(log, {"$schema": str, "version": re.compile(r"2\.1\.0"), "runs": [RUN]})
    [run] = log["runs"]
    assert run["invocations"][0]["toolExecutionNotifications"]
    assert all(
        any(each.get(key) for each in run["results"]) for key in ("fixes", "relatedLocations")
    )
    for result in run["results"]:
        spans = [tuple(each["physicalLocation"]["region"].values()) for each in result["locations"]]
        assert all(span[:2] <= span[2:] for span in spans)


@pytest.fixture
def hostile(write):
    write(NAME, f"id→l1→l2\n1→{WORD}→a\n2→{WORD}→a")
    write("b.mrg", f"({re.sub('[()]', '', WORD)} a b)\n")


@pytest.mark.usefixtures("hostile")
@pytest.mark.parametrize(
    "arguments",
    ["full --draw --statistics", "concise", "json", "gitlab", "sarif", "github", "full --diff"],
)
def test_text_from_a_file_stays_text(cli, arguments):
    outcome = cli("--ignore", "word", "--output-format", *arguments.split())
    text = outcome.out + outcome.err
    assert "[bold]" in text.replace("\\", "")
    assert not re.search(r"[\x00-\x08\x0b-\x1f]|##\[", text)
    commands = [line for line in text.splitlines() if line.lstrip().startswith("::")]
    assert len(commands) == (2 if arguments == "github" else 0)


@pytest.mark.usefixtures("hostile")
def test_github_escapes_properties_and_markdown(cli, write, monkeypatch):
    summary = write("summary.md", "")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(summary))
    assert "file=%3A%3Ax [red]a%2Cb%3A%250A" in cli("--output-format", "github").out
    [row] = [line for line in summary.read_text("utf-8").splitlines() if line.startswith("| error")]
    assert re.sub(r"(`+) .*? \1(?!`)", "", row) == "| error |  |  |  |"
    assert row.count("|") == 5
