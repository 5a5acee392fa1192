from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.trees.tree import LinkedTree

from ..export._examples import VALID, sentence

_EMPTY_SENTENCES = Fault("most sentences have no words", "restore their content, or remove them")


@rule(
    "tree/empty-sentence",
    on=LinkedTree,
    severity="warning",
    valid=VALID,
    invalid=sentence(at=(1, 1)),
)
def check(tree: LinkedTree) -> Iterator[Finding]:
    """Each sentence has a word.

    An empty one loads, counts as a sentence, and shifts any split that goes by number.
    """
    if not tree.words and len(tree.labels) <= (tree.format == "ftb") and tree.is_intact():
        yield tree.finding(
            "this sentence has no words",
            help="remove it, or restore its content",
            habit=_EMPTY_SENTENCES,
        )
