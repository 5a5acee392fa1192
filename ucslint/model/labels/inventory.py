"""A project's lists of labels, as `--init` writes them and the policy reads them."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from ucslint.model.dependencies.dependency import Column
from ucslint.model.labels import SlipIndex, is_plain_slip, split_label
from ucslint.model.sentence import Field
from ucslint.model.trees.nodes import Label
from ucslint.wording import did_you_mean, listing, nearest, quote

__all__ = ["TOKEN_FIELDS", "TOKEN_KINDS", "Inventory"]

# The option that lists each kind of label.
LISTS = {
    "tag": "tags",
    "fine tag": "fine-tags",
    "category": "categories",
    "function": "functions",
    "relation": "relations",
}
# The kind of label in each column of `Tokens`, and the field that has each kind.
TOKEN_KINDS = {"tag": "tag", "fine_tag": "fine tag", "relation": "relation"}
TOKEN_FIELDS = {"tag": Column.UPOS, "fine tag": Column.XPOS, "relation": Column.DEPREL}

_PIECE = re.compile(r"[^\W_]+")
_LONGEST_RESPELT = 40


def names_in(
    role: str, label: str, function: str | None, whole: Container[str] = ()
) -> list[tuple[str, str]]:
    """The (kind, name) of a node's tag or category and of its functions, without co-indices."""
    functions: tuple[str, ...] = (function or "",)
    if function is None:
        parts = split_label(label, whole)
        label, functions = parts.category, parts.functions
    own = [(role, label)] if label else []
    return own + [("function", each) for each in functions if each.strip("-")]


def closed_part(name: str, how: str | int | None) -> list[str]:
    """The parts of a name that must be listed: its "pieces", its first characters, or all of it."""
    if how == "pieces":
        return _PIECE.findall(name) or [name]
    return [name[:how] if isinstance(how, int) else name]


def with_part_replaced(name: str, how: str | int | None, old: str, new: str) -> str:
    """A name with another `closed_part`."""
    if how == "pieces" and _PIECE.search(name):
        return _PIECE.sub(lambda piece: new if piece[0] == old else piece[0], name)
    return new + name.removeprefix(old)


def with_name_replaced(
    label: str, function: str | None, kind: str, old: str, new: str
) -> tuple[str, str | None]:
    """The label and function of a node in which one of the `names_in` it has changed.

    An empty `new` name takes a function out of the label.
    """
    if kind != "function":
        return label.replace(old, new, 1), function
    if function is not None:
        return label, new
    in_label = re.compile(rf"(?<=.)([-=]){re.escape(old)}(?=[-=;]|\Z)")
    return in_label.sub(lambda found: new and found[1] + new, label), None


class Replacement(NamedTuple):
    """The `new` text for the `old` one in a `field`, as `Sentence.suggest` takes them."""

    field: Field
    old: str
    new: str


@dataclass(frozen=True)
class Inventory:
    tags: tuple[str, ...] | None = None
    fine_tags: tuple[str, ...] | None = None
    categories: tuple[str, ...] | None = None
    functions: tuple[str, ...] | None = None
    relations: tuple[str, ...] | None = None
    open: Mapping[str, str | int] | None = None

    def __post_init__(self) -> None:
        for key, how in (self.open or {}).items():
            if key not in LISTS.values():
                hint = did_you_mean(key, LISTS.values(), f"the lists are {listing(LISTS.values())}")
                raise ValueError(f"open names the unknown list {quote(key)}; {hint}")
            if how != "pieces" and not (isinstance(how, int) and how > 0):
                raise ValueError(f'open takes "pieces" or a number of characters for {key}')

    def strangers(self, role: str, label: str, function: str | None) -> list[tuple[str, str]]:
        """The (kind, name) of each part of a label that is not in the lists."""
        names = names_in(role, label, function, self._whole)
        return [(kind, name) for kind, name in names if self._lacks(kind, name)]

    def doubts(self, labels: Sequence[Label]) -> set[Label]:
        """The labels of a block that may have `strangers` (unlisted parts). Verdicts are cached."""
        if any(label.text is None for label in labels):  # then any node may be a tag
            return set(labels)
        for label in set(labels) - self._judged.keys():
            role = "tag" if label.is_tag else "category"
            self._judged[label] = bool(self.strangers(role, label.text or "", label.function))
        return {label for label in labels if self._judged[label]}

    def meant(self, kind: str, name: str) -> list[str]:
        """Up to two listed names that a name could be a slip for, in the order of the list."""
        if kind == "label":
            return [*self.meant("category", name), *self.meant("tag", name)][:2]
        piece, ranks = self._lacks(kind, name)[0], self._ranks[kind]
        near = self._indices[kind].near(piece)
        likely = sorted(
            [each for each in near if is_plain_slip(piece, each)] or near, key=ranks.__getitem__
        )
        return [name.replace(piece, each, 1) for each in likely[:2]]

    def advice(self, kind: str, name: str, role: str, label: str, function: str | None) -> str:
        """What to do about one of the `strangers` in a label."""
        if guesses := self.replacements(kind, name, role, label, function):
            return f"did you mean {listing((quote(each.new) for each in guesses), 'or')}?"
        return f"correct it, or add it to `{LISTS.get(kind, 'categories')}` in the configuration"

    def replacements(
        self, kind: str, name: str, role: str, label: str, function: str | None
    ) -> list[Replacement]:
        """Up to two ways to correct one of the `strangers` in a label, the likelier first."""
        field = cast("Field", kind)
        if meant := self.meant(kind, name):
            return [Replacement(field, name, each) for each in meant]
        respelt = _respellings(label) if function is None else ()
        if whole := [each for each in respelt if not self.strangers(role, each, None)]:
            return [Replacement("label", label, each) for each in dict.fromkeys(whole)][:2]
        alike = nearest(name, self._ranks.get(kind, self._whole))
        return [Replacement(field, name, alike)] if alike else []

    def _lacks(self, kind: str, name: str) -> list[str]:
        if kind == "label":
            is_judged = self.tags and self.categories and self._lacks("tag", name)
            return self._lacks("category", name) if is_judged else []
        ranks = self._ranks.get(kind)
        if ranks is None or name in ranks:
            return []
        pieces = closed_part(name, (self.open or {}).get(LISTS[kind]))
        return [piece for piece in pieces if piece not in ranks]

    @cached_property
    def _judged(self) -> dict[Label, bool]:
        return {}

    @cached_property
    def _ranks(self) -> dict[str, dict[str, int]]:
        lists = {kind: getattr(self, key.replace("-", "_")) for kind, key in LISTS.items()}
        return {
            kind: {name: rank for rank, name in enumerate(names)}
            for kind, names in lists.items()
            if names is not None
        }

    @cached_property
    def _indices(self) -> dict[str, SlipIndex]:
        return {kind: SlipIndex(names) for kind, names in self._ranks.items()}

    @cached_property
    def _whole(self) -> frozenset[str]:
        return frozenset((*(self.tags or ()), *(self.categories or ())))


def _respellings(label: str) -> Iterator[str]:
    """Each label that differs from this one by a hyphen dropped, mistyped, added or swapped."""
    for at in range(len(label) if len(label) <= _LONGEST_RESPELT else 0):
        before, here, after = label[:at], label[at], label[at + 1 :]
        if here != "-":
            yield f"{before}-{here}{after}"
            yield from (f"{before}-{after}",) if after else ()
        else:
            yield before + after
            yield f"{before[:-1]}-{before[-1:]}{after}"
            yield f"{before}{after[:1]}-{after[1:]}"
