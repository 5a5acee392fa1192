"""Telling a stray letter of another script from a word that mixes scripts on purpose."""

# ruff: noqa: RUF001, RUF003

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ucslint.wording import listing, quote

# For each pair (script of the word, script of a stray letter): a map from the stray letters to the
# letters of the word's script that look the same.
_LOOK_ALIKES = {
    ("Cyrillic", "Latin"): str.maketrans("aceijopsxyABCEHIJKMOPSTXY", "асеіјорѕхуАВСЕНІЈКМОРЅТХУ"),
    ("Latin", "Cyrillic"): str.maketrans("асеіјорѕхуАВСЕНІЈКМОРЅТХ", "aceijopsxyABCEHIJKMOPSTX"),
    ("Greek", "Latin"): str.maketrans("ovABEHIKMNOPTXYZ", "ονΑΒΕΗΙΚΜΝΟΡΤΧΥΖ"),
    ("Latin", "Greek"): str.maketrans("οΑΒΕΗΙΚΜΝΟΡΤΧΥΖ", "oABEHIKMNOPTXYZ"),
}
_LETTERS = re.compile(r"[^\W\d_]+")
# One Latin letter amid a word. Kurdish and others add q and w to the Cyrillic alphabet.
_AMID = re.compile("[^a-zA-Z]+[a-pr-vx-z][^a-zA-Z]+")
# The first bytes of the letters of Greek and Cyrillic in UTF-8.
_FIRST_BYTES = b"\xce\xcf\xd0\xd1\xd2\xd3"
# Each byte as L in a Latin letter, as F at the start of a Greek or Cyrillic one, or else as a dot.
_KINDS = bytes(
    ord("L" if bytes([byte]).isalpha() else "F" if byte in _FIRST_BYTES else ".")
    for byte in range(256)
)


class _Mixture(NamedTuple):
    """A run of letters in one `script` except for the `strays`. `meant` is the corrected run."""

    script: str
    other_script: str
    strays: str
    meant: str


def borders(data: bytes) -> list[int]:
    """The offsets in UTF-8 at which a Latin letter and a Greek or Cyrillic one are neighbours."""
    if not any(map(data.__contains__, _FIRST_BYTES)):
        return []
    kinds = data.translate(_KINDS)
    return sorted(each.start() for pair in (b"LF", rb"F\.L") for each in re.finditer(pair, kinds))


def describe_mixture(word: str) -> str | None:
    """What is wrong with a word, as the end of a sentence about it. None if nothing is."""
    found = next(filter(None, map(_mixture, _LETTERS.findall(word))), None)
    if found is None:
        return None
    strays = listing(map(quote, dict.fromkeys(found.strays)))
    return f"is {found.script}, but has the {found.other_script} {strays}"


def in_one_script(word: str) -> str:
    """The word with each stray letter replaced by its look-alike in the word's own script."""
    return _LETTERS.sub(lambda run: found.meant if (found := _mixture(run[0])) else run[0], word)


@lru_cache(1 << 12)
def _mixture(letters: str) -> _Mixture | None:
    by_script: dict[str, str] = {}
    for letter in letters:
        script = unicodedata.name(letter, "").partition(" ")[0].title()
        if script != "Modifier":  # such as the apostrophe of Ukrainian
            by_script[script] = by_script.get(script, "") + letter
    # A change of case marks the parts of a word that is mixed on purpose: SMSка, γδT.
    if len(by_script) != 2 or not (letters[1:].islower() or letters.isupper()):
        return None
    # The script with more letters is tried first. In a tie, that is not Latin.
    scripts = sorted(by_script, key=lambda script: (-len(by_script[script]), script == "Latin"))
    for script, other in (scripts, scripts[::-1]):
        own, strays = by_script[script], by_script[other]
        look_alikes = _LOOK_ALIKES.get((script, other))
        if look_alikes is None or _may_be_meant(letters, script, other, own, strays):
            continue
        if all(ord(letter) in look_alikes for letter in strays):
            return _Mixture(script, other, strays, letters.translate(look_alikes))
        if other == "Latin" and len(strays) == 1 and len(own) > 2 and _AMID.fullmatch(letters):
            return _Mixture(script, other, strays, letters)
    return None


def _may_be_meant(letters: str, script: str, other: str, own: str, strays: str) -> bool:
    if script == "Greek":  # a symbol such as ΔT or Aβ, but not the article το with a Latin o
        return len(own) <= len(strays) and not (len(own) == 1 and strays == "o" and own in "τΤ")
    if len(own) < len(strays):
        return True
    # A Latin name with the ending of a Cyrillic case: Googleа.
    return other == "Cyrillic" and letters.istitle() and letters.endswith(strays)
