"""Asking Git about a work tree, in a way that runs nothing from the repository's configuration."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO

# A repository's configuration can name programs for Git to run: a file system monitor, hooks, and
# the transport with which a partial clone fetches a missing `.gitignore`. All are turned off.
_OPTIONS = ("--no-pager", "-c", "core.fsmonitor=", "-c", f"core.hooksPath={os.devnull}")
_ENVIRONMENT = {"GIT_ALLOW_PROTOCOL": "", "GIT_NO_LAZY_FETCH": "1", "GIT_OPTIONAL_LOCKS": "0"}
_TIMEOUT_SECONDS = 60


class Failure(Exception):
    """Git cannot give what was asked for. The message says why, and what to do."""


def work_tree(folder: str) -> str | None:
    """The nearest folder with a `.git`, from an absolute one upwards."""
    while not os.path.exists(os.path.join(folder, ".git")):
        folder, child = os.path.dirname(folder), folder
        if folder == child:
            return None
    return folder


def ignored(folder: str) -> set[str]:
    """The files and folders below an absolute one that Git ignores, and does not track.

    The set is empty if Git cannot tell. It is also empty if Git ignores the folder itself, since a
    user who names such a folder wants it checked.
    """
    real = os.path.realpath(folder)
    top = work_tree(real)
    if top is None:
        return set()
    names = ask_or_nothing(
        folder, "ls-files", "-z", "-oi", "--exclude-standard", "--directory"
    ).split("\0")
    itself = f"../{os.path.basename(real)}"
    if "./" in names or (
        real != top and names[0] and ask_or_nothing(folder, "check-ignore", "--no-index", itself)
    ):
        return set()
    return {os.path.join(folder, os.path.normpath(name)) for name in names if name}


def tracks_any(folder: str) -> bool:
    return work_tree(os.path.realpath(folder)) is not None and bool(
        ask_or_nothing(folder, "ls-files")
    )


def ask(folder: str, *arguments: str) -> str:
    """Git's answer.

    Raises:
        Failure: Git is not installed, or refuses, as in another user's folder.
    """
    import subprocess

    try:
        done = subprocess.run(
            _command(arguments),
            cwd=folder,
            env=_environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TIMEOUT_SECONDS,
            check=True,
        )
    except subprocess.CalledProcessError as error:
        raise Failure(f"Git says: {' '.join(os.fsdecode(error.stderr).split())}") from error
    except (OSError, subprocess.SubprocessError) as error:
        raise Failure(f"Git could not be run: {error}") from error
    return os.fsdecode(done.stdout)


def ask_or_nothing(folder: str, *arguments: str) -> str:
    try:
        return ask(folder, *arguments)
    except Failure:
        return ""


@contextmanager
def started(folder: str, *arguments: str) -> Iterator[tuple[IO[bytes], IO[bytes]]]:
    """The input and the output of a command that answers one request after another."""
    from subprocess import DEVNULL, PIPE, Popen

    command = _command(arguments)
    with Popen(
        command, cwd=folder, env=_environment(), stdin=PIPE, stdout=PIPE, stderr=DEVNULL
    ) as process:
        assert process.stdin is not None
        assert process.stdout is not None
        yield process.stdin, process.stdout


def _command(arguments: Iterable[str]) -> list[str]:
    program = next(_git_programs(), None)
    if program is None:
        raise Failure("Git is not installed, or not in PATH; install it")
    return [program, *_OPTIONS, *arguments]


def _environment() -> dict[str, str]:
    # In a hook, GIT_DIR and the like would point Git at the hook's repository, whichever folder we
    # ask about.
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("GIT_") or name.startswith("GIT_CONFIG_")
    }
    return inherited | _ENVIRONMENT


def _git_programs() -> Iterator[str]:
    """The Git programs in PATH's absolute folders, so that none is run from the working directory.

    Windows would look there first, and so would a `.` in PATH.
    """
    name = "git.exe" if sys.platform == "win32" else "git"
    for folder in filter(os.path.isabs, os.get_exec_path()):
        if os.path.isfile(path := os.path.join(folder, name)) and os.access(path, os.X_OK):
            yield path
