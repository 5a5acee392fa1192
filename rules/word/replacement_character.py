from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import findings
from ._places import Gathered, Hit, all_places, gatherer, words_at


def _search(text_block: TextBlock) -> Iterator[Hit]:
    return words_at(text_block, text_block.find("\ufffd".encode()))


@rule(
    "word/replacement-character",
    on=TextBlock,
    gather=gatherer(_search),
    severity="warning",
    valid=Example("a.tokens", "Die Möwen fliegen ."),
    invalid=Example("a.tokens", "Die M\ufffdwen fliegen .", at=(1, 5)),
)
def check(gathered: list[Gathered]) -> Iterator[Finding]:
    """No word has the replacement character U+FFFD.

    A program writes it for bytes that it cannot decode, so a letter has been lost. Only the source
    of the text can tell which.
    """
    yield from findings(
        all_places(gathered),
        lambda word: f"{quote(word)} has U+FFFD where a character was lost in decoding",
        help="restore the character from the source of the text",
        what="characters were lost in decoding",
        cure="convert the file again from its source, stating the encoding that it is in",
    )
