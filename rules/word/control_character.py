from collections.abc import Iterator
from unicodedata import category

from ucslint import Example, Finding, rule
from ucslint.model.file import XML_FORMATS
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import ENCODING_RULES, findings
from ._garbling import is_garbled, mended
from ._places import Gathered, Hit, all_places, gatherer, words_at

_ASCII = [bytes([code]) for code in (*range(1, 32), 127) if code not in b"\t\n\r"]
_LATIN_1 = b"\xc2[\x80-\x84\x86-\x9f]"  # U+0085 is white space


def _search(text_block: TextBlock) -> Iterator[Hit]:
    controls = [_LATIN_1] if text_block.format in XML_FORMATS else [_LATIN_1, *_ASCII]
    hits = words_at(text_block, text_block.find(*controls))
    return (hit for hit in hits if _is_stray(hit.text))


def _is_stray(word: str) -> bool:
    """A page break beside a word is white space, and mojibake has a rule of its own."""
    return any(category(each) == "Cc" for each in word.strip("\f\v")) and not is_garbled(word)


def _without_controls(word: str) -> str:
    """A control that is white space may separate two words, which must not be joined."""
    if any(each.isspace() and category(each) == "Cc" for each in word):
        return word
    return "".join(each for each in mended(word) if category(each) != "Cc")


@rule(
    "word/control-character",
    on=TextBlock,
    gather=gatherer(_search),
    severity="warning",
    note_in=XML_FORMATS,
    silent_after=ENCODING_RULES,
    valid=Example("a.tokens", "Owls hunt ."),
    invalid=Example("a.tokens", b"Owls hu\x08nt .\n", at=(1, 6)),
)
def check(gathered: list[Gathered]) -> Iterator[Finding]:
    """No word has a control character.

    Most editors hide it, but a program sees a different word, or may end the word or line there.
    Those from U+0080 to U+009F are what is left of quotation marks, dashes and `€` when
    Windows-1252 is read as ISO-8859-1. XML allows these, so there they are a note; it forbids the
    others (`xml/malformed`).
    """
    yield from findings(
        all_places(gathered),
        lambda word: f"{quote(word)} has a control character",
        help=lambda word: (
            "remove it"
            if mended(word) == word
            else f"remove it, or write {quote(mended(word))} if the source is Windows-1252"
        ),
        mend=_without_controls,
        what="words have control characters",
        cure="remove them, and mend the program that wrote them",
    )
