"""Which files of a work tree differ from a commit, and what they held there.

Git is only asked for lists and for objects as they are stored, so that no filter, textconv or
external diff of the repository is run.
"""

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ucslint.errors import UsageError
from ucslint.storage import git

_SUBMODULE, _LINK, _ABSENT = "160000", "120000", "000000"
_FETCH = "fetch it, in CI with fetch-depth: 0 (GitHub) or GIT_DEPTH: 0 (GitLab)"
_NAMES_IN_A_COMMAND = 100
_PIECE = 1 << 20


class ChangedFile(NamedTuple):
    """A file that may differ from its earlier state.

    `blob` is Git's name for what it held then, and None if it is new. `earlier_name` is what
    `git show` takes for that state.
    """

    absolute: str
    repository: str
    blob: str | None = None
    earlier_name: str = ""


def changed_files(paths: Iterable[str], revision: str, *, untracked: bool) -> list[ChangedFile]:
    """All that differs from the merge base of `revision` and HEAD, in the repositories of `paths`.

    Raises:
        UsageError: Git is missing, a path is in no repository, or the revision is not there.
    """
    found: dict[str, ChangedFile] = {}
    try:
        for top in dict.fromkeys(map(_repository_of, paths)):
            for each in _changed(top, _merge_base(top, revision), untracked):
                found.setdefault(each.absolute, each)
    except git.Failure as failure:
        raise UsageError(f"--since: {failure}") from failure
    return sorted(found.values())


def write_earlier(files: Sequence[ChangedFile], folder: str) -> dict[str, str]:
    """Write the earlier states into a folder. Return each copy's path by that of its file."""
    copies, numbers = {}, count()
    try:
        for top in {each.repository for each in files if each.blob}:
            own = [each for each in files if each.blob and each.repository == top]
            with git.started(top, "cat-file", "--batch") as (requests, answers):
                for each in own:
                    requests.write(f"{each.blob}\n".encode())
                    requests.flush()
                    header = answers.readline().split()
                    if len(header) != 3:
                        raise git.Failure(
                            f"this clone lacks {each.earlier_name}; fetch it, or clone without "
                            "--filter"
                        )
                    copies[each.absolute] = os.path.join(folder, str(next(numbers)))
                    with open(copies[each.absolute], "wb") as copy:
                        for done in range(0, size := int(header[2]), _PIECE):
                            copy.write(answers.read(min(size - done, _PIECE)))
                    answers.readline()
            _match_line_ends(top, {each.absolute: copies[each.absolute] for each in own})
    except git.Failure as failure:
        raise UsageError(f"--since: {failure}") from failure
    return copies


def _repository_of(path: str) -> str:
    """A submodule belongs to the repository around it, unless the command is run inside it."""
    top = git.work_tree(os.path.abspath(path))
    if top is None:
        raise git.Failure(f"{path} is in no Git repository; check it without --since")
    here = os.path.join(os.getcwd(), "")
    while not here.startswith(os.path.join(top, "")):
        above = git.work_tree(os.path.dirname(top))
        if above is None or above == top or os.path.normpath(top) not in _submodules(above):
            break
        top = above
    return top


def _merge_base(top: str, revision: str) -> str | None:
    """None before the first commit."""
    commit = _commit(top, revision)
    if commit is None:
        git.ask(top, "rev-parse", "--git-dir")  # says why, if Git refuses the repository
        if revision == "HEAD":
            return None
        raise git.Failure(f"this clone has no revision {revision}; {_FETCH}")
    if revision == "HEAD":
        return commit
    try:
        return git.ask(top, "merge-base", commit, "HEAD").strip()
    except git.Failure:
        raise git.Failure(
            f"this clone lacks the commit at which HEAD left {revision}; {_FETCH}"
        ) from None


def _commit(top: str, revision: str) -> str | None:
    if revision.startswith("-"):
        return None
    return (
        git.ask_or_nothing(top, "rev-parse", "-q", "--verify", f"{revision}^{{commit}}")[:-1]
        or None
    )


def _changed(top: str, base: str | None, untracked: bool) -> Iterator[ChangedFile]:
    submodules = _submodules(top)
    if base is None:
        names = git.ask(top, "ls-files", "-z").split("\0")[:-1]
        yield from (ChangedFile(p, top) for n in names if (p := _at(top, n)) not in submodules)
    else:
        # Git goes by time stamps here, so some of these files will prove to be the same.
        options = "-z", "--no-renames", "--no-abbrev", "--ignore-submodules=all"
        fields = git.ask(top, *_without_filters(top), "diff-index", *options, base).split("\0")
        for record, name in zip(fields[0::2], fields[1::2], strict=False):
            mode, _, blob, _, status = record[1:].split()
            had_content = mode not in (_ABSENT, _LINK, _SUBMODULE)
            path, earlier_name = _at(top, name), f"{base[:10]}:{name}"
            if status != "D" and not os.path.lexists(path):
                continue  # a sparse checkout leaves it out
            if not (mode == _LINK and _is_same_link(top, path, blob)):
                yield ChangedFile(path, top, blob if had_content else None, earlier_name)
    if untracked:
        names = git.ask(top, "ls-files", "-z", "--others", "--exclude-standard").split("\0")[:-1]
        # A folder is listed if it is a repository of its own.
        yield from (ChangedFile(_at(top, name), top) for name in names if not name.endswith("/"))
    for folder in submodules:
        if os.path.exists(os.path.join(folder, ".git")):
            yield from _changed(folder, _submodule_base(top, base, folder), untracked)


def _without_filters(top: str) -> list[str]:
    """Git runs a file's filter if its time stamp leaves a doubt. These options turn each off."""
    keys = git.ask_or_nothing(top, "config", "-z", "--name-only", "--get-regexp", r"^filter\.")
    filters = {key.rpartition(".")[0] for key in keys.split("\0")[:-1]}
    if odd := next((name for name in filters if "=" in name), None):
        raise git.Failure(f"Git cannot be told not to run {odd}; rename that filter")
    settings = ("clean=", "process=", "required=false")
    return [word for name in filters for each in settings for word in ("-c", f"{name}.{each}")]


def _is_same_link(top: str, path: str, blob: str) -> bool:
    return os.path.islink(path) and os.readlink(path) == git.ask(top, "cat-file", "blob", blob)


def _submodules(top: str) -> set[str]:
    if not os.path.exists(os.path.join(top, ".gitmodules")):
        return set()
    entries = git.ask(top, "ls-files", "-z", "--stage").split("\0")
    return {_at(top, each.partition("\t")[2]) for each in entries if each.startswith(_SUBMODULE)}


def _submodule_base(top: str, base: str | None, folder: str) -> str | None:
    """The commit that the repository had recorded for a submodule. None if that is new."""
    name = os.path.relpath(folder, top)
    entry = git.ask(top, "ls-tree", base, "--", name).split() if base else []
    if entry[:1] != [_SUBMODULE]:
        return None
    if _commit(folder, entry[2]) is None:
        raise git.Failure(f"the submodule {name} lacks its earlier commit {entry[2]}; {_FETCH}")
    return entry[2]


def _match_line_ends(top: str, copies: dict[str, str]) -> None:
    """Where Git stores LF for the CRLF of the work tree, give the earlier state CRLF too."""
    paths = [path for path in copies if _has_crlf(path) and not _has_crlf(copies[path])]
    if not paths:
        return
    autocrlf = git.ask_or_nothing(top, "config", "--type=bool-or-str", "core.autocrlf").strip()
    for start in range(0, len(paths), _NAMES_IN_A_COMMAND):
        some = paths[start : start + _NAMES_IN_A_COMMAND]
        names = (os.path.relpath(path, top) for path in some)
        values = git.ask(top, "check-attr", "-z", "text", "eol", "--", *names).split("\0")[2::3]
        for path, text, eol in zip(some, values[0::2], values[1::2], strict=True):
            is_asked = text != "unspecified" or eol != "unspecified"
            if text != "unset" and (is_asked or autocrlf in ("true", "input")):
                _convert_to_crlf(copies[path])


def _has_crlf(path: str) -> bool:
    """Whether a file is text, with CRLF near its start."""
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        start = file.read(8000)  # Git looks at as much
    return b"\r\n" in start and b"\0" not in start


def _convert_to_crlf(path: str) -> None:
    with open(path, "rb") as old, open(f"{path}.crlf", "wb") as new:
        while piece := old.read(_PIECE):
            new.write(piece.replace(b"\n", b"\r\n"))
    os.replace(f"{path}.crlf", path)


def _at(top: str, name: str) -> str:
    return os.path.normpath(os.path.join(top, name))
