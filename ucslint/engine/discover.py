"""From the paths on the command line to the files of a run."""

import os
import stat
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import accumulate

from ucslint.engine.target import Target, open_binary
from ucslint.errors import reason_of
from ucslint.storage import git

_VERSION_CONTROL = (".git", ".hg", ".svn")
_IGNORED = ("skipped", "ignored by Git")

IsExcluded = Callable[[str, bool], bool]


def discover(
    paths: Sequence[str], is_excluded: IsExcluded, stdin_name: str | None
) -> tuple[list[Target], list[str]]:
    """List each file once, in the order given, and the files and folders that Git's ignores hid.

    A file given by name counts as `named` even if it is also found in a folder.
    """
    found: dict[str, Target] = {}
    ignored: dict[str, str] = {}
    is_pruned = cache(partial(_is_pruned, os.path.join(os.getcwd(), ""), is_excluded))
    for path in paths:
        for target in _of_path(path, is_excluded, is_pruned, stdin_name):
            known = found.get(target.absolute)
            if target.verdict == _IGNORED:
                ignored[target.absolute] = target.path
            elif known is None or (target.named and not known.named):
                found[target.absolute] = target
    named = set(map(os.path.abspath, paths)) if ignored else set()
    return list(found.values()), [path for key, path in ignored.items() if key not in named]


def files_in(path: str, is_excluded: IsExcluded) -> Iterator[str]:
    """A file itself, or those below a folder, whether or not Git ignores them."""
    is_folder = os.path.isdir(path) and not os.path.islink(path)
    if is_excluded(os.path.abspath(path), is_folder):
        return
    if not is_folder:
        yield path
    for folder, folders, names in os.walk(path) if is_folder else ():
        if _belongs_to_a_tool(folder) or is_excluded(os.path.abspath(folder), True):
            folders.clear()
        else:
            files = (os.path.join(folder, name) for name in names)
            yield from (each for each in files if not is_excluded(os.path.abspath(each), False))


def _is_pruned(here: str, is_excluded: IsExcluded, folder: str) -> bool:
    """Whether a folder, or one between it and `here`, is excluded.

    A hook passes files by name, and must skip the same ones as a walk from `here`.
    """
    names = folder.removeprefix(here).split(os.sep) if folder.startswith(here) else []
    return any(
        is_excluded(each, True)
        for each in accumulate(names, os.path.join, initial=here)
        if each != here
    )


def _of_path(
    path: str, is_excluded: IsExcluded, is_pruned: Callable[[str], bool], stdin_name: str | None
) -> Iterator[Target]:
    absolute = os.path.abspath(stdin_name if path == "-" and stdin_name else path)
    if ".." in path:  # after a symbolic link, `..` is not the folder that the name suggests
        folder, name = os.path.split(path)
        absolute = os.path.normpath(os.path.join(os.path.realpath(folder), name))
    named = Target(path, absolute, named=True)
    if is_pruned(os.path.dirname(absolute)) or is_excluded(absolute, os.path.isdir(absolute)):
        shown = stdin_name if path == "-" and stdin_name else path
        yield named._replace(path=shown, verdict=("skipped", "excluded"))
    elif path == "-":
        yield Target.of_standard_input(stdin_name)
    else:
        try:
            status = os.stat(path)
        except OSError as error:
            # Identification decides whether a broken link is a failure, as it does for links found
            # in folders.
            is_link = os.path.islink(path)
            yield named if is_link else named._replace(verdict=("failed", reason_of(error)))
            return
        if stat.S_ISDIR(status.st_mode):
            yield from _walk(path, absolute, is_excluded)
        elif stat.S_ISREG(status.st_mode):
            yield named._replace(size=status.st_size)
        else:
            yield Target.of_pipe(path, partial(open_binary, path))


def _walk(root: str, absolute_root: str, is_excluded: IsExcluded) -> Iterator[Target]:
    """The files on disk, except those that Git ignores. If Git fails, all files are taken."""
    shown_root = "" if os.path.normpath(root) == "." else os.path.join(root, "")
    stack = [(shown_root, absolute_root)]
    ignored: set[str] = set()
    while stack:
        prefix, folder = stack.pop()
        try:
            with os.scandir(folder) as scan:
                entries = {entry.name: entry for entry in scan}
        except OSError as error:
            yield Target(prefix or root, folder, verdict=("failed", reason_of(error)))
            continue
        if entries.pop(".git", None) or folder == absolute_root:
            ignored |= git.ignored(folder)
        folders = []
        for name, entry in sorted(entries.items()):
            if entry.path in ignored:
                yield Target(prefix + name, entry.path, verdict=_IGNORED)
                continue
            is_folder = entry.is_dir(follow_symlinks=False)
            if is_excluded(entry.path, is_folder):
                yield Target(prefix + name, entry.path, verdict=("skipped", "excluded"))
            elif not is_folder:
                yield _of_entry(prefix + name, entry)
            elif not _belongs_to_a_tool(entry.path) or git.tracks_any(entry.path):
                folders.append((prefix + name + os.sep, entry.path))
        stack.extend(reversed(folders))


def _belongs_to_a_tool(folder: str) -> bool:
    is_version_control = os.path.basename(folder) in _VERSION_CONTROL
    return is_version_control or os.path.exists(os.path.join(folder, "pyvenv.cfg"))


def _of_entry(path: str, entry: os.DirEntry[str]) -> Target:
    try:
        status = entry.stat()
    except OSError:
        return Target(path, entry.path)  # reported when opened, if its suffix is a known one
    if stat.S_ISREG(status.st_mode):
        return Target(path, entry.path, status.st_size)
    what = "a link to a folder" if stat.S_ISDIR(status.st_mode) else "not a regular file"
    return Target(path, entry.path, verdict=("skipped", what))
