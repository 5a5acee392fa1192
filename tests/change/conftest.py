import os
import subprocess

import pytest


@pytest.fixture
def git(write, monkeypatch):
    """Run Git in a new repository, which is the working directory."""
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)

    def git(*arguments):
        identity = "-c", "user.name=test", "-c", "user.email=test@example.org"
        return subprocess.check_output(["git", *identity, *arguments], text=True).strip()

    git("init", "-q", "-b", "main")
    return git


@pytest.fixture
def commit(git, write):
    def commit(files=()):
        for name in files:
            write(name, files[name])
        git("add", "-A")
        git("commit", "-qm", "state", "--allow-empty")

    return commit


@pytest.fixture
def change(commit, write):
    """Commit some files, and put others in their place. A text alone is that of `name`."""

    def change(before, after, name="a.mrg"):
        before, after = (
            each if isinstance(each, dict) else {name: each} for each in (before, after)
        )
        commit(before)
        for each in before:
            os.remove(each)
        for each in after:
            write(each, after[each])

    return change
