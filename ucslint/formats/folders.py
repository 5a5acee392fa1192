"""What lies beside a file. All access to the disk for neighbours and companions is here."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import partial
from typing import IO, NamedTuple

from ucslint.formats.names import stem_and_suffix
from ucslint.source.source import Source

_MOST_NEIGHBOURS = 5
_DIGITS = re.compile("[0-9]+")
# These are too common to make two files alike.
_COMMON_SUFFIXES = ("", ".txt")

_Names = dict[tuple[str, str], list[str]]


class Files(NamedTuple):
    """The files on disk, by their absolute paths.

    For an earlier state, `copies` says where the content of some is stored instead. None stands
    for a file that did not exist.
    """

    copies: Mapping[str, str | None] = {}

    def names_in(self, folder: str) -> Iterable[str]:
        """The names of the files in a folder, without those of subfolders."""
        try:
            with os.scandir(folder) as entries:
                names = {
                    entry.name
                    for entry in entries
                    # Only a link needs a system call, and may lead nowhere.
                    if entry.is_file(follow_symlinks=False) or os.path.isfile(entry)
                }
        except OSError:
            names = set()
        for path, copy in self.copies.items():
            if path.startswith(folder) and os.path.dirname(path) == folder:
                (names.add if copy else names.discard)(os.path.basename(path))
        return names

    def open(self, path: str) -> IO[bytes]:
        return open(self.copies.get(path) or path, "rb")


DISK = Files()


class Neighbours(NamedTuple):
    """The paths of some like-named files. In a series, the names differ only in their digits."""

    paths: list[str]
    is_series: bool


class Folders:
    """Finds files by the parts of their names. Each folder is listed once."""

    def __init__(self, files: Files = DISK) -> None:
        self.files = files
        self._by_stem: dict[str, _Names] = {}
        self._samples: dict[str, _Names] = {}

    def source(self, path: str) -> Source:
        return Source(path, partial(self.files.open, path))

    def named(self, folder: str, stem: str, suffix: str) -> list[str]:
        """The names with this stem and suffix, such as `g.lex` and `g.lex.gz`."""
        return self._listing(folder).get((stem, suffix), [])

    def like_named(self, path: str, *, only_series: bool = False) -> Neighbours:
        """Up to five others of the file's series or, if it is in none, with the same suffix."""
        folder, name = os.path.split(path)
        stem, suffix = stem_and_suffix(name)
        keys = [_series_of(stem)] if _DIGITS.search(stem) else []
        if not only_series and suffix not in _COMMON_SUFFIXES:
            keys.append("")
        for key in keys:
            samples = self._samples_in(folder).get((key, suffix), [])
            if others := [other for other in samples if other != path]:
                return Neighbours(others, is_series=bool(key))
        return Neighbours([], is_series=False)

    def _samples_in(self, folder: str) -> _Names:
        """A few paths for each series and suffix. The series "" takes in all with that suffix."""
        if folder not in self._samples:
            series: _Names = defaultdict(list)
            for (stem, suffix), names in self._listing(folder).items():
                series[_series_of(stem), suffix] += names
                series["", suffix] += names
            self._samples[folder] = {
                key: [os.path.join(folder, name) for name in _spread(names)]
                for key, names in series.items()
            }
        return self._samples[folder]

    def _listing(self, folder: str) -> _Names:
        if folder not in self._by_stem:
            listing = self._by_stem[folder] = {}
            for name in sorted(self.files.names_in(folder)):
                listing.setdefault(stem_and_suffix(name), []).append(name)
        return self._by_stem[folder]


def _series_of(stem: str) -> str:
    return "^" + _DIGITS.sub("0", stem)


def _spread(names: list[str]) -> list[str]:
    """Five from first to last, since a script that stops has ruined only those at one end."""
    if len(names) <= _MOST_NEIGHBOURS:
        return names
    last = len(names) - 1
    return [names[step * last // (_MOST_NEIGHBOURS - 1)] for step in range(_MOST_NEIGHBOURS)]
