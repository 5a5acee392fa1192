from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.trees.export import ExportSentence

from ...export._examples import CLAUSE, HUNT, VALID, sentence


@rule(
    "discodop/unicode-space",
    on=ExportSentence,
    severity="warning",
    valid=VALID,
    invalid=sentence("10\N{NO-BREAK SPACE}000 CD -- SB 500", HUNT, CLAUSE, at=(2, 3)),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """No column of an export file holds a no-break space or other non-ASCII white space.

    disco-dop splits there too, and reads the two halves as word and lemma.
    """
    for space, span in tree.odd_spaces:
        yield Finding(
            f"disco-dop splits this column at U+{ord(space):04X}, and misreads the line",
            span,
            help="write _ in its place, or make two words of it",
            record=tree.id,
            group="spaces",
        )
