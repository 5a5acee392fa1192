"""From the files that Git says may differ to those that a run reads in both states."""

import filecmp
import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING

from ucslint.engine.discover import discover
from ucslint.engine.target import Target
from ucslint.storage import git
from ucslint.storage.revisions import ChangedFile

if TYPE_CHECKING:
    from ucslint.engine.session import Session


def resolved(paths: Iterable[str]) -> Iterator[str]:
    """Git lists a file by its real path. A link that is named may have changed, or its target."""
    for path in paths:
        folder, name = os.path.split(absolute := os.path.abspath(path))
        real = os.path.realpath(path)
        if real == absolute:
            yield path
            continue
        itself = os.path.join(os.path.realpath(folder), name)
        if os.path.isdir(path) or itself == real or git.work_tree(real):
            yield os.path.relpath(real)
        if itself != real and not os.path.isdir(path):
            yield os.path.relpath(itself)


class Scope:
    """The paths on the command line, which limit what is reported."""

    def __init__(self, paths: Iterable[str]) -> None:
        self._given = {os.path.abspath(path): path for path in resolved(paths)}

    def __contains__(self, absolute: str) -> bool:
        return self._around(absolute) is not None

    def is_named(self, absolute: str) -> bool:
        return absolute in self._given

    def shown(self, absolute: str) -> str:
        """A file's path as a walk from the paths would give it."""
        around = self._around(absolute)
        if around == absolute:
            return self._given[absolute]
        if around is None or os.path.normpath(self._given[around]) == ".":
            return os.path.relpath(absolute)
        return os.path.join(self._given[around], os.path.relpath(absolute, around))

    def _around(self, absolute: str) -> str | None:
        while absolute not in self._given:
            absolute, below = os.path.dirname(absolute), absolute
            if absolute == below:
                return None
        return absolute


def targets_of(session: "Session", files: Sequence[ChangedFile]) -> list[Target]:
    """A target for each file that is not excluded. One that is deleted has a verdict."""
    scope = Scope(session.invocation.paths)
    is_in_environment = cache(_is_in_environment)
    kept = (
        each.absolute
        for each in files
        if each.earlier_name
        or not is_in_environment(os.path.dirname(each.absolute), each.repository)
    )
    # Only files are asked for, so nothing is walked and no pipe is opened.
    paths = [scope.shown(path) for path in kept if os.path.isfile(path) or not os.path.exists(path)]
    now_folders = [
        Target(scope.shown(each.absolute), each.absolute, verdict=("skipped", "deleted"))
        for each in files
        if each.blob and os.path.isdir(each.absolute) and not session.is_excluded(each.absolute)
    ]
    return now_folders + [
        each._replace(named=scope.is_named(each.absolute))
        if os.path.lexists(each.absolute)
        else each._replace(verdict=("skipped", "deleted"))
        for each in discover(paths, session.is_excluded, None)[0]
        if each.verdict != ("skipped", "excluded")
    ]


def missing_paths(paths: Iterable[str], files: Sequence[ChangedFile]) -> Iterator[str]:
    """The paths that neither exist nor were deleted by the change."""
    listed = {each.absolute for each in files}
    for path in (each for each in paths if not os.path.lexists(each)):
        scope = Scope([path])
        if os.path.abspath(path) not in listed and not any(each in scope for each in listed):
            yield path


def is_same(path: str, other: str) -> bool:
    """Whether two files have the same bytes."""
    try:
        return filecmp.cmp(path, other, shallow=False)
    except OSError:
        return False


def _is_in_environment(folder: str, repository: str) -> bool:
    """Whether a folder belongs to a virtual environment, which a walk leaves out too."""
    while len(folder) > len(repository):
        if os.path.exists(os.path.join(folder, "pyvenv.cfg")):
            return True
        folder = os.path.dirname(folder)
    return False
