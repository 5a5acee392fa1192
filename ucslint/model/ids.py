"""Sentence ids that are used twice in a file."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple
from zlib import crc32

from ucslint.findings.finding import Finding, Habit, Related, Span
from ucslint.wording import quote


class Repeat(NamedTuple):
    """The sentence at index `later` has the id of that at `earlier`.

    The ids have `started_again` if they go through an earlier run of ids with other sentences, as
    where two documents were put in one file.
    """

    later: int
    earlier: int
    started_again: bool


def checksum(words: Sequence[str]) -> int:
    """A cheap checksum, to tell whether two sentences with one id have the same words."""
    return crc32(" ".join(words).encode("utf-8", "surrogatepass"))


def repeats(ids: Sequence[Hashable], checksums: Sequence[int]) -> Iterator[Repeat]:
    first: dict[Hashable, int] = {}
    twins = [first.setdefault(id, index) for index, id in enumerate(ids)]
    if len(first) == len(ids):
        return
    seen: set[tuple[int, int]] = set()
    is_in_run = False
    for later, earlier in enumerate(twins):
        if earlier == later:
            is_in_run = False
        elif earlier == 0:
            is_in_run = twins[later + 1 : later + 2] == [1] and later > 1
        else:
            is_in_run = is_in_run and earlier == twins[later - 1] + 1
        if earlier != later:
            yield Repeat(later, earlier, is_in_run and (earlier, checksums[later]) not in seen)
        seen.add((earlier, checksums[later]))


def repeated_id_findings(
    sentences: Sequence[tuple[str, int, Span]], help: str, repeated: Habit, started_again: Habit
) -> Iterator[Finding]:
    """A finding for each repeat among a file's sentences, given as id, checksum and place."""
    ids, checksums, spans = zip(*sentences, strict=True) if sentences else ((), (), ())
    for each in repeats(ids, checksums):
        yield Finding(
            f"the sentence id {quote(ids[each.later])} is used twice",
            spans[each.later],
            help=help,
            related=(Related(spans[each.earlier], "first used here"),),
            record=ids[each.later],
            group=repeated.what,
            habit=started_again if each.started_again else repeated,
        )
