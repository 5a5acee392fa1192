"""How often a corpus has each tag, category, function and relation, and whether their set is open.

A label is what a node has, such as `NP-SBJ-1`. Its names are what a schema lists: NP and SBJ.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ucslint.model.labels.inventory import closed_part, names_in

# A list of up to 60 names is always written out, and one of over 250 is too long to review.
_SHORT_LIST = 60
_LONG_LIST = 250

cached_names_in = lru_cache(1 << 16)(names_in)


class LabelUse(NamedTuple):
    """How many `times` a label stands with one `context`: the word of a tag, the first child of a
    category, or the tag of a relation's token.

    The `role` is a kind of label, or "label" for a frontier. The `function` is None where the label
    holds the functions, as `NP-SBJ` does.
    """

    role: str
    label: str
    function: str | None
    context: Hashable
    times: int


@dataclass
class NameCounts:
    """How often each name of one kind occurs with each context."""

    contexts: dict[str, Counter[Hashable]] = field(default_factory=lambda: defaultdict(Counter))

    def add(self, name: str, context: Hashable, times: int) -> None:
        self.contexts[name][context] += times

    @cached_property
    def times(self) -> dict[str, int]:
        """How often each name occurs, the commonest first."""
        times = {name: each.total() for name, each in self.contexts.items()}
        return dict(sorted(times.items(), key=lambda item: (-item[1], item[0])))

    @cached_property
    def openness(self) -> str | int | None:
        """None if all names can be listed.

        Otherwise the part of each name that can: its "pieces", or a number of first characters,
        which may be 0.
        """
        return _openness(self.times)

    @cached_property
    def closed(self) -> "NameCounts":
        """The counts of the part of each name that can be listed."""
        if self.openness is None:
            return self
        closed = NameCounts()
        for name, contexts in self.contexts.items() if self.openness else ():
            for piece in closed_part(name, self.openness):
                closed.contexts[piece].update(contexts)
        return closed


def counts_by_kind(uses: Iterable[LabelUse]) -> dict[str, NameCounts]:
    """The context of a function is the category or tag that has it."""
    counts: dict[str, NameCounts] = defaultdict(NameCounts)
    by_label: dict[tuple[str, str, str | None], dict[Hashable, int]] = defaultdict(dict)
    for role, label, function, context, times in uses:
        own = by_label[role, label, function]
        own[context] = own.get(context, 0) + times
    for whole_label, own in by_label.items():
        names = cached_names_in(*whole_label)
        for kind, name in names:
            if kind == "function":
                bearer = names[0][1] if names[0][0] != "function" else ""
                counts[kind].add(name, bearer, sum(own.values()))
            else:
                counts[kind].contexts[name].update(own)
    # A frontier may be a tag or a category.
    tags = counts.get("tag", NameCounts()).contexts
    for name, contexts in counts.pop("label", NameCounts()).contexts.items():
        if name not in tags:
            counts["category"].add(name, None, contexts.total())
    return dict(counts)


def _openness(times: Mapping[str, int]) -> str | int | None:
    # Names that occur once say little about the scheme, since they may be typos.
    repeated = [name for name, count in times.items() if count > 1]
    compounds = sum(len(closed_part(name, "pieces")) > 1 for name in repeated)
    has_pieces = 2 * compounds > len(repeated) > max(_size(repeated, "pieces"), _SHORT_LIST / 2)
    if has_pieces and _size(times, "pieces") <= _LONG_LIST:
        return "pieces"
    has_long_names = 2 * sum(len(name) >= 5 for name in repeated) > len(repeated)
    is_growing = 4 * len(repeated) < 3 * len(times)
    is_long = len(repeated) > _LONG_LIST or len(times) > 2 * _LONG_LIST
    if is_long or (len(repeated) > _SHORT_LIST and has_long_names and is_growing):
        return next((n for n in (2, 1) if _size(times, n) <= _LONG_LIST / 2), 0)
    return None


def _size(names: Iterable[str], how: str | int) -> int:
    """The length of the list that a schema would need for these names."""
    return len({piece for name in names for piece in closed_part(name, how)})
