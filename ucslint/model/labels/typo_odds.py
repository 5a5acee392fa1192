"""The odds that a rare name is a typo, and not only rare.

Each rare name that is one slip from a commoner one gets odds, from how it is spelt and used. Those
are then scaled by how many of the other rare names are typos. So a clean corpus with many rare
labels needs strong evidence, and one with many typos or few rare labels needs little.
"""

import re
from collections import Counter
from collections.abc import Container, Hashable, Iterator, Mapping
from functools import cached_property
from itertools import pairwise, takewhile
from math import pow, prod, sqrt
from operator import eq
from typing import NamedTuple

from ucslint.model.labels import SlipIndex, is_plain_slip
from ucslint.model.labels.inventory import closed_part
from ucslint.model.labels.name_counts import NameCounts
from ucslint.model.labels.published_labels import PublishedSet

# A name that occurs more often than this is never taken for a typo.
MOST_TIMES = 5
# The odds needed to call a name a typo. They are below even, since a typo that gets into a schema
# is never reported again.
LEAST_ODDS = 0.6

# By how much each sign multiplies the odds that a name is a typo.
_CASE_ORDER_OR_HYPHEN = 100
_FOREIGN_CHARACTER = 100
_MEANT_IS_PUBLISHED = 30
_DOUBLED_CHARACTER = 5
_UNUSUAL_CHARACTERS = 3  # a character, or a pair of them, that no common name has
_USUAL_CHARACTERS = 0.5
_SHORT_NAME = 0.4  # such names are alike by chance
_ONE_ANALOGY = 0.2
_CASE_THAT_MAY_MATTER = 0.2  # in a name of one letter, or a scheme with other such pairs
_ALL_NAMES_CLOSE = 0.2  # each common name is one slip from another
_OPEN_SET = 0.2  # composite tags are put together freely
_SHARED_CONTEXT = 1.5, 4  # one that all names have, and one that few have
_REPEATED_WRONG_KEY = 0.1  # for each further time: a wrong key is seldom the same one again
_REPEATED_OTHER_SLIP = 0.3

# The number of typos expected beforehand: half of one in any corpus, and one more for each 25,000
# uses of a label.
_TYPOS_IN_ANY_CORPUS = 0.5
_USES_PER_TYPO = 25_000
# A name that is rarer than one in a million uses may be a stray: no label at all, but an
# annotator's note or the like. Its odds are capped below LEAST_ODDS, so it still gets into a
# schema.
_USES_PER_STRAY = 1_000_000
_MOST_STRAY_ODDS = 0.5
_ROUNDS = 10
_DIGIT = re.compile(r"\d")
_RUN_OF_LETTERS = re.compile(r"[^\W\d_]+")
_NO_SET = PublishedSet()


class Guess(NamedTuple):
    """The `odds` that a name is a typo for what is `meant`, which occurs so many `times`.

    `meant` is empty for a stray: a name that is like no other.
    """

    odds: float
    meant: str
    times: int


class MissplitLabel(NamedTuple):
    """A `label` with a typo at a hyphen or an index, which splits into wrong names, as NPSBJ does.

    The label that is `meant` occurs this many `times`.
    """

    label: str
    meant: str
    times: int


class TypoOdds:
    """Gives the odds for the names of one kind.

    `accepted` and `published` names are never typos.
    """

    def __init__(
        self,
        counts: NameCounts,
        accepted: Container[str] = (),
        published: PublishedSet = _NO_SET,
        missplit_labels: Mapping[str, MissplitLabel] | None = None,
    ) -> None:
        self._times = counts.closed.times
        self._contexts = counts.closed.contexts
        self._is_open = counts.openness is not None
        self._accepted = accepted
        self._published = published.names
        self._followed = published.names if published.is_followed else frozenset()
        self._published_anywhere = published.of_any_set
        self._missplit_labels = missplit_labels or {}
        self._total = sum(self._times.values())

    def guesses(self, least_odds: float = LEAST_ODDS) -> dict[str, Guess]:
        """The names that look mistyped."""
        rare = [
            name
            for name, times in self._times.items()
            if times <= MOST_TIMES and name not in self._published and name not in self._accepted
        ]
        best = {name: max(self._guesses_for(name), default=Guess(0, "", 0)) for name in rare}
        # The odds that any rare name is a typo depend on how many are, so refine both in turn.
        prior, expected = 1.0, _TYPOS_IN_ANY_CORPUS + self._total / _USES_PER_TYPO
        for _ in range(_ROUNDS):
            typos = sum(each.odds * prior / (1 + each.odds * prior) for each in best.values())
            prior = (expected + typos) / (1 + len(rare) - typos)
        scaled = {name: each._replace(odds=each.odds * prior) for name, each in best.items()}
        guesses = {
            name: each if each.odds > least_odds else self._as_stray(name, each)
            for name, each in scaled.items()
        }
        return {name: each for name, each in guesses.items() if each.odds > least_odds}

    def _as_stray(self, name: str, nearest: Guess) -> Guess:
        """The guess that a name is foreign to the scheme, whether or not it is like another."""
        is_composed = self._established.issuperset(_RUN_OF_LETTERS.findall(name) or [name])
        is_plausible = self._is_open or is_composed or name in self._published_anywhere
        odds = 0 if is_plausible else self._total / self._times[name] / _USES_PER_STRAY
        return nearest._replace(odds=min(odds, _MOST_STRAY_ODDS) * self._regularity(name))

    def _guesses_for(self, name: str) -> Iterator[Guess]:
        near, repeats = self._index.near(name), self._times[name] - 1
        regularity = self._regularity(name)
        for meant in near:
            times = self._times.get(meant, 0)
            if times < 2 * self._times[name] and meant not in self._followed:
                continue
            is_plain = is_plain_slip(name, meant)
            if name in self._published_anywhere and not is_plain:
                continue
            if name.casefold() == meant.casefold() and (self._case_matters or len(name) == 1):
                odds, is_plain = _CASE_THAT_MAY_MATTER, False
            else:
                odds = _CASE_ORDER_OR_HYPHEN if is_plain else self._by_spelling(name, meant)
            odds *= self._by_published_set if meant in self._followed else 1
            odds *= _OPEN_SET if self._is_open and not is_plain else 1
            is_wrong_key = not is_plain and len(name) >= len(meant)
            odds *= (_REPEATED_WRONG_KEY if is_wrong_key else _REPEATED_OTHER_SLIP) ** repeats
            odds *= self._by_frequency(times) * self._by_contexts(name, meant)
            yield Guess(odds * regularity, meant, times)
        if name in self._missplit_labels:
            label, meant, times = self._missplit_labels[name]
            if _letters(label) == _letters(meant):
                odds = _CASE_ORDER_OR_HYPHEN * _REPEATED_OTHER_SLIP**repeats
            else:
                odds = self._by_spelling(name, "") * _REPEATED_WRONG_KEY**repeats * regularity
            yield Guess(odds * self._by_frequency(times), meant, times)

    def _by_frequency(self, times: int) -> float:
        """A common name is mistyped more often, but not in proportion, as it is more familiar."""
        return sqrt(max(times, 1) * len(self._common) / self._total)

    def _by_spelling(self, name: str, meant: str) -> float:
        if any(not each.isascii() and each not in self._characters for each in name):
            return _FOREIGN_CHARACTER
        if len(name) == len(meant) == 1:
            return _SHORT_NAME * self._by_closeness
        unusual = len(_pairs(name) - self._usual_pairs)
        odds: float = _UNUSUAL_CHARACTERS**unusual if unusual else _USUAL_CHARACTERS
        if not self._characters.issuperset(name):
            odds *= _UNUSUAL_CHARACTERS
        if _has_doubled(name, meant):
            odds *= _DOUBLED_CHARACTER
        if not unusual or (len(name) == len(meant) and name[:-1] == meant[:-1]):
            odds *= self._by_closeness
        return odds * (_SHORT_NAME if len(name) <= 2 else 1)

    def _by_contexts(self, name: str, meant: str) -> float:
        """How well `meant` would do where the name stands."""
        theirs = self._contexts.get(meant, Counter())
        least, most = _SHARED_CONTEXT
        return prod(
            min(most, max(least, len(self._common) / self._names_of_context[each] / 2))
            if each in theirs
            else self._novelty.get(meant, 1) * (2 if self._names_of_context[each] == 1 else 1)
            for each in self._contexts[name]
        )

    def _regularity(self, name: str) -> float:
        """The factor for a name that is built like others: 0 if it surely is, 1 if it is not."""
        near = [each for each in self._index.near(name) if not is_plain_slip(name, each)]
        if any(self._has_known_pieces(name, other) for other in near):
            return 0
        if self._followed and not self._own_names:
            # Analogies do not count in a published set: Penn has NNS beside NN, but no DTS beside
            # DT.
            near = [each for each in near if _letters(each) == _letters(name)]
        analogies = max((self._analogies(name, other) for other in near), default=0)
        return 0 if analogies > 1 else _ONE_ANALOGY if analogies else 1

    def _has_known_pieces(self, name: str, other: str) -> bool:
        """Whether it differs only in a number, as OB3 from OB1, or is joined of pieces that other
        names have, as ADJ+Q is beside ADV+Q.
        """
        if _DIGIT.sub("0", name) == _DIGIT.sub("0", other):
            return True
        pieces = closed_part(name, "pieces")
        return (
            len(pieces) > 1
            and _separators(name) == _separators(other)
            and all(self._names_of_piece[piece] > 1 for piece in pieces)
        )

    def _analogies(self, name: str, other: str) -> int:
        """How many pairs of names differ in the same way, as N$ and N do for ADJ$ and ADJ.

        The difference must stand before the same ending, or at the very start.
        """
        if other not in self._established or _has_doubled(name, other):
            return 0
        stem = _shared_start(name, other)
        ending, usual_ending = name[stem:], other[stem:]
        ways = [
            {each.removesuffix(ending) + usual_ending for each in self._established
             if each.endswith(ending) and each != name}
        ]  # fmt: skip
        if not stem:
            shared = _shared_start(name[::-1], other[::-1])
            start, usual_start = name[: len(name) - shared], other[: len(other) - shared]
            ways.append(
                {usual_start + each.removeprefix(start) for each in self._established
                 if start and each.startswith(start) and each != name}
            )  # fmt: skip
        return max(len(partners & self._established) for partners in ways)

    @cached_property
    def _own_names(self) -> int:
        """How many names the corpus has added to its published set, typos aside."""
        added = (name for name in self._times if name not in self._published)
        return sum(self._times[name] > 2 or not self._index.near(name) for name in added)

    @cached_property
    def _by_published_set(self) -> float:
        """The factor for a published set.

        It is lower the more names the corpus has added itself.
        """
        return 1 + _MEANT_IS_PUBLISHED / pow(1 + self._own_names, 1.5)

    @cached_property
    def _by_closeness(self) -> float:
        """The factor is lower where many right names are one slip apart, as AuxG and AuxK are."""
        close = sum(not self._established.isdisjoint(self._index.near(n)) for n in self._common)
        return 1 - (1 - _ALL_NAMES_CLOSE) * close / len(self._common)

    @cached_property
    def _case_matters(self) -> bool:
        """Whether the scheme has names that differ only in case."""
        repeated = [name for name, times in self._times.items() if times > MOST_TIMES]
        return len(set(map(str.casefold, repeated))) < len(repeated)

    @cached_property
    def _index(self) -> SlipIndex:
        return SlipIndex({*self._times, *self._followed})

    @cached_property
    def _novelty(self) -> dict[str, float]:
        """The Good-Turing estimate of the chance that a name's next use has a new context."""
        return {
            name: (1 + sum(count == 1 for count in each.values())) / (1 + self._times[name])
            for name, each in self._contexts.items()
        }

    @cached_property
    def _common(self) -> list[str]:
        return [name for name, times in self._times.items() if times > 2] or list(self._times)

    @cached_property
    def _established(self) -> set[str]:
        return {name for name, times in self._times.items() if times > 2} | self._published

    @cached_property
    def _names_of_context(self) -> Counter[Hashable]:
        return Counter(context for each in self._contexts.values() for context in each)

    @cached_property
    def _names_of_piece(self) -> Counter[str]:
        return Counter(each for name in self._times for each in set(closed_part(name, "pieces")))

    @cached_property
    def _characters(self) -> set[str]:
        return set("".join(self._common))

    @cached_property
    def _usual_pairs(self) -> set[tuple[str, str]]:
        return {pair for name in self._common for pair in _pairs(name)}


def _pairs(name: str) -> set[tuple[str, str]]:
    """The characters that follow each other. An empty string stands for the start and the end."""
    return set(pairwise(["", *name, ""]))


def _shared_start(name: str, other: str) -> int:
    return len([*takewhile(bool, map(eq, name, other))])


def _has_doubled(name: str, meant: str) -> bool:
    return len(name) > len(meant) and any(a == b for a, b in _pairs(name) - _pairs(meant))


def _separators(name: str) -> list[str]:
    return [each for each in name if not each.isalnum()]


def _letters(name: str) -> list[str]:
    return [each for each in name if each.isalnum()]
