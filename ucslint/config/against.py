"""The setting `against`, which names the file that has the same sentences."""

import os
import re
from typing import NamedTuple

from ucslint.errors import UsageError
from ucslint.formats.names import stem_and_suffix
from ucslint.wording import quote

_PLACEHOLDER = re.compile(r"\{(\w*)\}")
_PLACEHOLDERS = ("stem", "name", "folder")


class Against(NamedTuple):
    """A path with placeholders such as `{stem}`.

    `folder` is that of the configuration which has it, or None if it is from the command line.
    """

    template: str
    folder: str | None

    @property
    def is_given(self) -> bool:
        """Whether it is from the command line."""
        return self.folder is None

    @property
    def is_for_all(self) -> bool:
        """Whether the command line names one file for the whole run."""
        return self.is_given and not set(_PLACEHOLDER.findall(self.template)) & {*_PLACEHOLDERS}

    def fault(self) -> str | None:
        """What is wrong with the template itself, before any file's name is put into it."""
        if not self.template or "\0" in self.template:
            return f"against takes the name of a file, not {quote(self.template)}"
        if self.folder is None:
            is_absent = self.is_for_all and not os.path.exists(self.template)
            return f"--against {self.template}: no such file" if is_absent else None
        for name in _PLACEHOLDER.findall(self.template):
            if name not in _PLACEHOLDERS:
                return f"against knows {{stem}}, {{name}} and {{folder}}, not {{{name}}}"
        # Whether this leaves the configuration's folder depends on the file, so `of` checks it.
        if "{folder}" in self.template:
            return None
        return self._fault_if_outside(os.path.join(self.folder, self.template))

    def of(self, absolute: str) -> tuple[str, str]:
        """The counterpart of a file, as reports show it and as an absolute path."""
        folder, name = os.path.split(absolute)
        values = {"stem": stem_and_suffix(name)[0], "name": name}
        values["folder"] = _relative(folder, self.folder or os.curdir)
        path = _PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), self.template)
        if self.folder is None:
            return path, os.path.abspath(path)
        path = os.path.normpath(os.path.join(self.folder, path))
        if fault := self._fault_if_outside(path):
            raise UsageError(f"{_relative(absolute, os.curdir)}: {fault}")
        return _relative(path, os.curdir), path

    def _fault_if_outside(self, path: str) -> str | None:
        """Findings quote the counterpart, so a configuration must not name a file outside its own
        folder, which could be a secret of the user's.
        """
        assert self.folder is not None
        real, home = os.path.realpath(path), os.path.join(os.path.realpath(self.folder), "")
        if real.startswith(home) and ".git" not in real[len(home) :].lower().split(os.sep):
            return None
        return (
            f"against = {quote(self.template)} leads outside the configuration's folder, or into "
            ".git; only --against may name such a file"
        )


def _relative(path: str, start: str) -> str:
    try:
        return os.path.relpath(path, start)
    except ValueError:  # on another drive
        return path
