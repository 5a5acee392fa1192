from collections.abc import Iterator, Sequence

from ucslint import Convention, Fault, Finding, Related, rule
from ucslint.model.trees.export import ExportSentence
from ucslint.wording import quote

from ._examples import CLAUSE, HUNT, OWLS, VALID, sentence

_INTERLEAVED = Convention(
    "words and nodes are mixed",
    "disco-dop gives the later words wrong positions: list all words first",
    severity="warning",
)
_SORTED = Fault("the lines of each sentence are sorted", "restore the order of the words")
_FEWEST_SORTED = 4


def _are_sorted(words: Sequence[str]) -> bool:
    """In any locale: by their characters, or whatever the case and the punctuation."""
    letters = [word.lower() for word in words if word.isascii() and word.isalpha()]
    return any(len(each) >= _FEWEST_SORTED and each == sorted(each) for each in ([*words], letters))


@rule(
    "export/word-order",
    on=ExportSentence,
    valid=VALID,
    invalid=sentence(OWLS, CLAUSE, HUNT, at=(4, 1)),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """All words of a sentence come before its nodes.

    disco-dop gives a later word the wrong position. Move the nodes below the last word.
    """
    if tree.is_readable and tree.owners and tree.owners[-1] >= len(tree.owners):
        word = next(word for word, node in enumerate(tree.owners) if node != word)
        yield tree.finding(
            f"the word {quote(tree.words[word])} comes after a node",
            word=word,
            help="list all words first",
            related=[Related(tree.node_span(word), "the first node")],
            habit=_SORTED if _are_sorted(tree.words) else _INTERLEAVED,
        )
