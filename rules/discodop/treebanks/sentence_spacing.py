from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.trees.alpino import AlpinoTree

from ...alpino._examples import JAGEN, UILEN, VALID, document


@rule(
    "discodop/sentence-spacing",
    on=AlpinoTree,
    severity="warning",
    valid=VALID,
    invalid=document(UILEN, JAGEN, sentence="Uilen  jagen", at=(6, 1)),
)
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """The words in an Alpino `<sentence>` are separated by single spaces.

    disco-dop splits it at each space, so after a double one every tag gets the wrong word.
    """
    text = (tree.text or "").rstrip(" ")
    if text.startswith(" ") or "  " in text or "\t" in text or "\n" in text:
        message = "disco-dop splits <sentence> at single spaces, and so misplaces these words"
        yield tree.finding(
            message, span=tree.text_span, help="remove the extra white space", group="spacing"
        )
