from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.trees.export import ExportSentence

from ...export._examples import CLAUSE, HUNT, OWLS, VALID, sentence


@rule(
    "discodop/sentence-gap",
    on=ExportSentence,
    severity="warning",
    valid=VALID,
    invalid=sentence(OWLS, HUNT, "", CLAUSE, at=(4, 1)),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """No blank or comment line stands inside a sentence of an export file.

    disco-dop refuses it. The word `%%` makes such a line too, since a comment starts there.
    """
    for line in tree.blank_lines if tree.is_readable else ():
        yield Finding(
            "disco-dop does not load a sentence with a blank or comment line in it",
            Span.at(line),
            help="remove it; a word cannot start with %%",
            record=tree.id,
            group="blank",
        )
