"""How a label is taken apart, and when one label may be a slip (a typo) for another."""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass

__all__ = ["LabelParts", "is_slip", "split_label"]

_LONGEST = 200
_NAME = re.compile(r"(?<=.);(\{[^{}]*\}|\*[^-=;]*)")
_INDEX = re.compile(r"(?<=.)([-=])(\d+)(?=[-=]|\Z)")
_ENCLOSED = re.compile(r"-[^-=]+-(?=[-=])")
_SEPARATOR = re.compile("[-=]")


@dataclass(frozen=True, slots=True)
class LabelParts:
    """`NP-SBJ=2-1;{REF}` has the `category` NP, the `functions` SBJ, the `gap` index 2, the
    co-`index` 1 and the `name` {REF}. Without the last three it is the `bare` label NP-SBJ.
    """

    category: str
    functions: tuple[str, ...]
    index: str | None
    gap: str | None
    name: str | None
    bare: str


def split_label(label: str, whole: Container[str] = ()) -> LabelParts:
    """Take apart a label of a bracket format. A tag counts as a category.

    The category ends at the first `-` or `=`, unless a longer start of the label is in `whole`:
    `N-N` is N with the function N, or a tag of its own. `-NONE-`, `PRP$` and `ADV+P` are one piece.
    """
    name = None
    if label not in whole and (named := _NAME.search(label)):
        label, name = label[: named.start()] + label[named.end() :], named[1]
    category = label[: _end_of_category(label, whole)]
    rest = label[len(category) :]
    indices = {each[1]: each[2] for each in _INDEX.finditer(label, len(category))}
    return LabelParts(
        category,
        tuple(part for part in _SEPARATOR.split(rest) if part and not part.isdecimal()),
        indices.get("-"),
        indices.get("="),
        name,
        category + _INDEX.sub("", " " + rest)[1:],
    )


def _end_of_category(label: str, whole: Container[str]) -> int:
    if label in whole:
        return len(label)
    start = 1
    if label.startswith("-"):
        start = enclosed.end() if (enclosed := _ENCLOSED.match(label)) else len(label)
    cuts = [each.start() for each in _SEPARATOR.finditer(label, start, _LONGEST)]
    listed = (cut for cut in reversed(cuts) if label[:cut] in whole)
    return next(listed, cuts[0] if cuts else len(label))


def is_slip(label: str, meant: str) -> bool:
    """Whether two labels differ in case alone, or by one character added, dropped, changed or
    swapped with the next.
    """
    if label == meant:
        return False
    if label.casefold() == meant.casefold():
        return True
    pairs = enumerate(zip(label, meant, strict=False))
    same = next((at for at, (a, b) in pairs if a != b), min(len(label), len(meant)))
    a, b = label[same:], meant[same:]
    return a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])


def is_plain_slip(label: str, meant: str) -> bool:
    """Whether two labels differ only in case or in order, which is almost never intended."""
    return label.casefold() == meant.casefold() or sorted(label) == sorted(meant)


class SlipIndex:
    """An index that quickly finds the labels which are one slip away from a given one.

    Two labels one slip apart become equal once a character is dropped from one or from both.
    """

    def __init__(self, labels: Iterable[str]) -> None:
        self._by_key: dict[str, list[str]] = {}
        for label in labels:
            for key in _keys(label):
                self._by_key.setdefault(key, []).append(label)

    def near(self, label: str) -> list[str]:
        """The labels for which this one could be a slip, in alphabetical order."""
        alike = {each for key in _keys(label) for each in self._by_key.get(key, ())}
        return sorted(each for each in alike if is_slip(label, each))


def _keys(label: str) -> set[str]:
    places = range(len(label)) if len(label) <= _LONGEST else ()
    return {label.casefold(), *((label[:at] + label[at + 1 :]).casefold() for at in places)}
