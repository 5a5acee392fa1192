"""A run says what it did not check."""

import subprocess
from pathlib import Path

import pytest

from tests.running import BAD_TREE, GOOD_TREE

SCHEMA = """
[[overrides]]
files = ["wsj_*.mrg"]
options."policy/label-inventory".functions = ["SBJ"]
"""


@pytest.fixture
def ignoring(write):
    subprocess.run(["git", "init", "-q"], check=True)
    write(".gitignore", "data/*\n!data/sample.*\n")
    write("data/sample.txt", GOOD_TREE * 9)
    for name in ("full.mrg", "more/b.txt", "more/b.pyc", "env/pyvenv.cfg", "env/c.mrg"):
        write(f"data/{name}", BAD_TREE)


def test_ignored_corpus_files_in_a_named_folder_are_named(ignoring, cli):
    outcome = cli("data")
    said = "2 files that Git ignores were not checked: data/full.mrg and data/more/b.txt;"
    assert (outcome.code, said in outcome.err.replace("\\", "/")) == (0, True)


@pytest.mark.parametrize(
    "arguments",
    [[], ["data", "data/full.mrg", "data/more"], ["data", "--exclude=more/", "--exclude=full.*"]],
)
def test_what_is_named_excluded_or_not_asked_for_is_not_missed(arguments, ignoring, cli):
    assert "Git ignores" not in cli(*arguments).err


def test_a_file_without_a_schema_is_named_even_if_it_is_checked_alone(write, cli):
    write("ucslint.toml", SCHEMA)
    write("wsj_01.mrg", GOOD_TREE), write("other.mrg", GOOD_TREE), write("a.tokens", "a b .\n")
    for arguments in ([], ["--skip-unknown", "other.mrg"]):
        assert cli(*arguments).err.startswith("ucslint: other.mrg was checked without a schema")
    assert cli("wsj_01.mrg").err == cli("--select", "bracket").err == ""
    write("ucslint.toml", f'{SCHEMA}[[overrides]]\nfiles = ["other.*"]\nignore = ["policy"]')
    assert cli().err == ""


def test_the_files_that_git_annex_has_not_fetched_take_one_line(write, cli):
    write("a.mrg", GOOD_TREE)
    write("unlocked.mrg", "/annex/objects/SHA256E-s10--0a.mrg\n")
    for name in ("b.psd", "c.psd", "photo.jpg"):
        Path(name).symlink_to(f".git/annex/objects/aa/bb/SHA256E-s10--{name}")
    outcome = cli()
    said = "ucslint: git-annex has not fetched b.psd, c.psd and unlocked.mrg; run `git annex get`\n"
    assert (outcome.code, outcome.err) == (2, said)


def test_a_glob_for_folders_leaves_the_files_beside_them(write, cli):
    write("d/a.mrg", BAD_TREE), write("d/old/b.mrg", BAD_TREE), write("d/old/x/c.mrg", BAD_TREE)
    for paths in ([], ["d/a.mrg", "d/old/b.mrg", "d/old/x/c.mrg"]):
        report = cli("--exclude", "d/**/", "--output-format", "json", *paths).json
        assert [Path(each["path"]).name for each in report["diagnostics"]] == ["a.mrg"]


@pytest.mark.parametrize("name", ["-old.mrg", "--plugin=a.mrg", "-h.mrg"])
def test_a_file_whose_name_starts_with_a_hyphen_is_checked(name, write, cli):
    write(name, BAD_TREE)
    outcome = cli("--skip-unknown", name, "--quiet")
    assert (outcome.code, name in outcome.out) == (1, True)


@pytest.mark.parametrize("format", ["github", "gitlab", "sarif"])
def test_a_report_for_ci_has_the_path_in_the_files_own_repository(format, write, cli):
    write(".git/HEAD", ""), write("corpus/.git/HEAD", ""), write("corpus/trees/a.mrg", BAD_TREE)
    report = cli("--output-format", format, "corpus").out
    assert ("trees/a.mrg" in report, "corpus/trees/a.mrg" in report) == (True, False)
