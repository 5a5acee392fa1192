from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.trees.export import ExportSentence

from ...export._examples import CLAUSE, HUNT, OWLS, VALID, sentence


@rule(
    "discodop/keyword-tab",
    on=ExportSentence,
    severity="warning",
    valid=VALID,
    invalid=sentence(OWLS, HUNT, CLAUSE, after="#EOS→1", at=(5, 5)),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """A space follows `#BOS` and `#EOS`, not a TAB.

    disco-dop does not recognise the keyword otherwise, and silently skips the sentence.
    """
    for line, text in tree.keywords:
        if text[4:5] == "\t":
            message = "disco-dop skips a sentence with a TAB after #BOS or #EOS"
            span = Span.at(line, 5, 1)
            yield Finding(message, span, help="write a space", record=tree.id, group="tabs")
