from collections.abc import Iterator

from ucslint import Convention, Finding, rule
from ucslint.model.trees.export import ExportSentence

from ._examples import VALID, sentence

_OWN_NUMBERS = Convention(
    "nodes have numbers outside 500 to 999",
    "disco-dop reads them as words: number the nodes of each sentence from 500",
    severity="warning",
)


@rule(
    "export/node-number",
    on=ExportSentence,
    valid=VALID,
    invalid=sentence("Owls NNS -- HD 499", "#499 NP -- -- 0", at=(3, 1)),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """Nodes are numbered from `#500` to `#999`, in any order.

    Any other number is read as a word. A word such as `#12` is fine, as long as it stands among
    the words and is nobody's parent.
    """
    for node in tree.misnumbered:
        yield tree.finding(
            f"the node {tree.name(node)} has a number outside 500 to 999",
            node=node,
            help="renumber it, here and in its children",
            habit=_OWN_NUMBERS,
        )
