"""The pre-commit hooks under the real pre-commit, and the GitHub action's script."""

import gzip
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.running import BAD_TREE, GOOD_TREE, ROOT

SCRIPTS = Path(sys.executable).parent
MANIFEST = ROOT / ".pre-commit-hooks.yaml"


def git(*arguments, **options):
    identity = [
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
    ]
    return subprocess.run(
        ["git", *identity, *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        **options,
    )


def commit(**options):
    git("add", "-A", **options)
    return git("commit", "-m", "data", **options)


@pytest.fixture
def hook(write, tmp_path_factory, monkeypatch):
    """A scratch repository with one hook. It runs the ucslint under test, so installs nothing."""
    hooks = tmp_path_factory.mktemp("hooks")
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("PATH", f"{SCRIPTS}{os.pathsep}{os.environ['PATH']}")
    shutil.copy(MANIFEST, hooks)
    git("init", cwd=hooks)
    commit(cwd=hooks)

    def hook(id):
        revision = git("rev-parse", "HEAD", cwd=hooks).stdout.strip()
        repository = {
            "repo": str(hooks),
            "rev": revision,
            "hooks": [{"id": id, "language": "system"}],
        }
        write(".pre-commit-config.yaml", yaml.safe_dump({"repos": [repository]}))
        git("init")
        subprocess.run([sys.executable, "-m", "pre_commit", "install"], check=True)

    return hook


def test_a_bad_commit_is_stopped_and_a_good_one_passes(hook, write):
    hook("ucslint")
    write("pom.xml", "<project/>\n")
    write("notes.txt", "prose\n")
    write("ucslint.toml", 'exclude = ["old/"]')
    write("old/a.mrg", BAD_TREE)
    write("a.mrg.gz", gzip.compress(BAD_TREE.encode()))
    stopped = commit()
    assert (stopped.returncode, "a.mrg.gz:1:1" in stopped.stdout) == (1, True)
    write("a.mrg.gz", gzip.compress(b"(S (NP two words))\n"))
    passed = commit()
    assert (passed.returncode, "warning[bracket/several-words]" in passed.stdout) == (0, True)


def test_the_fixing_hook_mends_and_stops_once(hook, write):
    hook("ucslint-fix")
    path = write("a.mrg", "\ufeff" + GOOD_TREE)
    assert (commit().returncode, path.read_text()) == (1, GOOD_TREE)
    assert commit().returncode == 0


def test_the_hook_for_changes_stops_only_what_makes_the_corpus_worse(hook, write):
    trees = [f"(S (NP Owls{n}) (VP hunt))\n" for n in range(20)]
    write("a.mrg", BAD_TREE + "".join(trees))
    write("b.mrg", GOOD_TREE)
    git("init")
    commit()
    hook("ucslint-changes")
    write("a.mrg", "".join(reversed(trees)) + BAD_TREE)
    assert commit().returncode == 0

    write("copy.mrg", "".join(trees) + BAD_TREE)  # is not committed, so it keeps nothing
    write("a.mrg", "".join(trees[:9]))
    stopped = git("commit", "-am", "cut")
    assert (stopped.returncode, "has lost 11 of its 20 sentences" in stopped.stdout) == (1, True)
    meant = git("commit", "-am", "cut", env=os.environ | {"SKIP": "ucslint-changes"})
    assert meant.returncode == 0

    git("rm", "b.mrg")
    deleted = git("commit", "-m", "delete")
    assert (deleted.returncode, "this file is deleted" in deleted.stdout) == (0, True)


def test_the_action_puts_the_totals_of_a_change_in_the_job_summary(write):
    step = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"][-1]
    write("a.mrg", BAD_TREE + GOOD_TREE)
    git("init")
    commit()
    write("a.mrg", BAD_TREE + GOOD_TREE.replace("NP", "NX"))
    inputs = {"PROGRAM": str(SCRIPTS / "ucslint"), "PATHS": ".", "SINCE": "HEAD", "ARGS": ""}
    environment = os.environ | inputs | {"GITHUB_STEP_SUMMARY": "summary.md"}
    subprocess.run(["bash", "-e", "-c", step["run"]], env=environment, check=True)
    assert "| 1 | ` NP became NX ` |" in Path("summary.md").read_text()


def test_a_file_name_that_starts_with_a_hyphen_does_not_stop_the_hook(hook, write):
    hook("ucslint")
    write("-old.mrg", GOOD_TREE)
    assert commit().returncode == 0


def test_the_hooks_take_every_file():
    for hook in yaml.safe_load(MANIFEST.read_text()):
        assert not {"files", "types", "types_or"} & set(hook)


def test_the_action_passes_its_inputs_as_words(write):
    step = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"][-1]
    write("my data/a.mrg", "(S (NP two words))\n")
    write("-$(touch ran).mrg", GOOD_TREE)
    inputs = {
        "PROGRAM": str(SCRIPTS / "ucslint"),
        "PATHS": "my data\n-$(touch ran).mrg\n",
        "SINCE": "",
        "ARGS": "--fail-on warning",
    }
    assert set(step["env"]) == set(inputs)
    done = subprocess.run(
        ["bash", "-e", "-c", step["run"]], env=os.environ | inputs, capture_output=True, text=True
    )
    assert (done.returncode, done.stdout.split(",")[0]) == (1, "::warning file=my data/a.mrg")
    assert "Checked 2 files" in done.stderr
    assert not Path("ran").exists()


def test_the_action_starts_a_python_that_is_not_where_it_was_built(write, tmp_path):
    """The stand-in, like the real one in a container job, needs the path of its library."""
    step = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"][1]
    python = write(
        "tool cache/bin/python",
        f"""#!/bin/bash
        [ "$LD_LIBRARY_PATH" = "{tmp_path}/tool cache/lib:/other" ] || exit 127
        [ "$2" != venv ] || {{ mkdir -p "$3/bin"; cp "$0" "$3/bin"; cp "$0" "$3/bin/ucslint"; }}
        echo "$@"
        """,
    )
    python.chmod(0o755)
    environment = os.environ | {
        "PYTHON": str(python),
        "LD_LIBRARY_PATH": "/other",
        "RUNNER_TEMP": str(tmp_path / "runner temp"),
        "GITHUB_OUTPUT": "outputs",
    }
    subprocess.run(["bash", "-e", "-c", step["run"]], env=environment, check=True)
    program = Path("outputs").read_text().strip().removeprefix("program=")
    assert subprocess.check_output([program, "a b"], text=True) == "a b\n"
