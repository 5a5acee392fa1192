from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.trees.export import ExportSentence

from ._examples import VALID


@rule(
    "export/hidden-row",
    on=ExportSentence,
    severity="warning",
    essential=True,
    valid=VALID,
    invalid=Example(
        "a.export", "#BOS 1 0 0 1Owls→NNS→--→--→0\nhunt→VBP→--→--→0\n#EOS 1", at=(1, 12)
    ),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """No word or node stands at the end of the `#BOS` line or of a comment.

    This happens when a line break is lost. Programs skip the rest of such a line, and so the word
    vanishes from the sentence.
    """
    for span in tree.hidden_rows:
        yield tree.finding(
            "a word or node is joined to this line, and is not read",
            span=span,
            help="start a new line with it",
        )
