"""From the damaged places in a file to one finding for each damaged word."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, groupby, islice
from typing import NamedTuple

from ucslint import Edit, Fault, Finding, Related, Span, Suggestion
from ucslint.model.passage import Passage
from ucslint.wording import quote

# Beyond so many, the damage is the file's and nobody will mend it word by word.
_MOST = 200
_NEARBY = 2
_ALSO_SHOWN = 5
WORD = r"[^\t\n -/:-@\[-`{-~]*"
_ECHOES = (b"# ", b"%%", b"<sentence")


class Hit(NamedTuple):
    """A damaged word or field, as its text `before` the byte `offset` and from there on."""

    offset: int
    before: str
    after: str

    @property
    def text(self) -> str:
        return self.before + self.after


class Spot(NamedTuple):
    """An `echo` is in a line that repeats the words of others, such as `# text`."""

    span: Span
    text: str
    is_echo: bool


def words_at(passage: Passage, offsets: Iterable[int]) -> Iterator[Hit]:
    """The words that hold these places. One ends at white space or ASCII punctuation."""
    end = 0
    for offset in offsets:
        if offset >= end:
            before, after = passage.around(offset)
            hit = Hit(offset, _opening_word(before[::-1])[::-1], _opening_word(after))
            end = offset + len(hit.after.encode())
            yield hit


def _opening_word(text: str) -> str:
    return re.findall(rf"\A{WORD}", text)[0]  # type: ignore[no-any-return]


def spots(passage: Passage, hits: Iterable[Hit]) -> list[Spot] | None:
    """The first hits with their places, which is what these rules gather."""
    data, found = passage.data, []
    line, start, seen, column = passage.line, 0, 0, 1
    for hit in islice(hits, _MOST + 1):
        if breaks := data.count(b"\n", seen, hit.offset):
            start = seen = data.rfind(b"\n", seen, hit.offset) + 1
            line, column = line + breaks, 1
        column, seen = column + len(data[seen : hit.offset].decode()), hit.offset
        span = Span.at(line, column - len(hit.before), len(hit.text))
        found.append(Spot(span, hit.text, data[start : start + 40].lstrip().startswith(_ECHOES)))
    return found or None


def findings(
    gathered: Iterable[Sequence[Spot] | None],
    message: Callable[[str], str],
    *,
    help: str | Callable[[str], str],
    what: str,
    cure: str,
    mend: Callable[[str], str] | None = None,
) -> Iterator[Finding]:
    """One finding a damaged word, or one with `what` and `cure` if the file is full of them.

    `mend` gives a word as it should be, or as it is if that cannot be told.
    """
    first = list(islice(chain.from_iterable(filter(None, gathered)), _MOST + 1))
    if len(first) > _MOST:
        text = f"in this file, {what} (more than {_MOST} times): {message(first[0].text)}"
        yield Finding(text, first[0].span, help=cure, group=what)
        return
    for spot, *others in sorted(_by_word(first)) if first else ():
        yield Finding(
            message(spot.text),
            spot.span,
            help=help if isinstance(help, str) else help(spot.text),
            related=tuple(Related(each.span, "also here") for each in others[:_ALSO_SHOWN]),
            identity=ascii(spot.text),
            size=1 + len(others),
            suggestion=mend and _suggestion([spot, *others], first, mend),
            habit=Fault(what, cure),
        )


def _suggestion(
    word: list[Spot], spots: list[Spot], mend: Callable[[str], str]
) -> Suggestion | None:
    """Mend all spots in the word's lines, and their echoes, so that the two still agree."""
    lines = {spot.span.line for spot in word if spot.is_echo == word[0].is_echo}
    chosen = [spot for spot in spots if spot.span.line in lines]
    texts, originals = {s.text for s in chosen}, {s.text for s in spots if not s.is_echo}

    def is_its_echo(spot: Spot) -> bool:
        if spot.text in originals:
            return spot.text in texts
        return any(text in spot.text for text in texts)

    if not word[0].is_echo:
        chosen += [spot for spot in spots if spot.is_echo and is_its_echo(spot)]
    mended = {spot: mend(spot.text) for spot in chosen}
    # A word that is left empty would be a worse fault.
    if any(new == spot.text or not new.strip() for spot, new in mended.items()):
        return None
    edits = tuple(sorted(Edit(*spot.span, new) for spot, new in mended.items()))
    places = f" in {len(edits)} places" if len(edits) > 1 else ""
    return Suggestion(f"write {quote(mended[word[0]])}{places}", edits)


def _by_word(spots: list[Spot]) -> list[list[Spot]]:
    """Take each line's spots as one, and put it with an earlier line that has the same word."""
    words: list[list[Spot]] = []
    ordered = sorted(spots, key=lambda spot: spot.is_echo)
    for _, (spot, *_) in groupby(ordered, key=lambda spot: spot.span.line):
        if same := next((each for each in words if _is_same(each[0], spot)), None):
            same.append(spot)
        else:
            words.append([spot])
    return words


def _is_same(known: Spot, new: Spot) -> bool:
    """A contraction is written beside its parts, and running text joins words to punctuation."""
    one, other = known.text.casefold(), new.text.casefold()
    if new.is_echo or new.span.line - known.span.line <= _NEARBY:
        return one in other or other in one
    return one == other
