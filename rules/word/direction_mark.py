import re
from collections.abc import Iterator
from itertools import islice

from ucslint import Example, Finding, rule
from ucslint.model.text_block import TextBlock
from ucslint.wording import quote

from ._findings import findings
from ._places import File, places_in, words_at

_MARKS = (b"\xe2\x80[\x8e\x8f\xaa-\xae]", b"\xe2\x81[\xa6-\xa9]")
_RIGHT_TO_LEFT = (
    "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]"
)


@rule(
    "word/direction-mark",
    on=TextBlock,
    gather=lambda text_block: (
        text_block.whole_file if list(islice(text_block.find(*_MARKS), 1)) else None
    ),
    severity="warning",
    valid=Example("a.tokens", "Owls hunt ."),
    invalid=Example("a.tokens", "Owls hunt\u200e .", at=(1, 6)),
)
def check(files: list[File]) -> Iterator[Finding]:
    """Only a file with right-to-left text has marks for the direction of writing.

    Elsewhere they are left over from a web page. They are invisible, but a program sees a different
    word.
    """
    if files and not any(re.search(_RIGHT_TO_LEFT, each.data.decode()) for each in files[0]()):
        yield from findings(
            places_in(files[0], lambda each: words_at(each, each.find(*_MARKS))),
            lambda word: f"{quote(word)} has a direction mark, but no text runs right to left",
            help="remove it",
            mend=lambda word: re.sub(b"|".join(_MARKS), b"", word.encode()).decode(),
            what="words have direction marks, but no text runs right to left",
            cure="remove them",
        )
