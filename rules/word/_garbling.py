"""Telling UTF-8 that was encoded twice from the spelling of a language."""

import re
import unicodedata

# The bytes of UTF-8 as Windows-1252 or ISO-8859-1 shows them: lead and continuation bytes.
_CONTINUATION = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"  # noqa: RUF001
_SEQUENCE = f"[Â-ß]{_CONTINUATION}|[à-ï]{_CONTINUATION}{{2}}|[ð-ô]{_CONTINUATION}{{3}}"
_C1 = "[\x80-\x9f]"
# Undamaged words can have these after a letter: CAFÉ…, VÝŠE, Fuß“.
_NORMAL_AFTER_LETTER = frozenset("\xa0\xad«»‹›‘’“”…–—·•†‡´°ºª¹²³®™ŠŽŒšžœ")  # noqa: RUF001


def is_garbled(word: str) -> bool:
    return any(
        _decoded(match[0]) and not _could_be_spelling(match)
        for match in re.finditer(_SEQUENCE, word)
    )


def _could_be_spelling(match: re.Match[str]) -> bool:
    first, rest = match[0][0], match[0][1:]
    before, after = match.string[: match.start()][-1:], match.string[match.end() :]
    if not _NORMAL_AFTER_LETTER.issuperset(rest) and first.isalpha():
        return False
    return not (
        re.match(_SEQUENCE, after)
        or (first.isupper() and before.islower())
        or (first in "ÂÃ" and not before)
        or (first in "ÃÄÅ" and re.match("[a-z]{2}", after))
    )


def _decoded(sequence: str) -> str | None:
    try:
        meant = b"".join(each.encode("cp1252", "ignore") or bytes([ord(each)]) for each in sequence)
        character = meant.decode()
    except UnicodeDecodeError:
        return None
    return None if unicodedata.category(character) in ("Cc", "Cn", "Co") else character


def mended(word: str) -> str:
    """The word as it was meant. Controls from U+0080 to U+009F are taken for Windows-1252."""
    word = re.sub(_SEQUENCE, lambda match: _decoded(match[0]) or match[0], word)
    return re.sub(_C1, lambda match: match[0].encode("latin-1").decode("cp1252", "ignore"), word)
