import re
from collections import Counter
from collections.abc import Iterator
from unicodedata import is_normalized, name, normalize

from ucslint import Example, Finding, rule
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import findings
from ._places import WORD, File, Hit, places_in

# The first bytes of the combining accents, and of the scripts that compose letters of their own.
_MAY_COMPOSE = b"\xcc\xcd\xd9\xe0\xe1\xe3"
_BLANKED = bytes(code if re.fullmatch(WORD, chr(code)) else 32 for code in range(256))


def _gather(text_block: TextBlock) -> File | None:
    is_composed = all(is_normalized("NFC", text) for text in text_block.texts_with(_MAY_COMPOSE))
    return None if is_composed else text_block.whole_file


@rule(
    "word/normalization",
    on=TextBlock,
    gather=_gather,
    severity="warning",
    valid=Example("a.tokens", "Mo\u0308wen fliegen .\nMo\u0308wen schreien ."),
    invalid=Example("a.tokens", "Möwen fliegen .\nMo\u0308wen schreien .", at=(2, 1)),
)
def check(files: list[File]) -> Iterator[Finding]:
    """A word is not written in two ways that Unicode holds to be the same.

    `ö` can be one character, or `o` and a combining accent, and Greek has each acute accent both
    as tonos and as oxia. The two look alike, but to a program they make two words. The form that is
    rarer in the file is reported; a file that keeps to one form is fine.
    """
    usual = _usual_spellings(files[0]) if files else {}
    if usual:
        odd = {word.encode() for word in usual}
        yield from findings(
            places_in(files[0], lambda each: _hits(each, odd)),
            lambda word: f"{quote(word)} {_difference(word, usual[word])}",
            help=lambda word: f"write it as elsewhere, not as {ascii(word)[1:-1][:80]}",
            mend=usual.__getitem__,
            what="words are written both composed and decomposed",
            cure="normalize the file, as with uconv -x any-nfc",
        )


def _difference(word: str, usual: str) -> str:
    if len(word) != len(usual):
        composed = "composed (NFC)" if is_normalized("NFC", word) else "composed"
        form = "decomposed" if len(word) > len(usual) else composed
        return f"is {form} here, but not elsewhere in the file"
    if sorted(word) == sorted(usual):
        return "has its accents in another order here than elsewhere in the file"
    here, there = next((a, b) for a, b in zip(word, usual, strict=True) if a != b)
    return f"has {_named(here)} here, but {_named(there)} elsewhere in the file"


def _named(character: str) -> str:
    full = name(character, "")
    accent = re.search("OXIA|TONOS", full)
    return f"{f'the {accent[0].lower()}' if accent else full} (U+{ord(character):04X})".lstrip()


def _usual_spellings(file: File) -> dict[str, str]:
    """Each spelling that is the odd one, with the file's usual spelling of that word."""
    stored: Counter[bytes] = Counter()
    for text_block in file():
        stored.update(
            each for each in text_block.data.translate(_BLANKED).split() if not each.isascii()
        )
    counts = {word.decode(): count for word, count in stored.items()}
    spellings: dict[str, list[str]] = {}
    lead = 0  # the number of decomposed words minus that of composed ones
    for word, count in counts.items():
        spellings.setdefault(normalize("NFC", word), []).append(word)
        lead += count * (is_normalized("NFD", word) - _is_composed(word))
    rivals = [words for words in spellings.values() if len(words) > 1]
    characters = Counter("".join(counts) if rivals else "")
    usual: dict[str, str] = {}
    for words in rivals:
        shared = set.intersection(*map(set, words))
        # Of two composed spellings, the one whose own characters are common in the file wins.
        _, _, _, best = max(
            (
                is_normalized("NFD", word) if lead > 0 else _is_composed(word),
                min((characters[each] for each in set(word) - shared), default=0),
                (counts[word], is_normalized("NFC", word)),
                word,
            )
            for word in words
        )
        usual |= {word: best for word in words if word != best}
    return usual


def _is_composed(word: str) -> bool:
    return len(word) <= len(normalize("NFC", word))


def _hits(text_block: TextBlock, words: set[bytes]) -> Iterator[Hit]:
    for match in re.finditer(b"[^ ]+", text_block.data.translate(_BLANKED)):
        if match[0] in words:
            yield Hit(match.start(), "", match[0].decode())
