"""From two files to the places at which they disagree."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, product
from typing import NamedTuple

from ucslint.engine.agreement.alignment import Stretch, differences, pairs
from ucslint.engine.agreement.words import WITH_LEMMAS, WITHOUT_LEMMAS, Hole, records_of, text_of
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.finding import Span
from ucslint.model.agreement import Disagreement, Kind, Side

# Files that share less than this part of the shorter one's sentences have nothing to do with
# each other.
_MIN_SHARED = 0.2


class _SentenceText(NamedTuple):
    span: Span
    id: str | None
    texts: Sequence[str]


class Contents:
    """The text of each sentence of a file in each reading, and its unreadable records."""

    def __init__(self, session: Session, target: Target) -> None:
        assert target.format is not None
        self._session, self.target, self.kind = session, target, target.format.kind
        self._format = target.format
        self.source = target.source(session.plan(target.absolute).encoding)
        self.holes: list[Hole] = []
        self.sentences: list[_SentenceText] = []
        for record in records_of(session, target, self.source):
            if isinstance(record, Hole):
                self.holes.append(record)
            else:
                distinct = {id(words): words for words in record.readings}
                made = {key: text_of(words) for key, words in distinct.items()}
                texts = tuple(made[id(words)] for words in record.readings)
                self.sentences.append(_SentenceText(record.span, record.id, texts))
        self.holes.sort()
        self.sentences.sort(key=lambda sentence: sentence.span)
        self._hole_lines = [hole.span.line for hole in self.holes]

    def readings(self) -> dict[int, set[str]]:
        """The texts of each distinct reading, with their spaces and without."""
        distinct: dict[tuple[str, ...], int] = {}
        # Strip lemmas only if most sentences have them. Otherwise a hyphen is just part of its
        # word.
        lemmas = sum(
            each.texts[WITH_LEMMAS] != each.texts[WITHOUT_LEMMAS] for each in self.sentences
        )
        spoken = sum(bool(each.texts[WITH_LEMMAS]) for each in self.sentences)
        for reading, texts in enumerate(zip(*(each.texts for each in self.sentences), strict=True)):
            if reading != WITHOUT_LEMMAS or 2 * lemmas > spoken:
                distinct.setdefault(texts, reading)
        found = {n: {*texts, *map(_without_spaces, texts)} - {""} for texts, n in distinct.items()}
        return found or {0: set()}

    def use_reading(self, reading: int) -> None:
        """Sentences without words, such as blank lines, do not count."""
        self._reading = reading
        self.sentences = [each for each in self.sentences if each.texts[reading]]
        self.texts = [each.texts[reading] for each in self.sentences]
        self.keys = list(map(_without_spaces, self.texts))

    def side(self, some: range) -> Side:
        """Where some sentences stand. An empty range gets the next sentence, or else the last."""
        if not self.sentences:
            return Side(self.target.path, Span.at(), None, 0, "")
        span, id, _ = self.sentences[min(some.start, len(self.sentences) - 1)]
        return Side(self.target.path, span, id, len(some), self.texts[some.start] if some else "")

    def holes_at(self, some: range, *, inside: bool = False) -> list[Hole]:
        """The unreadable records among and next to some sentences, or only those `inside` them."""
        if inside and not self._format.reads_broken_records:
            return []
        start, lines = some.start if inside else some.start - 1, self._hole_lines
        first = bisect_left(lines, self.sentences[start].span.line) if start >= 0 else 0
        if some.stop == len(self.sentences):
            return self.holes[first:]
        return self.holes[first : bisect_left(lines, self.sentences[some.stop].span.line)]

    def at_words(self, sides: Sequence[tuple[Side, int]]) -> list[Span]:
        """The span of the word at each offset, which does not count spaces.

        Reads the file again.
        """
        offsets, spans = {side.span: offset for side, offset in sides}, {}
        for record in records_of(self._session, self.target, self.source) if sides else ():
            if not isinstance(record, Hole) and record.span in offsets:
                words = record.readings[self._reading]
                ends = list(accumulate(len(_without_spaces(text_of([word]))) for word in words))
                offset = min(offsets[record.span], ends[-1] - 1)
                spans[record.span] = record.place(bisect_right(ends, offset))
        return [spans.get(side.span, side.span) for side, _ in sides]


def disagreements(ours: Contents, theirs: Contents, most: int | None) -> list[Disagreement]:
    """Every disagreement. Only the first `most` of each kind are located at the exact word."""
    own, other = ours.readings(), theirs.readings()
    choice = max(product(own, other), key=lambda pair: len(own[pair[0]] & other[pair[1]]))
    ours.use_reading(choice[0])
    theirs.use_reading(choice[1])
    found = list(_with_moves(_in_order(ours, theirs), ours, theirs))
    unrelated = ("extra", "missing", "other", "moved")
    lost = [stretch for kind, stretch in found if kind in unrelated]
    shared = max(
        len(ours.keys) - sum(len(each.ours) for each in lost),
        len(theirs.keys) - sum(len(each.theirs) for each in lost),
    )
    shorter = min(len(ours.keys), len(theirs.keys))
    if shared < _MIN_SHARED * shorter and max(len(ours.keys), len(theirs.keys)) > 1:
        is_shuffled = Counter(ours.keys) == Counter(theirs.keys)
        whole = Stretch(range(len(ours.keys)), range(len(theirs.keys)))
        found = [("shuffled" if is_shuffled else "unrelated", whole)]
    described = [_described(kind, stretch, ours, theirs) for kind, stretch in found]
    _place_at_words(described, ours, theirs, most)
    return described


def _in_order(ours: Contents, theirs: Contents) -> Iterator[tuple[Kind, Stretch]]:
    """The disagreements in the order of the files.

    The alignment ignores spaces, so sentences that it takes for equal may be tokenized differently.
    """
    a = b = 0
    end = Stretch(range(len(ours.keys), len(ours.keys)), range(len(theirs.keys), len(theirs.keys)))
    for difference in (*differences(ours.keys, theirs.keys), end):
        for i, j in enumerate(range(b, difference.theirs.start), a):
            if ours.texts[i] != theirs.texts[j]:
                yield "split", Stretch(range(i, i + 1), range(j, j + 1))
        own, other = difference
        a, b = own.stop, other.stop
        if own and "".join(ours.keys[own.start : a]) == "".join(theirs.keys[other.start : b]):
            yield "divided", difference
            continue
        for stretch, is_alike in pairs(difference, ours.texts, theirs.texts):
            if kind := _kind(stretch, is_alike, ours, theirs):
                yield kind, stretch


def _kind(stretch: Stretch, is_alike: bool, ours: Contents, theirs: Contents) -> Kind | None:
    """The kind of a difference.

    None if an unreadable record of our own file explains it, since that has a finding already.
    """
    own, other = stretch
    for file, some, facing in ((ours, own, other), (theirs, other, own)):
        around = [] if is_alike else file.holes_at(some)
        is_hidden = not some and sum(hole.sentences for hole in around) >= len(facing)
        if is_hidden or (some and file.holes_at(some, inside=True)):
            return None if file is ours else "unread"
    if len(own) == len(other) == 1:
        return "word"
    return "other" if own and other else "extra" if own else "missing"


def _with_moves(
    found: Iterator[tuple[Kind, Stretch]], ours: Contents, theirs: Contents
) -> Iterator[tuple[Kind, Stretch]]:
    """Report sentences that are missing in one place and extra in another as moved."""
    every = list(found)
    missing = {
        tuple(theirs.keys[other.start : other.stop]): other
        for kind, (_, other) in every
        if kind == "missing"
    }
    origins = {
        own: missing.pop(keys)
        for kind, (own, _) in every
        if kind == "extra" and (keys := tuple(ours.keys[own.start : own.stop])) in missing
    }
    taken = set(origins.values())
    for kind, (own, other) in every:
        if kind == "extra" and own in origins:
            yield "moved", Stretch(own, origins[own])
        elif kind != "missing" or other not in taken:
            yield kind, Stretch(own, other)


def _described(kind: Kind, stretch: Stretch, ours: Contents, theirs: Contents) -> Disagreement:
    other = theirs.side(stretch.theirs)
    if kind == "unread":
        holes = theirs.holes_at(stretch.theirs, inside=bool(stretch.theirs))
        other = other._replace(span=holes[0].span)
    return Disagreement(
        kind,
        ours.side(stretch.ours),
        other,
        is_at_end=stretch.ours.start == len(ours.keys),
        has_plain_text="text" in (ours.kind, theirs.kind),
    )


def _place_at_words(
    described: list[Disagreement], ours: Contents, theirs: Contents, most: int | None
) -> None:
    chosen: list[int] = []
    for kind in ("word", "split"):
        chosen += [n for n, each in enumerate(described) if each.kind == kind][:most]
    offsets = [len("".join(described[n].common_words)) for n in chosen]
    own = ours.at_words([(described[n].ours, at) for n, at in zip(chosen, offsets, strict=True)])
    other = theirs.at_words(
        [(described[n].theirs, at) for n, at in zip(chosen, offsets, strict=True)]
    )
    for n, here, there in zip(chosen, own, other, strict=True):
        each = described[n]
        described[n] = replace(
            each, ours=each.ours._replace(span=here), theirs=each.theirs._replace(span=there)
        )


def _without_spaces(text: str) -> str:
    return text.replace(" ", "")
