import re
from collections.abc import Iterator
from dataclasses import dataclass

from ucslint import Example, Finding, rule
from ucslint.model.trees.brackets import TreeTexts
from ucslint.wording import listing

_PRETERMINAL = re.compile(rb"\([^\s()]*+\s++[^\s()]*+\)")
# EVALB's buffer for a line must also hold the line end and a NUL.
_RESERVED = 2
_CONFIG = """
[options."policy/evalb-limits"]
words = 2
"""


@dataclass(frozen=True)
class Options:
    words: int = 200
    brackets: int = 200
    bytes: int = 5000


@rule(
    "policy/evalb-limits",
    on=TreeTexts,
    enabled=False,
    options=Options,
    formats=["bracket"],
    valid=Example("a.gld", "(S (NP Owls) (VP hunt))", config=_CONFIG),
    invalid=Example("a.gld", "(S (NP Owls) (VP hunt) (. .))", config=_CONFIG, at=(1, 1)),
)
def check(trees: TreeTexts, options: Options) -> Iterator[Finding]:
    """Each tree fits into EVALB's fixed arrays: 200 words, 200 brackets, 5,000 bytes a line.

    EVALB checks none of these. It writes past the end of an array, or reads the rest of a line as
    the next sentence. A bracket is a node above the tags, and two of the bytes go to the line's
    end. Words count even if your parameter file deletes them. If you have built EVALB with larger
    arrays, set the options `words`, `brackets` and `bytes`.
    """
    for index, text in enumerate(trees.texts):
        words = len(_PRETERMINAL.findall(text))
        measures = (
            (words, options.words, "words"),
            (text.count(b"(") - words, options.brackets, "brackets"),
            (max(map(len, text.split(b"\n"))), options.bytes - _RESERVED, "bytes in a line"),
        )
        if over := [each for each in measures if each[0] > each[1]]:
            has = listing(f"{count:,} {unit}" for count, _, unit in over)
            room = listing(f"{limit:,}" for _, limit, _ in over)
            yield Finding(
                f"the tree has {has}, and EVALB has room for {room}",
                trees.span(index),
                help="split the sentence, leave it out of both files, or rebuild EVALB",
                record=trees.id(index),
                size=sum(count - limit for count, limit, _ in over),
            )
