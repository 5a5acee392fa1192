from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import ENCODING_RULES, findings
from ._places import Gathered, Hit, all_places, gatherer, words_at
from ._scripts import borders, describe_mixture, in_one_script


def _search(text_block: TextBlock) -> Iterator[Hit]:
    hits = words_at(text_block, borders(text_block.data))
    return (hit for hit in hits if describe_mixture(hit.text))


@rule(
    "word/mixed-script",
    on=TextBlock,
    gather=gatherer(_search),
    severity="warning",
    silent_after=ENCODING_RULES,
    valid=Example("a.tokens", "Совы пишут SMSки ."),
    invalid=Example("a.tokens", "Совы л\N{LATIN SMALL LETTER E}тят .", at=(1, 6)),
)
def check(gathered: list[Gathered]) -> Iterator[Finding]:
    """A Cyrillic or Greek word has no stray Latin letter, and a Latin word none of theirs.

    The wrong keyboard layout or OCR puts in a letter that looks like the right one, but a program
    sees a different word. Words that mix scripts on purpose pass: a Latin name with a Cyrillic
    ending, a symbol with a Greek letter, phonetic spelling, or parts with a hyphen.
    """
    yield from findings(
        all_places(gathered),
        lambda word: f"{quote(word)} {describe_mixture(word)}",
        help=lambda word: (
            "write all of it in one script"
            if in_one_script(word) == word
            else f"write {quote(in_one_script(word))}, which looks the same and has one script"
        ),
        mend=in_one_script,
        what="words have a letter of another script",
        cure="replace those letters, or turn this rule off if the spelling is meant",
    )
