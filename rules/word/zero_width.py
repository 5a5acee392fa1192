import re
from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import findings
from ._places import Gathered, Hit, all_places, gatherer, words_at

_NAMES = {
    "\u200b": "a zero-width space",
    "\u200c": "a zero-width non-joiner",
    "\u200d": "a zero-width joiner",
    "\u2060": "a word joiner",
    "\ufeff": "a byte order mark",
}
_SPELT = {ord(each): ascii(each)[1:-1] for each in _NAMES}
# Thai, Lao, Tibetan, Myanmar, Khmer and related scripts use zero-width spaces between words.
_UNSPACED = "[\u0e00-\u109f\u1780-\u17ff\u1950-\u1aaf\ua980-\ua9ff]"
_MAY_JOIN = "[\u0590-\u1dff\u2190-\ufefe\U00010000-\U0001ffff]"
_SUSPECTS = (
    b"\xe2\x80\x8b(?<!\xe0[\xb8-\xbb]....)(?<!\xe1[\x80-\x82\x9e\x9f]....)",
    b"\xe2\x80[\x8c\x8d](?:(?<=[A-Za-z]...)|(?=[A-Za-z]))",
    *(each.encode() for each in "\u2060\ufeff"),
)


def _search(text_block: TextBlock) -> Iterator[Hit]:
    def is_spelling(offset: int) -> bool:
        before, after = text_block.around(offset)
        script = _MAY_JOIN if after[0] in "\u200c\u200d" else _UNSPACED
        return after[0] != "\ufeff" and re.search(script, before + after) is not None

    offsets = (offset for offset in text_block.find(*_SUSPECTS) if not is_spelling(offset))
    return words_at(text_block, offsets)


@rule(
    "word/zero-width",
    on=TextBlock,
    gather=gatherer(_search),
    severity="warning",
    valid=Example("a.tokens", "Owls hunt ."),
    invalid=Example("a.tokens", "Owls hunt\u200b .", at=(1, 6)),
)
def check(gathered: list[Gathered]) -> Iterator[Finding]:
    """No word has a character without width that its script has no use for.

    Zero-width spaces, joiners and byte order marks come with text from the web and with joined
    files. They are invisible, but a program sees a different word. Joiners are part of Persian,
    of the Indic scripts and of emoji, and Thai and Khmer separate words with zero-width spaces:
    these pass.
    """
    yield from findings(
        all_places(gathered),
        lambda word: f"{quote(word).translate(_SPELT)} has {_name_in(word)}",
        help="remove it",
        mend=_without_marks,
        what="words have characters without width",
        cure="remove them, or turn this rule off if they are meant",
    )


def _without_marks(word: str) -> str:
    """In a script that has joiners, only a byte order mark is surely no part of the word."""
    marks = "\ufeff" if re.search(_MAY_JOIN, word) else "".join(_NAMES)
    return re.sub(f"[{marks}]", "", word)


def _name_in(word: str) -> str:
    return next(name for character, name in _NAMES.items() if character in word)
