"""Paths and fingerprints as the code hosts want them."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

from ucslint.findings.results import Diagnostic, Report
from ucslint.storage.git import work_tree


class Repository:
    """Gives each path from the top of the checkout that its file is in.

    For a file outside any, that is the working directory's checkout, or else the one CI states.
    """

    def __init__(self) -> None:
        stated = os.environ.get("GITHUB_WORKSPACE") or os.environ.get("CI_PROJECT_DIR") or ""
        folder = work_tree(os.getcwd()) or (stated if os.path.isdir(stated) else os.curdir)
        self._default_root = os.path.realpath(folder)
        self._work_tree = cache(work_tree)

    def relative(self, path: str) -> str:
        folder, name = os.path.split(path)
        real = os.path.join(os.path.realpath(folder), name) if os.path.isabs(path) else path
        root = self._work_tree(os.path.dirname(os.path.abspath(real))) or self._default_root
        with suppress(ValueError):  # no relative path leads to another drive
            real = os.path.relpath(real, root)
        return real.replace(os.sep, "/")

    def fingerprints(self, report: Report) -> Iterator[tuple[Diagnostic, str]]:
        """Each diagnostic with a hash that no other has, and that stays when lines move."""
        seen: Counter[tuple[str, str, str]] = Counter()
        for each in report.diagnostics:
            key = each.rule, self.relative(each.path), each._detail.fingerprint
            seen[key] += 1
            yield each, hashlib.sha256(ascii((key, seen[key])).encode()).hexdigest()[:32]
