"""How the two states are had from Git."""

import os
from pathlib import Path

import pytest

from tests.change.running import since, verdicts
from tests.generate.corpora import PENN
from tests.running import BAD_TREE, GOOD_TREE

SYNTAX_ERROR = [("bracket/syntax", "error")]
LOSS = [("change/lost-records", "error")]


def test_before_the_first_commit_all_is_new(git, write):
    write("staged.mrg", BAD_TREE)
    git("add", ".")
    write("other.mrg", BAD_TREE)
    assert verdicts() == SYNTAX_ERROR * 2


def test_no_change_passes_although_the_time_stamps_differ(commit, cli):
    commit({"a.mrg": BAD_TREE})
    os.utime("a.mrg", (1, 1))
    done = cli("--since", "HEAD")
    assert (done.code, done.out) == (0, "Checked 0 changed files: no new errors or warnings.\n")


def test_untracked_files_count_unless_ignored_or_left_out(commit, write, cli):
    commit({".gitignore": "ignored.mrg\n"})
    for name in ("ignored.mrg", "new.mrg", "env/lib/a.mrg", "env/pyvenv.cfg"):
        write(name, BAD_TREE)
    assert [each.path for each in since().diagnostics] == ["new.mrg"]
    assert cli("--since", "HEAD", "--tracked").code == 0


def test_a_branch_is_compared_with_the_commit_at_which_it_began(commit, git):
    commit({"a.mrg": PENN.text()})
    git("branch", "work")
    commit({"a.mrg": PENN.text(PENN.records(range(60)))})
    git("checkout", "-q", "work")
    commit({"a.mrg": PENN.text() + BAD_TREE})
    assert verdicts(revision="main") == SYNTAX_ERROR


def test_in_a_subfolder_paths_are_relative_to_it(change, monkeypatch):
    change(
        {"in/é a.mrg": PENN.text(), "b.mrg": GOOD_TREE},
        {"in/é a.mrg": PENN.record(0), "b.mrg": BAD_TREE},
    )
    monkeypatch.chdir("in")
    assert [each.path for each in since().diagnostics] == ["é a.mrg"]


def test_a_deleted_path_may_be_named_but_no_other_missing_one(change, cli):
    change({"old/a.mrg": PENN.text()}, {})
    os.rmdir("old")
    assert verdicts("old") == [("change/lost-records", "warning")]
    assert cli("--since", "HEAD", "older").code == 2


def test_excluded_files_are_left_out(change):
    change(
        {"drafts/a.mrg": PENN.text(), "drafts/b.mrg": PENN.record(30)}, {"drafts/a.mrg": BAD_TREE}
    )
    assert since(exclude=["drafts"]).files == ()


def test_a_submodule_is_compared_with_its_recorded_commit(git, commit, write, tmp_path_factory):
    origin = tmp_path_factory.mktemp("origin")
    (origin / "a.mrg").write_text(BAD_TREE + PENN.text())
    for command in (("init", "-q"), ("add", "."), ("commit", "-qm", "data")):
        git("-C", str(origin), *command)
    git("-c", "protocol.file.allow=always", "submodule", "-q", "add", str(origin), "data")
    commit()
    assert verdicts() == []
    write("data/a.mrg", BAD_TREE + PENN.record(0))
    assert verdicts() == LOSS
    git("-C", "data", "commit", "-qam", "cut")
    assert verdicts() == verdicts("data/a.mrg") == LOSS


@pytest.mark.parametrize("how", ["core.autocrlf", ".gitattributes"])
def test_line_ends_that_git_converts_are_no_change(how, git, commit, write):
    if how == "core.autocrlf":
        git("config", how, "true")
    else:
        write(how, "*.mrg text eol=crlf\n")
    text = (BAD_TREE + PENN.text()).replace("\n", "\r\n")
    commit({"a.mrg": text})
    os.utime("a.mrg", (1, 1))
    assert since().files == ()
    write("a.mrg", text.replace("NNS bats", "NNPS bats"))
    assert verdicts(notes=True) == []


@pytest.mark.parametrize(
    "before",
    [
        f"version https://git-lfs.github.com/spec/v1\noid sha256:{'a' * 64}\nsize 9\n",
        b"\x1f\x8b\x08\x00cut",
    ],
)
def test_a_file_whose_earlier_state_cannot_be_read_is_checked_whole(before, change):
    change(before, BAD_TREE + PENN.text())
    assert verdicts() == SYNTAX_ERROR
    assert since().remarks[0].startswith("checked whole")


def test_nothing_of_the_repository_is_run(git, commit, write):
    commit({".gitattributes": "*.mrg filter=x diff=x\n", "a.mrg": PENN.text()})
    for key in (
        "filter.x.clean",
        "filter.x.smudge",
        "filter.x.process",
        "diff.x.textconv",
        "core.fsmonitor",
    ):
        git("config", key, "touch ran; cat")
    git("config", "filter.x.required", "true")
    # Git reads a file, through its filter, if that is as new as the index and has the same size.
    stamp = os.stat("a.mrg").st_mtime_ns
    os.utime(".git/index", ns=(stamp, stamp))
    assert verdicts() == []
    write("a.mrg", PENN.text().replace("NNS", "NNP"))
    assert (verdicts(), Path("ran").exists()) == ([], False)


def test_a_shallow_clone_is_told_to_fetch(git, commit, cli, monkeypatch, tmp_path_factory):
    commit({"a.mrg": GOOD_TREE})
    git("checkout", "-qb", "work")
    commit({"b.mrg": GOOD_TREE})
    clone = tmp_path_factory.mktemp("clone")
    git("clone", "-q", "--depth=1", "--no-single-branch", Path.cwd().as_uri(), str(clone))
    monkeypatch.chdir(clone)
    for revision in ("origin/main", "origin/other", "HEAD~1", "--all"):
        done = cli(f"--since={revision}")
        assert (done.code, "fetch-depth: 0" in done.err) == (2, True)


def test_without_git_or_a_repository_the_run_cannot_pass(git, cli, monkeypatch, tmp_path_factory):
    outside = cli("--since", "HEAD", tmp_path_factory.mktemp("outside"))
    assert (outside.code, "in no Git repository" in outside.err) == (2, True)
    monkeypatch.setenv("PATH", "")
    missing = cli("--since", "HEAD")
    assert (missing.code, "Git is not installed" in missing.err) == (2, True)


@pytest.mark.parametrize("options", [["--watch"], ["--init"], ["--write-baseline=a.json"], ["-"]])
def test_what_has_no_earlier_state_is_refused(options, git, cli):
    assert cli("--since", "HEAD", *options).code == 2


def test_fixes_reach_only_the_changed_files(commit, write, cli):
    commit({"old.mrg": "\ufeff" + GOOD_TREE})
    new = write("new.mrg", "\ufeff" + GOOD_TREE)
    assert cli("--since", "HEAD", "--fix").code == 0
    assert (new.read_text(), Path("old.mrg").read_text()[0]) == (GOOD_TREE, "\ufeff")


@pytest.mark.parametrize("path", ["folder", "folder/a.mrg", "link.mrg"])
def test_a_change_is_seen_through_a_symbolic_link(path, commit, write):
    write("data/a.mrg", PENN.text())
    os.symlink("data", "folder")
    os.symlink("data/a.mrg", "link.mrg")
    commit()
    write("data/a.mrg", PENN.record(0))
    assert verdicts(path) == LOSS


def test_what_a_sparse_checkout_leaves_out_is_not_deleted(commit, git):
    commit({"in/a.mrg": GOOD_TREE, "out/a.mrg": PENN.text()})
    commit({"out/a.mrg": PENN.text() + GOOD_TREE})
    git("sparse-checkout", "set", "in")
    assert verdicts(revision="HEAD~1") == []
