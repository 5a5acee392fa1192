"""Path patterns in the syntax of `.gitignore`."""

import os
import re
from collections.abc import Iterator, Sequence
from typing import Any

from ucslint.errors import UsageError

# Replaces `..` in paths and globs, so that a glob for hidden files, `.*`, does not match it.
_PARENT = "\0"


class Globs:
    """Patterns that are relative to a folder. pathspec is imported only if there are any.

    They are matched against the part of a path below that folder, so never match the folder itself.
    """

    def __init__(self, patterns: Sequence[str], folder: str) -> None:
        self._prefix = os.path.join(folder, "")
        self._spec = None
        lines = [line for pattern in patterns for line in self._gitignore_lines(pattern)]
        self._negated_starts = [_literal_start(line[1:]) for line in lines if line.startswith("!")]
        if lines:
            from pathspec import GitIgnoreSpec

            try:
                self._spec = GitIgnoreSpec.from_lines(lines, backend="simple")
                for each in self._spec.patterns:
                    _limit_matching_time(each)
            except Exception as error:  # pathspec lets errors of its regex back ends through
                raise UsageError(f"{folder}: a glob is not valid: {error}") from error

    def __bool__(self) -> bool:
        return self._spec is not None

    def verdict(self, path: str, *, is_folder: bool = False) -> bool | None:
        """For an absolute path: True if it matches, False if a `!` pattern does, else None.

        A folder matches only if no `!` pattern could match a file in it, which a walk must reach.
        """
        if self._spec is None or self._is_own_folder_or_above(path):
            return None
        relative = self._relative(path)
        if is_folder:
            relative += "/"
            if any(
                each.startswith(relative) or relative.startswith(each)
                for each in self._negated_starts
            ):
                return None
        return self._spec.check_file(relative).include

    def _gitignore_lines(self, pattern: str) -> Iterator[str]:
        """A pattern with a leading slash may be anchored to the folder, or be an absolute path."""
        sign, glob = ("!", pattern[1:]) if pattern.startswith("!") else ("", pattern)
        if glob.endswith("/**/"):  # which pathspec takes to match files too
            glob += "*/"
        yield sign + _with_parents_marked(glob.removeprefix("./"))
        if os.path.isabs(glob) and not self._is_own_folder_or_above(path := os.path.normpath(glob)):
            yield f"{sign}/{self._relative(path)}{'/' * glob.endswith('/')}"

    def _is_own_folder_or_above(self, path: str) -> bool:
        return self._prefix.startswith(path.rstrip(os.sep) + os.sep)

    def _relative(self, path: str) -> str:
        if path.startswith(self._prefix):
            return path.removeprefix(self._prefix).replace(os.sep, "/")
        try:
            return _with_parents_marked(os.path.relpath(path, self._prefix).replace(os.sep, "/"))
        except ValueError:  # on another drive
            return f"{_PARENT}/{path.replace(os.sep, '/')}"


def _limit_matching_time(glob: Any) -> None:
    """A glob with many `*` can backtrack for hours, so it is matched with a time limit."""
    if glob.regex is not None and len(re.findall(r"\*+", glob.pattern)) > 2:
        from ucslint.patterns.regexes import option_regex

        glob.regex = option_regex(glob.regex.pattern)


def _with_parents_marked(path: str) -> str:
    return "/".join(_PARENT if name == ".." else name for name in path.split("/"))


def _literal_start(glob: str) -> str:
    """What all paths that a glob matches start with. Without a slash it matches at any depth."""
    return re.split(r"[*?[\\]", glob.lstrip("/"))[0] if "/" in glob.rstrip("/ ") else ""
