"""How a file differs from the one that should have the same sentences."""

from dataclasses import dataclass
from itertools import takewhile
from typing import Literal, NamedTuple

from ucslint.findings.finding import Span
from ucslint.model.formats import names_of

__all__ = ["SENTENCE_FORMATS", "Disagreement"]

SENTENCE_FORMATS = tuple(
    name
    for name in names_of("bracket", "export", "xml", "dependency", "text")
    if not name.endswith("fragments")
)

Kind = Literal[
    "word",
    "split",
    "missing",
    "extra",
    "moved",
    "divided",
    "other",
    "unrelated",
    "shuffled",
    "unread",
    "absent",
]


class Side(NamedTuple):
    """A `number` of consecutive sentences, with the place, `id` and `text` of the first."""

    path: str
    span: Span
    id: str | None
    number: int
    text: str


@dataclass(frozen=True)
class Disagreement:
    """A place at which the sentences of this file (`ours`) and its counterpart (`theirs`) differ.

    | `kind` | What differs |
    |---|---|
    | `word`, `split` | Two sentences differ in a word, or only in where their words end |
    | `missing`, `extra`, `moved` | Whole sentences. `is_at_end` says that our file ends early |
    | `divided`, `other` | The same words are divided into other sentences, or the words differ |
    | `unrelated`, `shuffled` | The files as a whole |
    | `unread` | Their record is unreadable. With `is_only_look`, their file is not checked |
    | `absent` | Their file cannot be read, for the reason in its `text` |
    """

    kind: Kind
    ours: Side
    theirs: Side
    is_at_end: bool = False
    has_plain_text: bool = False
    is_only_look: bool = False

    @property
    def common_words(self) -> list[str]:
        """The words with which both sentences start."""
        pairs = zip(self.ours.text.split(), self.theirs.text.split(), strict=False)
        return [word for word, _ in takewhile(lambda pair: pair[0] == pair[1], pairs)]

    @property
    def differing_words(self) -> tuple[str, str]:
        """What each sentence has between their common start and end. One may be empty."""
        start = len(self.common_words)
        own, other = self.ours.text.split()[start:], self.theirs.text.split()[start:]
        while own and other and own[-1] == other[-1]:
            del own[-1], other[-1]
        return " ".join(own), " ".join(other)
