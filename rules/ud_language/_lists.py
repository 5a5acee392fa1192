"""Reading the lists that UD keeps for each language, from the JSON files of its validator."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from ucslint import UsageError, safe_matcher
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column, attributes_of

T = TypeVar("T")

# Each file, and the key under which it has an entry for each language.
_FILES = {
    "feats.json": "features",
    "deprels.json": "deprels",
    "edeprels.json": "edeprels",
    "data.json": "auxiliaries",
    "tospace.json": "expressions",
}
_VALUE_LISTS = ("uvalues", "lvalues", "unused_uvalues", "unused_lvalues")
WHERE_TO_GET = (
    "install udtools beside ucslint, or set data under [options.ud-language] to the folder data "
    "of the repository UniversalDependencies/tools"
)


class Feature(NamedTuple):
    """A feature's documented values, and those that are permitted with each tag."""

    is_permitted: bool
    values: frozenset[str]
    by_tag: Mapping[str, frozenset[str]]


@dataclass(frozen=True, eq=False)
class Language:
    """What one language permits. `spaced_words` has a test for each kind of word with spaces."""

    code: str
    lists: "Lists"
    features: Mapping[str, Feature]
    relations: frozenset[str]
    enhanced_relations: frozenset[str]
    auxiliaries: frozenset[str]
    copulas: frozenset[str]
    spaced_words: tuple[Callable[[str], bool], ...]

    def code_of(self, row: Row) -> str:
        """The language of a word, which `Lang` in MISC may switch from this one."""
        return attributes_of(row.fields[Column.MISC]).get("Lang") or self.code

    def of(self, row: Row) -> "Language | None":
        """The lists for a word, or None if it is of a language that UD does not know."""
        has_own = "Lang=" in row.fields[Column.MISC]
        return self.lists.language(self.code_of(row)) if has_own else self

    def of_edge(self, sentence: ConllSentence, row: Row, head: str) -> "Language":
        """The language that a word shares with its head, whose id is given, or else this one."""
        own = self.of(row)
        if own is None or own is self:
            return self
        heads = (each for each in sentence.rows if each.id == head and each.is_read)
        return own if own in map(self.of, heads) else self


class Lists:
    """The lists of all languages. A language's entries are worked out when it is first met."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._entries = {name: _entries_in(folder / name, key) for name, key in _FILES.items()}
        self.codes = frozenset[str]().union(*self._entries.values())
        self._languages: dict[str, Language] = {}

    def language(self, code: str) -> Language | None:
        if code not in self._languages and code in self.codes:
            relations = self._read("deprels.json", code, _relations)
            self._languages[code] = Language(
                code,
                self,
                features=self._read("feats.json", code, _features),
                relations=relations,
                enhanced_relations=self._read("edeprels.json", code, _enhanced, relations),
                auxiliaries=self._read("data.json", code, _lemmas, lambda use: use != "cop.PRON"),
                copulas=self._read("data.json", code, _lemmas, lambda use: use.startswith("cop.")),
                spaced_words=self._read("tospace.json", code, _spaced_words),
            )
        return self._languages.get(code)

    def _read(self, name: str, code: str, convert: Callable[..., T], *more: object) -> T:
        try:
            return convert(self._entries[name].get(code, {}), *more)
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            detail = f"it lacks the key {error}" if isinstance(error, KeyError) else error
            raise _unusable(
                self.folder / name, f"the entry {code} is malformed: {detail}"
            ) from error


def lists_in(folder: Path) -> Lists:
    """The lists in a folder, which are read again only if a file has changed."""
    times = []
    for path in map(folder.joinpath, _FILES):
        try:
            if not path.is_file():
                raise _unusable(path, "no such file")
            times.append(path.stat().st_mtime_ns)
        except OSError as error:
            raise _unusable(path, str(error.strerror).lower()) from error
    return _cached_lists(folder.absolute(), tuple(times))


@lru_cache(maxsize=2)
def _cached_lists(folder: Path, times: tuple[int, ...]) -> Lists:
    return Lists(folder)


def _entries_in(path: Path, key: str) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes())
    except OSError as error:
        raise _unusable(path, str(error.strerror).lower()) from error
    except (ValueError, RecursionError) as error:
        raise _unusable(path, f"not valid JSON: {error}") from error
    entries = content.get(key) if isinstance(content, dict) else None
    if not isinstance(entries, dict):
        raise _unusable(path, f'it has no object "{key}"')
    return entries


def _unusable(path: Path, reason: str) -> UsageError:
    return UsageError(f"ud-language cannot use its list {path}: {reason}; {WHERE_TO_GET}")


def _features(entry: Any) -> dict[str, Feature]:
    return {
        name: Feature(
            bool(feature["permitted"]),
            frozenset(str(value) for key in _VALUE_LISTS for value in feature.get(key, ())),
            {
                tag: frozenset(value for value, is_on in values.items() if is_on)
                for tag, values in feature["byupos"].items()
            },
        )
        for name, feature in entry.items()
    }


def _relations(entry: Any) -> frozenset[str]:
    return frozenset(name for name, relation in entry.items() if relation["permitted"])


def _enhanced(entry: Any, basic: frozenset[str]) -> frozenset[str]:
    """The basic relations, those that enhancement adds, and each with the markers that it takes."""
    subjects = (each for each in basic if each.partition(":")[0] in ("nsubj", "csubj"))
    relations = {*basic, "ref", *(f"{each}:xsubj" for each in subjects)}
    for marker, use in entry.items():
        extended = tuple(each + ":" for each in use["extends"])
        relations.update(f"{each}:{marker}" for each in basic if f"{each}:".startswith(extended))
    return frozenset(relations)


def _lemmas(entry: Any, is_wanted: Callable[[str], bool]) -> frozenset[str]:
    return frozenset(
        lemma
        for lemma, uses in entry.items()
        if any(is_wanted(use["function"]) for use in uses["functions"])
    )


def _spaced_words(entry: Any) -> tuple[Callable[[str], bool], ...]:
    return tuple(safe_matcher(expression) for expression, _ in entry.items())
