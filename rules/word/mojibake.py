from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import ENCODING_RULES, findings
from ._garbling import is_garbled, mended
from ._places import Gathered, Hit, all_places, gatherer, words_at

# A character that could be a misread UTF-8 continuation byte, after a possible misread lead byte.
_SUSPECTS = [
    lead + rb"(?:(?<=\xc3[\x82-\x9f].)|(?<=\xc3[\xa0-\xb4].)(?=..?[\xc2\xc5\xc6\xcb\xe2]))"
    for lead in (b"\xc2", b"\xc5", b"\xc6", b"\xcb", b"\xe2")
]


def _search(text_block: TextBlock) -> Iterator[Hit]:
    hits = words_at(text_block, text_block.find(*_SUSPECTS))
    return (hit for hit in hits if is_garbled(hit.text))


def _repaired(word: str) -> str:
    """The repaired word, or the word unchanged if the result is still garbled or unprintable."""
    meant = mended(word)
    return meant if meant.isprintable() and not is_garbled(meant) else word


@rule(
    "word/mojibake",
    on=TextBlock,
    gather=gatherer(_search),
    severity="warning",
    silent_after=ENCODING_RULES,
    valid=Example("a.tokens", "NÃO , Möwen fliegen ."),
    invalid=Example("a.tokens", "Die MÃ¶wen fliegen .", at=(1, 5)),
)
def check(gathered: list[Gathered]) -> Iterator[Finding]:
    """No word has been encoded as UTF-8 twice.

    UTF-8 that is read as Windows-1252 or ISO-8859-1 and saved again turns `ö` into `Ã¶`, and the
    word no longer matches its correct form. Retype it, or convert the file again from its source.
    """
    yield from findings(
        all_places(gathered),
        lambda word: f"{quote(word)} is UTF-8 that was encoded twice",
        help=lambda word: f"write {quote(mended(word))}",
        mend=_repaired,
        what="words were encoded twice",
        cure="convert the file again from its source, or mend it with a tool such as ftfy",
    )
