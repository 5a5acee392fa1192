from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.file import Flaw

from ._examples import CLAUSE, HUNT, OWLS, VALID, sentence


@rule(
    "export/pairing",
    on=Flaw,
    formats=["export"],
    essential=True,
    valid=VALID,
    invalid=sentence(OWLS, HUNT, CLAUSE, after="#EOS 2", at=(5, 6)),
)
def check(flaw: Flaw) -> Iterator[Finding]:
    """A sentence runs from `#BOS` to `#EOS`, both with the same id.

    disco-dop silently drops a last sentence that is not closed, and refuses the other cases without
    saying where they are.
    """
    if flaw.kind == "pairing":
        yield flaw.finding
