"""From the damaged places in a file to one finding for each damaged word."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import groupby, islice

from ucslint import Edit, Fault, Finding, Related, Suggestion
from ucslint.wording import quote

from ._places import Place

# A file that is read in the wrong encoding is full of odd characters, and these rules say why.
ENCODING_RULES = ("file/encoding", "file/mixed-encoding", "file/stated-encoding")
# The search stops after so many places, to bound its time and memory.
_MOST = 20_000
# How many lines apart two places can be and still count as near each other.
_NEARBY = 2
_ALSO_SHOWN = 5


def findings(
    found: Iterable[Place],
    message: Callable[[str], str],
    *,
    help: str | Callable[[str], str],
    what: str,
    cure: str,
    mend: Callable[[str], str] | None = None,
) -> Iterator[Finding]:
    """One finding for each damaged word. `what` and `cure` are for a file that is full of them.

    `mend` returns the corrected word, or the word unchanged if the correction is not known.
    """
    places = list(islice(found, _MOST + 1))
    if not places:
        return
    if len(places) > _MOST:
        text = f"in this file, {what} (more than {_MOST:,} times): {message(places[0].text)}"
        yield Finding(text, places[0].span, help=cure, group=what)
        return
    to_mend, mend = _mended_together(places) if mend else {}, mend and cache(mend)
    for word in sorted(_by_word(places)):
        first, *others = word
        yield Finding(
            message(first.text),
            first.span,
            help=help if isinstance(help, str) else help(first.text),
            related=tuple(Related(each.span, "also here") for each in others[:_ALSO_SHOWN]),
            identity=ascii(first.text),
            size=len(word),
            suggestion=mend and _suggestion(word, to_mend, mend),
            habit=Fault(what, cure),
        )


def _by_word(places: list[Place]) -> list[list[Place]]:
    """The first place of each line, grouped with those of earlier lines that have the same word.

    In running text or in a nearby line, one word need only contain the other: running text
    joins words to punctuation, and a contraction is written beside its parts.
    """
    words: list[list[Place]] = []
    texts: list[str] = []
    known: dict[str, int] = {}
    nearby = 0  # the first word that may start within `_NEARBY` lines
    ordered = sorted(places, key=lambda place: place.is_copy)
    for line, (place, *_) in groupby(ordered, key=lambda place: place.span.line):
        text = place.text.casefold()
        while nearby < len(words) and words[nearby][0].span.line < line - _NEARBY:
            nearby += 1
        same = known.get(text, len(words))
        earlier = range(0 if place.is_copy else nearby, same)
        index = next((n for n in earlier if texts[n] in text or text in texts[n]), same)
        if index == len(words):
            known[text] = index
            texts.append(text)
            words.append([])
        words[index].append(place)
    return words


def _mended_together(places: list[Place]) -> dict[int, list[Place]]:
    """For each line, the places to edit at once: its own, and their copies in the running text."""
    runs = [_by_text(run) for _, run in groupby(places, key=lambda place: place.is_copy)]
    # The running text of a sentence stands before its tokens or, in Alpino's XML, after them.
    side = 1 if places and places[-1].is_copy and not places[0].is_copy else -1
    together: dict[int, list[Place]] = {}
    for index, run in enumerate(runs):
        beside = runs[index + side] if 0 <= index + side < len(runs) else {}
        joined = [text for text in beside if text not in run]  # as with a clitic or a quote
        for text, own in run.items():
            texts = () if own[0].is_copy else (text, *(each for each in joined if text in each))
            copies = [copy for each in texts for copy in beside.get(each, ())]
            for place in own:
                together.setdefault(place.span.line, []).extend((place, *copies))
    return together


def _by_text(places: Iterable[Place]) -> dict[str, list[Place]]:
    by_text: dict[str, list[Place]] = {}
    for place in places:
        by_text.setdefault(place.text, []).append(place)
    return by_text


def _suggestion(
    word: list[Place], together: dict[int, list[Place]], mend: Callable[[str], str]
) -> Suggestion | None:
    lines = (place.span.line for place in word if place.is_copy == word[0].is_copy)
    mended = {place: mend(place.text) for line in lines for place in together[line]}
    # A word that is left empty would be a worse fault.
    if any(new == place.text or not new.strip() for place, new in mended.items()):
        return None
    edits = tuple(sorted(Edit(*place.span, new) for place, new in mended.items()))
    count = f" in {len(edits):,} places" if len(edits) > 1 else ""
    return Suggestion(f"write {quote(mended[word[0]])}{count}", edits)
