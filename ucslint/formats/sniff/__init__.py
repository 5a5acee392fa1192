"""Recognising each format by the first lines of a file.

The sniffers stand apart from the readers because identification must not import those: some bring
Polars. Each goes by most of the lines, so that a fault near the top does not change the verdict.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import import_module
from itertools import islice

from ucslint.formats.sniff.sample import Guess, Sniffer, lines_of
from ucslint.model.formats import NEIGHBOURS, OURS, Format

# After `#`, these start a line of data and not a comment.
_NO_COMMENT = r"[BE]O[ST]|FORMAT|NEXUS|begin d| ?global\.columns|#::|\d+:"
# The first three lines that are not blank, after any comments.
_OPENING = (
    rf"(?>\s*+(?:(?:#(?!{_NO_COMMENT})|[%;]|//).*|/[*~](?s:.*?)[*~]/))*+"
    r"\s*(.{0,200}).*\s*(.{0,200}).*\s*(.{0,200})"
)
_ENDING = 2_000
_QUOTATION = r"""\n(?:```|~~~)|(?:\n|= ?[a-z]?)(?:"{3}|'{3})(?![\t"'])"""
_PROGRAM = r"\A\n#!/|(?:\{|\);)\n"
_ENOUGH_DATA = 5_000
_LONGEST_PREFACE = 1_000
_MOST_STARTS = 10

_OUR_SNIFFERS = tuple(dict.fromkeys(each.sniffer for each in OURS if each.sniffer))
_SNIFFERS = tuple(dict.fromkeys(each.sniffer for each in (*OURS, *NEIGHBOURS) if each.sniffer))
# A pattern is compiled when it is first needed, and `re` takes long to find it again.
_compiled = cache(re.compile)


def guesses(head: str, named: Format | None, *, thorough: bool) -> Iterator[Guess]:
    """Ask the sniffer of the format that the file is named for, then each one with a cue in it.

    Most files of a repository have no cue, and cost no more than that. If `thorough`, ask all.
    """
    text = _without_nul(head)
    first = _sniffer(named.sniffer) if named and named.sniffer else None
    if first and named and (guess := first.guess(text, named.name)):
        yield guess
    if thorough:
        asked: Iterable[Sniffer] = map(_sniffer, _SNIFFERS)
    else:
        match = _compiled(_OPENING).match(head.lstrip("\0"))
        assert match is not None
        asked = _cued(_SNIFFERS, match.groups(), unless=_QUOTATION)
    for each in asked:
        if each is not first and (guess := each.guess(head if each.sees_nul else text, None)):
            yield guess
    if first and named and named.sniffer:
        # Under its own suffix, the data may be ever so short beside the text before it.
        starts = islice(_cue(named.sniffer).finditer(text), _MOST_STARTS)
        later = (first.guess(text[start.start() + 1 :], named.name) for start in starts)
        yield from islice((guess for guess in later if guess and guess.is_plain), 1)
    ending = [line.lstrip()[:200] for line in text[-_ENDING:].rstrip().rsplit("\n", 3)[-3:]]
    for each in _cued(_OUR_SNIFFERS, ending):
        rest = _behind_preface(text, each.cue)
        if rest and (guess := each.guess(rest, None)) and guess.is_plain:
            yield guess


def _without_nul(head: str) -> str:
    """Drop one run of NUL as damage. With more runs, keep only the text before the first."""
    before, _, after = head.partition("\0")
    after = after.lstrip("\0")
    return before if "\0" in after else before + after


def _behind_preface(text: str, cue: str) -> str | None:
    """The text after a licence, a stray line or a broken record; None if it is a quotation."""
    has_cue, start = _compiled(cue).match, 0
    for _ in range(_LONGEST_PREFACE):
        if has_cue(text, start, start + 200):
            break
        if not (start := text.find("\n", start) + 1):
            return None
    else:
        return None
    preface, rest = text[:start], text[start:]
    prose = "\n".join(lines_of(preface, "#", ";", "%", "//"))
    # If only a few comments precede the data, the sniffer has seen it already.
    if not (prose or len(preface) > _ENDING) or len(rest) < min(3 * len(prose), _ENOUGH_DATA):
        return None
    introduces = len(prose) > 1 and prose.rstrip().endswith(":")
    return None if introduces or re.search(f"{_PROGRAM}|{_QUOTATION}", "\n" + preface) else rest


def _cued(names: tuple[str, ...], lines: Iterable[str], unless: str = "") -> Iterator[Sniffer]:
    text = "\n".join(("", *lines, ""))
    if _any_cue().search(text) and not (unless and _compiled(unless).search(text)):
        for name in names:
            if _cue(name).search(text):
                yield _sniffer(name)


@cache
def _cue(name: str) -> re.Pattern[str]:
    return re.compile(f"\n(?:{_sniffer(name).cue})")


@cache
def _any_cue() -> re.Pattern[str]:
    return re.compile("\n(?:{})".format("|".join(_sniffer(name).cue for name in _SNIFFERS)))


@cache
def _sniffer(name: str) -> Sniffer:
    module, _, attribute = name.partition(".")
    sniffer: Sniffer = getattr(import_module(f"{__name__}.{module}"), attribute)
    return sniffer
