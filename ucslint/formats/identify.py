"""Telling what a file is, by its content, its suffix and the files beside it.

Content decides as long as it is sound. Damage must not hide a file, so the suffix and the
like-named files overrule content that is unknown or that is no corpus at all.
"""

import os
from typing import NamedTuple

from ucslint.formats.companions import companions_of
from ucslint.formats.content import BY_SUFFIX, Content
from ucslint.formats.folders import DISK, Files, Folders
from ucslint.formats.names import stem_and_suffix
from ucslint.model.formats import UNKNOWN, Format
from ucslint.source.source import Source

# So many like-named files, none of them ours, show that the suffix is another program's.
_FEWEST_FOREIGN = 4


class Identity(NamedTuple):
    """One of our formats, sound or damaged; a neighbouring one; or with no `format`, unknown.

    An unknown file `has_our_suffix` if that is mostly found on corpus files.
    """

    format: Format | None = None
    has_our_suffix: bool = False

    @property
    def looks_like_corpus(self) -> bool:
        return self.has_our_suffix or (self.format is not None and self.format.is_corpus)

    @property
    def ours(self) -> Format | None:
        return self.format if self.format and self.format.reader else None


class Identifier:
    """Identifies files. What it knows of a folder comes from `files`, never from the run."""

    def __init__(self, files: Files = DISK) -> None:
        self.folders = Folders(files)
        self._shown: dict[str, Format | None] = {}

    def identify(self, source: Source, place: str | None, *, insist: bool = False) -> Identity:
        """`place` is the absolute path, if files lie beside it.

        To `insist` is to take the user's word that the file is ours, and so the best guess.
        """
        content = Content(source, insist)
        shown = content.shown()
        expected = self._by_suffix(content, shown, None if insist else place)
        if not expected and place:
            expected = self._by_companions(content, shown, place)
            expected = expected or self._by_neighbours(content, shown, place)
        if expected:
            is_replaced = content.other_than(expected) is not None
            return Identity(expected._replace(reader="replaced") if is_replaced else expected)
        if shown or insist:
            return Identity(shown or content.best_guess())
        # Whose XML this was cannot be told, and it may have been a whole corpus.
        if (content.is_unreadable or content.is_xml_stub) and content.suffix == ".xml":
            return Identity(UNKNOWN)
        return Identity(None, content.has_corpus_suffix)

    def of_path(self, absolute: str) -> Identity:
        return self.identify(self.folders.source(absolute), absolute)

    def _by_suffix(
        self, content: Content, shown: Format | None, place: str | None
    ) -> Format | None:
        """The format of the suffix, if that is enough. Its neighbours may speak against it."""
        named = content.named
        if named and content.suffix in named.suffixes:
            return None if shown and shown.is_corpus else named
        if shown or not content.is_claimed_by_suffix:
            return None
        if place and not content.is_destroyed:
            paths = self.folders.like_named(place).paths
            formats = (self._shown_at(path) for path in paths)
            if len(paths) >= _FEWEST_FOREIGN and not any(each and each.reader for each in formats):
                return None
        return named

    def _by_companions(self, content: Content, shown: Format | None, place: str) -> Format | None:
        named = content.named
        if not named or not named.has_companions or (shown and shown.is_corpus):
            return None
        folder, name = os.path.split(place)
        for other in companions_of(self.folders, folder, name, named.name):
            format = self._shown_at(os.path.join(folder, other))
            if format and format.reader and format is not UNKNOWN:
                return named
        return None

    def _by_neighbours(self, content: Content, shown: Format | None, place: str) -> Format | None:
        """The format of the like-named files, if that outweighs what the content shows."""
        if shown and shown.reader and not _is_suspect(shown, content):
            return None
        paths, is_series = self.folders.like_named(place, only_series=True)
        if not paths and (
            _could_fit(shown, content) or content.has_corpus_suffix or content.is_false_xml
        ):
            paths, is_series = self.folders.like_named(place)
        formats = [each for each in map(self._shown_at, paths) if each is not UNKNOWN]
        if is_series and content.has_corpus_suffix:
            formats = [each for each in formats if each]  # the others are damaged too
        if not any(formats):
            return None
        format = max(formats, key=formats.count)
        count = formats.count(format)
        if not format or not format.reader or 2 * count <= len(formats):
            return None
        fit = format if content.is_destroyed else content.dialect_of(format)
        if fit and _could_fit(shown, content):  # then one neighbour is enough
            return fit
        suffix_agrees, series_agrees = content.is_named_for(format), is_series and count > 1
        if shown and shown.is_corpus and (content.plain or shown.reader):
            return format if suffix_agrees and series_agrees else None
        return format if suffix_agrees or series_agrees else None

    def _shown_at(self, path: str) -> Format | None:
        """The format that another file surely is in, or `UNKNOWN` if it is destroyed."""
        if path not in self._shown:
            try:
                content = Content(self.folders.source(path))
            except OSError:
                self._shown[path] = None
            else:
                shown = content.shown()
                if shown and not shown.reader and not (content.plain and shown.is_corpus):
                    shown = None
                self._shown[path] = shown or (UNKNOWN if content.is_destroyed else None)
        return self._shown[path]


def _could_fit(shown: Format | None, content: Content) -> bool:
    """Whether the content says nothing against the format of its neighbours."""
    return not shown and (bool(content.possible) or content.is_destroyed)


def _is_suspect(shown: Format, content: Content) -> bool:
    """Whether one of our formats may be due to damage: trees without words look like fragments."""
    is_misnamed = content.has_corpus_suffix and not content.is_named_for(shown)
    return is_misnamed or shown.name.endswith("fragments")


def has_known_suffix(name: str) -> bool:
    return stem_and_suffix(name)[1] in BY_SUFFIX
