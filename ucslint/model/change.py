"""A file as a change has left it, beside its earlier state."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ucslint.findings.finding import Finding, Related, Span
from ucslint.findings.views import View

__all__ = ["Differences", "FileChange"]

# A layer with fewer places is too small to tell a loss from an edit.
FEWEST_PLACES = 10


class Place(NamedTuple):
    """A place in one state of a file. `text` is what a message quotes of it."""

    path: str
    span: Span
    text: str = ""
    record: str | None = None
    view: View | None = None


class BothStates(NamedTuple):
    """A place `now`, and the one that it was `before`."""

    now: Place
    before: Place

    def finding(
        self,
        message: str,
        help: str = "",
        *,
        is_minor: bool = False,
        there: str = "before the change",
    ) -> Finding:
        """A finding at the present place, for which reports draw both states."""
        now, before = self
        return Finding(
            message,
            now.span,
            help=help,
            related=(Related(before.span, there, before.path),),
            record=now.record,
            view=now.view,
            counterpart=before.view,
            is_minor=is_minor,
        )


class Gap(NamedTuple):
    """A `number` of records in a row that are gone: where they would stand, and the first."""

    places: BothStates
    number: int


class OtherWords(NamedTuple):
    """A record with other words. The text of each place is the part that differs."""

    places: BothStates
    # The letters are the same, and only the ends of the words have moved.
    is_retokenized: bool = False


class Values(NamedTuple):
    """The `places` at which a layer is filled, and how many of them have its `commonest` value."""

    places: int
    commonest: str = ""
    with_commonest: int = 0

    @classmethod
    def of(cls, counts: Counter[str]) -> "Values":
        return cls(counts.total(), *(counts.most_common(1) or [("", 0)])[0])

    @property
    def others(self) -> int:
        return self.places - self.with_commonest


class Layer(NamedTuple):
    """A layer of annotation in the `records` that the change kept, `before` and `now`.

    It has shrunk in `affected` of them, as in the `example`. `name` is a plural, such as "lemmas".
    A layer that `varies` is worthless once all its places have the same value. If it has become a
    `default`, such as "copies of the words", only the places with another value are counted.
    """

    name: str
    before: Values
    now: Values
    varies: bool
    records: int
    affected: int
    example: BothStates
    default: str = ""

    @property
    def is_mostly_gone(self) -> bool:
        return 2 * self.now.places < self.before.places

    @property
    def is_mostly_one_value(self) -> bool:
        """Whether one value has taken the place of most others. Merging two labels does not."""
        before, now = self.before, self.now
        if not self.varies or before.others < FEWEST_PLACES / 2 or 2 * now.others >= before.others:
            return False
        if 10 * now.others <= now.places:
            return True
        gained = now.with_commonest - before.with_commonest * (before.commonest == now.commonest)
        return gained > before.with_commonest and 2 * now.others < now.places

    @property
    def is_lost(self) -> bool:
        if (
            self.name == "comments"
            and self.now.places
            and 2 * self.now.places >= self.before.others
        ):
            return False  # one recurring note, such as a mark for work to do, may be cleared
        is_large = self.before.places >= FEWEST_PLACES
        return is_large and (self.is_mostly_gone or self.is_mostly_one_value)


class NewConvention(NamedTuple):
    """A notation that the file has now, in a `number` of places. `misread` says what it breaks."""

    what: str
    misread: str
    number: int
    places: BothStates


@dataclass(kw_only=True)
class FileChange:
    """What a change did to a file that was checked before, or to records that came from one.

    `format` is None if the file is now skipped, for the `reason`. It had so many `records`, each
    of which is a `noun`. Of these, `lost` are nowhere in the change any more, and `altered` have
    other words. `gaps` and `other_words` have their places; for a table only the first thousand.
    `layers` are those that have lost places or variety. With `is_folder`, the file has one
    sentence, and the numbers and `other_words` are those of all such files in its folder.
    """

    earlier: Place
    earlier_format: str
    format: str | None
    reason: str = ""
    is_deleted: bool = False
    is_folder: bool = False
    noun: str = "sentence"
    records: int = 0
    lost: int = 0
    gaps: list[Gap] = field(default_factory=list)
    altered: int = 0
    other_words: list[OtherWords] = field(default_factory=list)
    layers: list[Layer] = field(default_factory=list)
    conventions: list[NewConvention] = field(default_factory=list)


class Difference(NamedTuple):
    """One value or parent that differs."""

    message: str
    places: BothStates


@dataclass(kw_only=True)
class Differences:
    """All differences in a file's annotation, which are worked out only if they are shown.

    `describe(index, text)` gives the one on `lines[index]`, which has that text. `totals` counts
    them by kind. `agreement` has, for each layer, how many places agree and how many were compared.
    """

    lines: Sequence[int]
    describe: Callable[[int, str], Difference]
    totals: Mapping[str, int]
    agreement: Mapping[str, tuple[int, int]] = field(default_factory=dict)
    # Whether they are differences from another file, and not from an earlier state.
    is_against: bool = False
