"""The file of known faults, which lets a corpus pass until it gets a new one."""

import json
import os
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from typing import Self

from ucslint.errors import UsageError, reason_of
from ucslint.findings.results import Diagnostic, FileResult, Report
from ucslint.storage.atomic import replacing
from ucslint.storage.known import Entry, Known, entries_of

VERSION = 1


_KEYS = {"path": str, "rule": str, "text": str, "fingerprint": str, "count": int, "extent": int}


class Baseline:
    """Entries by file. Paths are relative to the baseline's own folder.

    `compared` are the paths of the runs in which rules across files made their entries. Only a run
    that covers them all can tell that such a fault is gone.
    """

    def __init__(
        self, path: str, entries: Collection[Entry] = (), compared: Collection[str] = ()
    ) -> None:
        self.path = path
        self._compared = compared
        self._folder = os.path.dirname(os.path.realpath(path))
        self._real_folders: dict[str, str] = {}
        self._by_path: dict[str, list[Entry]] = {}
        for entry in entries:
            self._by_path.setdefault(entry.path, []).append(entry)

    def __len__(self) -> int:
        return sum(entry.repeats for entries in self._by_path.values() for entry in entries)

    def __bool__(self) -> bool:
        return bool(self._by_path)

    @classmethod
    def load(cls, path: str) -> Self:
        try:
            with open(path, "rb") as file:
                data = json.loads(file.read())
        except OSError as error:
            hint = "; make it with --write-baseline" if isinstance(error, FileNotFoundError) else ""
            raise UsageError(
                f"{path}: cannot read the baseline: {reason_of(error)}{hint}"
            ) from error
        except json.JSONDecodeError as error:
            raise UsageError(f"{path}:{error.lineno}: not a baseline: {error.msg}") from error
        except (ValueError, RecursionError) as error:
            raise UsageError(f"{path}: not a baseline: it is not JSON") from error
        if not isinstance(data, dict) or "version" not in data:
            raise UsageError(f"{path}: not a baseline: it has no version")
        if data["version"] != VERSION:
            raise UsageError(
                f"{path}: this ucslint reads baselines of version {VERSION}, "
                f"not {data['version']!r}; upgrade it"
            )
        if not isinstance(data.get("entries"), list):
            raise UsageError(f"{path}: not a baseline: it has no list of entries")
        compared = data.get("compared", [])
        if not isinstance(compared, list) or not all(isinstance(each, str) for each in compared):
            raise UsageError(f"{path}: not a baseline: compared is not a list of paths")
        entries = [_entry(path, n, item) for n, item in enumerate(data["entries"], 1)]
        return cls(path, entries, compared)

    def known(self, absolute: str) -> Known:
        return Known(self.entries(absolute))

    def entries(self, absolute: str) -> Collection[Entry]:
        return self._by_path.get(self._relative(absolute), ())

    def is_covered_by(self, paths: Collection[str]) -> bool:
        """Whether a run on these paths compares all the files that the recorded runs compared."""
        named = [os.path.join(os.path.realpath(path), "") for path in paths]
        compared = (os.path.join(self._folder, each) for each in self._compared or ["."])
        return all(
            os.path.join(os.path.realpath(each), "").startswith(tuple(named))
            for each in compared
            if os.path.exists(each)
        )

    def record(self, report: Report, paths: Collection[str] = ()) -> None:
        """Record an uncapped report on `paths`.

        Old entries that the run could not check are kept.
        """
        if any(file._across_files for file in report.files):
            named = {self._relative(os.path.abspath(path)) for path in paths}
            if self and not self.is_covered_by(paths):
                named.update(self._compared or ["."])
            else:
                report = replace(report, files=tuple(map(_as_conclusive, report.files)))
            self._compared = sorted(named)
        for file in report.files:
            path = self._relative(os.path.abspath(file.path))
            counts = Counter(
                entry
                for each in filter(can_be_excused, file.diagnostics)
                for entry in entries_of(path, each)
            )
            new = [entry._replace(repeats=count) for entry, count in counts.items()]
            found = {(entry.rule, entry.fingerprint) for entry in new}
            old = (
                entry for entry in self._by_path.get(path, ()) if entry.rule not in file._conclusive
            )
            self._by_path[path] = new + [
                each for each in old if (each.rule, each.fingerprint) not in found
            ]

    def accept(self, diagnostic: Diagnostic) -> None:
        """Add one finding that `can_be_excused`."""
        self._change(diagnostic, 1)

    def withdraw(self, diagnostic: Diagnostic) -> None:
        """Undo `accept`."""
        self._change(diagnostic, -1)

    def _change(self, diagnostic: Diagnostic, by: int) -> None:
        path = self._relative(os.path.abspath(diagnostic.path))
        counts = Counter(entries_of(path, diagnostic))
        counts = Counter({entry: by * count for entry, count in counts.items()})
        for entry in self._by_path.get(path, ()):
            counts[entry._replace(repeats=1)] += entry.repeats
        self._by_path[path] = [entry._replace(repeats=n) for entry, n in counts.items() if n > 0]

    def save(self) -> None:
        """Write one entry a line, sorted, so that a diff shows just what changed."""
        entries = sorted(
            (entry for entries in self._by_path.values() for entry in entries),
            key=lambda entry: (*entry[:-1], entry.size or 0),
        )
        lines = ",\n".join(f"    {json.dumps(_stored(e), ensure_ascii=False)}" for e in entries)
        ending = "\n" if entries else ""
        compared = f'  "compared": {json.dumps(self._compared)},\n' if self._compared else ""
        text = f'{{\n  "version": {VERSION},\n{compared}  "entries": [\n{lines}{ending}  ]\n}}\n'
        try:
            with replacing(self.path) as file:
                file.write(text.encode("utf-8", "backslashreplace"))
        except OSError as error:
            raise UsageError(
                f"{self.path}: cannot write the baseline: {reason_of(error)}"
            ) from error

    def _relative(self, absolute: str) -> str:
        folder, name = os.path.split(absolute)
        if folder not in self._real_folders:
            self._real_folders[folder] = real = os.path.realpath(folder)
            with suppress(ValueError):  # no relative path leads to another drive
                self._real_folders[folder] = os.path.relpath(real, self._folder)
        return os.path.normpath(os.path.join(self._real_folders[folder], name)).replace(os.sep, "/")


def can_be_excused(diagnostic: Diagnostic) -> bool:
    """Notes need no excuse. Excusing a fault that stops the reading would hide the unread rest."""
    return diagnostic.severity != "note" and not diagnostic._detail.is_fatal


def _as_conclusive(file: FileResult) -> FileResult:
    return replace(file, _conclusive=file._conclusive | file._across_files)


def _stored(entry: Entry) -> dict[str, object]:
    stored = dict(zip((*_KEYS, "size"), entry, strict=True))
    return {key: value for key, value in stored.items() if value is not None}


def _entry(path: str, number: int, item: object) -> Entry:
    for key, kind in _KEYS.items():
        if not isinstance(item, dict) or type(item.get(key)) is not kind:
            raise UsageError(f"{path}: entry {number} of the baseline has no valid {key}")
    assert isinstance(item, dict)
    if type(item.get("size", 0)) is not int:
        raise UsageError(f"{path}: entry {number} of the baseline has no valid size")
    return Entry._make(item.get(key) for key in (*_KEYS, "size"))
