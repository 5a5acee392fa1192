"""Finding each sentence of the earlier state in the present one, wherever it has moved."""

import re
import sys
from bisect import bisect_right
from collections import Counter, deque
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from functools import partial
from itertools import cycle, groupby, takewhile, zip_longest
from operator import attrgetter

from ucslint.engine.agreement.alignment import Stretch, differences, pairs
from ucslint.engine.change.differences import differences_of
from ucslint.engine.change.layers import shrunk_layers
from ucslint.engine.change.records import Record, records_of
from ucslint.engine.change.states import Comparison, LineMap, State
from ucslint.findings.finding import Span
from ucslint.model.change import BothStates, Gap, OtherWords, Place

# Where many sentences start alike, only so many are tried as a part of each other.
_MOST_TRIED = 20
# Looking for each of some sentences within each of some others is given up beyond so many pairs.
_MOST_PAIRS = 100_000
# Shorter sentences often have the same annotation by chance.
_FEWEST_WORDS = 5

Start = tuple[int, int]


def compare_sentences(comparison: Comparison, earlier: list[State], present: list[State]) -> None:
    """Add to a comparison what the change did to some files of sentences."""
    matching = _Matching(comparison)
    for old, new in comparison.likely_pairs(earlier, present):
        matching.read(old, new)
    matching.match()
    for old in earlier:
        matching.describe(old)
    for new in present:
        matching.describe_additions(new)
    matching.map_lines()


class _Matching:
    """Sentences are matched by their digest, then by their words, then by being alike.

    What is left is matched by its tags and heads, since its words may be ruined.

    `_digests` has one for each sentence of a file, by its start. `_changed` has the sentences
    whose digest the other state lacks; only those are kept in memory.
    """

    def __init__(self, comparison: Comparison) -> None:
        self._comparison = comparison
        self._digests: dict[State, dict[Start, int]] = {}
        self._changed: dict[State, list[Record]] = {}
        self._earlier: list[State] = []
        self._present: list[State] = []
        # The sentences that are still there, as part of a longer or of several shorter ones.
        self._regrouped: set[Record] = set()
        self._places: dict[Record, Start] = {}

    def read(self, old: State | None, new: State | None) -> None:
        """Read two files in step, and let go of each sentence as soon as both have had it."""
        states = old, new
        waiting: tuple[dict[int, list[Record]], ...] = {}, {}
        readers = (records_of(each, self._comparison.unreadable) if each else () for each in states)
        digests: tuple[dict[Start, int], ...] = {}, {}
        for both in zip_longest(*readers):
            for side, record in enumerate(both):
                if record is not None:
                    digests[side][record.start] = record.digest
                    same = waiting[1 - side].get(record.digest)
                    if same and not self._comparison.with_agreement:
                        same.pop()
                    else:
                        waiting[side].setdefault(record.digest, []).append(record)
        for side, state in enumerate(states):
            if state is not None:
                (self._present if side else self._earlier).append(state)
                self._digests[state] = dict(sorted(digests[side].items()))
                left = (record for some in waiting[side].values() for record in some)
                self._changed[state] = sorted(left, key=attrgetter("start"))
        if old and new and (same_count := len(digests[0]) - len(self._changed[old])):
            self._comparison.moved[old, new] += same_count

    def match(self) -> None:
        if not self._comparison.with_agreement:
            self._pair_by(attrgetter("digest"))
            for state, records in self._changed.items():
                self._changed[state] = [each for each in records if not each.partners]
        if not self._unmatched(self._earlier):
            self._comparison.find_successors(self._sizes())
            return
        self._pair_by(lambda r: (_path(r), r.annotation.letters, r.annotation.sentence.id))
        self._pair_by(lambda r: (_path(r), r.annotation.letters))
        self._pair_by(lambda r: r.annotation.letters)
        self._pair_by(lambda r: _plain(r) or r)
        self._comparison.find_successors(self._sizes())
        for old in self._earlier:
            new = self._comparison.successors.get(old)
            if new in self._digests and self._unmatched([old]):
                self._match_in_place(old, new)
        self._pair_alike(self._unmatched(self._earlier), self._unmatched(self._present))
        self._pair_by(lambda r: r.annotation.structure if _is_long(r) else r)
        self._comparison.find_successors(self._sizes())

    def describe(self, old: State) -> None:
        comparison, changed = self._comparison, self._changed[old]
        successor = comparison.successors.get(old)
        lost = self._lost(old)
        firsts = (
            each for each in changed if each.partners and each is each.partners[0].partners[0]
        )
        altered = [found for each in firsts if (found := _altered(each))]
        kept = len(self._digests[old]) - len(lost)
        for host, layer in shrunk_layers(comparison, old, changed, lost, kept):
            comparison.change(old, host).layers.append(layer)
        for host, words in altered:
            change = comparison.change(old, host)
            change.records = comparison.moved[old, host]
            change.other_words.append(words)
            change.altered += not words.is_retokenized
        main = comparison.change(old, successor)
        main.lost, main.gaps = len(lost), list(self._gaps(old, lost, successor))
        main.records = len(self._digests[old])
        comparison.counts[successor or old, "sentence removed"] += len(lost)

    def describe_additions(self, new: State) -> None:
        comparison, changed = self._comparison, self._changed[new]
        starts = [line for line, _ in self._digests[new]] + [sys.maxsize]
        comparison.changed_lines[new.target.absolute] = [
            range(each.start[0], starts[bisect_right(starts, each.start[0])]) for each in changed
        ]
        comparison.counts[new, "sentence added"] += sum(not each.partners for each in changed)
        if comparison.with_differences:
            both = [(each.partners[0], each) for each in changed if each.partners]
            comparison.differences.append((new, differences_of(both, self._regrouped)))

    def map_lines(self) -> None:
        for old, new in self._comparison.moved:
            if old in self._digests:
                where = partial(_present_lines, self._digests[old], self._digests[new])
                maps = self._comparison.line_maps.setdefault(old, [])
                maps.append(LineMap(new.target.absolute, where))

    def _sizes(self) -> dict[State, int]:
        return {state: len(digests) for state, digests in self._digests.items()}

    def _unmatched(self, states: Iterable[State]) -> list[Record]:
        return [each for state in states for each in self._changed[state] if not each.partners]

    def _pair(self, old: Record, new: Record, *, is_equal: bool = True) -> None:
        old.partners.append(new)
        new.partners.append(old)
        self._comparison.moved[old.state, new.state] += 1
        if is_equal:
            self._digests[new.state][new.start] = old.digest

    def _pair_by(self, key: Callable[[Record], Hashable]) -> None:
        """Pair off, in their order, the sentences that have the same key."""
        earlier, candidates = self._unmatched(self._earlier), dict[Hashable, deque[Record]]()
        for new in self._unmatched(self._present) if earlier else ():
            candidates.setdefault(key(new), deque()).append(new)
        for old in earlier if candidates else ():
            if same := candidates.get(key(old)):
                self._pair(old, same.popleft())

    def _match_in_place(self, old: State, new: State) -> None:
        """Compare the sentences that stand between the same two that are matched."""
        old_starts, new_starts = list(self._digests[old]), list(self._digests[new])
        old_left = {each.start: each for each in self._unmatched([old])}
        new_left = {each.start: each for each in self._unmatched([new])}
        new_digests, old_digests = (list(self._digests[each].values()) for each in (new, old))
        for now, before in differences(new_digests, old_digests):
            earlier = [
                old_left[at] for at in old_starts[before.start : before.stop] if at in old_left
            ]
            present = [new_left[at] for at in new_starts[now.start : now.stop] if at in new_left]
            if new_starts:
                place = new_starts[min(now.start, len(new_starts) - 1)]
                self._places |= dict.fromkeys(earlier, place)
            self._pair_regrouped(earlier, present)
            self._pair_alike(*([r for r in some if not r.partners] for some in (earlier, present)))
            self._pair_parts(earlier, present, are_earlier=True)
            self._pair_parts(present, earlier, are_earlier=False)

    def _pair_regrouped(self, earlier: list[Record], present: list[Record]) -> None:
        """Find the sentences that were split or joined, and have kept their letters."""
        # In sorted order, a sentence is followed by those that start with its letters.
        openings = sorted(
            (each.annotation.letters, side, index)
            for side, some in enumerate((earlier, present) if earlier and present else ())
            for index, each in enumerate(some)
        )
        starts = [
            (other, index) if side else (index, other)
            for at, (letters, side, index) in enumerate(openings)
            for longer, other_side, other in openings[at + 1 : at + _MOST_TRIED]
            if side != other_side and longer.startswith(letters)
        ]
        for first, other in sorted(starts):
            self._regroup(*_with_same_letters(earlier, first, present, other))

    def _pair_parts(self, parts: list[Record], wholes: list[Record], *, are_earlier: bool) -> None:
        """Find the sentences that were split or joined, and edited as well."""
        left = {each: _words(each) for each in parts if not each.partners}
        for whole in wholes if 0 < len(left) * len(wholes) <= _MOST_PAIRS else ():
            if any(len(each.partners) > 1 for each in whole.partners):
                continue
            words = _words(whole)
            rest = words - sum(map(_words, whole.partners), Counter())
            found = []
            for part, own in left.items():
                if own and 4 * (own & rest).total() >= 3 * own.total():
                    found.append(part)
                    rest -= own
            if found and 2 * rest.total() < words.total():
                self._regrouped.update(found, whole.partners, [whole])
                for part in found:
                    self._pair(*((part, whole) if are_earlier else (whole, part)), is_equal=False)
                    del left[part]
                whole.partners.sort(key=attrgetter("start"))

    def _regroup(self, earlier: list[Record], present: list[Record]) -> None:
        self._regrouped.update(earlier, present)
        for old in earlier:
            old.partners += present
            self._comparison.moved[old.state, present[0].state] += 1
        for new in present:
            new.partners += earlier

    def _pair_alike(self, earlier: list[Record], present: list[Record]) -> None:
        """Pair those that share most words, or that have the same place and the same id."""
        if not (earlier and present):
            return
        # A sentence may have no words but traces, and the alignment divides by their number.
        new_texts, old_texts = (
            [r.annotation.text or "-" for r in some] for some in (present, earlier)
        )
        whole = Stretch(range(len(present)), range(len(earlier)))
        for (now, before), is_alike in pairs(whole, new_texts, old_texts):
            for new, old in zip(
                map(present.__getitem__, now), map(earlier.__getitem__, before), strict=False
            ):
                id = old.annotation.sentence.id
                is_same = len(now) == len(before) and _path(old) == _path(new)
                if is_alike or (is_same and id and id == new.annotation.sentence.id):
                    self._pair(old, new)

    def _lost(self, old: State) -> list[Record]:
        """A sentence is not lost if a copy of it is left."""
        lost = self._unmatched([old])
        if not lost:
            return []
        successor = self._comparison.successors.get(old)
        kept = set(self._digests[successor].values()) if successor in self._digests else set()
        return [each for each in lost if each.digest not in kept]

    def _gaps(self, old: State, lost: list[Record], successor: State | None) -> Iterator[Gap]:
        numbers = {start: number for number, start in enumerate(self._digests[old] if lost else ())}
        for _, run in groupby(enumerate(lost), lambda each: numbers[each[1].start] - each[0]):
            first, *rest = (record for _, record in run)
            before = first.annotation.place(text=first.annotation.text)
            now = Place((successor or old).target.path, Span.at(*self._places.get(first, (1, 1))))
            yield Gap(BothStates(now, before), 1 + len(rest))


def _present_lines(
    earlier: dict[Start, int], present: dict[Start, int], lines: Collection[int]
) -> dict[int, list[range]]:
    """A sentence reaches to the start of the next, and is known by its digest in both states.

    Of several with the same digest, the first became the first, and so on.
    """
    extents: dict[int, list[range]] = {}
    ends = [*(line for line, _ in present), sys.maxsize][1:]
    for ((line, _), digest), end in zip(present.items(), ends, strict=True):
        extents.setdefault(digest, []).append(range(line, max(end, line + 1)))
    turns = {digest: cycle(some) for digest, some in extents.items()}
    now = [[next(turns[digest])] if digest in turns else [] for digest in earlier.values()]
    starts = [line for line, _ in earlier]
    return {line: now[at - 1] for line in lines if (at := bisect_right(starts, line))}


def _is_long(record: Record) -> bool:
    return record.annotation.sentence.length >= _FEWEST_WORDS and record.annotation.is_tagged


def _path(record: Record) -> str:
    return record.state.target.absolute


def _plain(record: Record) -> str:
    """Its text without case, spaces and punctuation."""
    return "".join(filter(str.isalnum, record.annotation.letters)).casefold()


def _words(record: Record) -> Counter[str]:
    return Counter(re.findall(r"\w+", record.annotation.text.casefold()))


def _with_same_letters(
    earlier: list[Record], first: int, present: list[Record], other: int
) -> tuple[list[Record], list[Record]]:
    """The shortest runs from two sentences on that have the same letters, or two empty lists."""
    sides, starts, ends = (earlier, present), (first, other), [first, other]
    side, ahead = 0, ""  # the side to read on, and the letters by which the other is ahead
    while ahead or ends[1] == other:
        if ends[side] == len(sides[side]) or sides[side][ends[side]].partners:
            return [], []
        letters = sides[side][ends[side]].annotation.letters
        ends[side] += 1
        if ahead and ahead.startswith(letters):
            ahead = ahead[len(letters) :]
        elif letters.startswith(ahead):
            side, ahead = 1 - side, letters[len(ahead) :]
        else:
            return [], []
    return earlier[starts[0] : ends[0]], present[starts[1] : ends[1]]


def _altered(record: Record) -> tuple[State, OtherWords] | None:
    """How its words differ, and in which file. Split or joined sentences count as one."""
    olds, news = record.partners[0].partners, record.partners
    before, now = (
        [word for each in some for word in each.annotation.text.split()] for some in (olds, news)
    )
    has_same_letters = "".join(before) == "".join(now)
    if len(olds) == len(news) == 1:
        if before == now or record.annotation.has_words_of(news[0].annotation):
            return None
    elif has_same_letters:
        return None
    if not all(getattr(each.annotation.sentence, "is_whole", True) for each in (*olds, *news)):
        return None  # the line that cannot be read has a finding of its own
    same = list(takewhile(lambda pair: pair[0] == pair[1], zip(before, now, strict=False)))
    before, now = before[len(same) :], now[len(same) :]
    while before and now and before[-1] == now[-1]:
        del before[-1], now[-1]
    offset = sum(len(word) for word, _ in same)
    (state, here), (_, there) = _place_in(news, offset, now), _place_in(olds, offset, before)
    return state, OtherWords(BothStates(here, there), is_retokenized=has_same_letters)


def _place_in(records: list[Record], offset: int, words: list[str]) -> tuple[State, Place]:
    """That of some words, which start after so many letters of some sentences."""
    for record in records:
        if offset < len(record.annotation.letters) or record is records[-1]:
            break
        offset -= len(record.annotation.letters)
    return record.state, record.annotation.place_of_word(offset, " ".join(words))
