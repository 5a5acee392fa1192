from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.file import Flaw

from ._examples import CLAUSE, HUNT, OWLS, sentence


@rule(
    "export/stray-text",
    on=Flaw,
    formats=["export"],
    essential=True,
    valid=sentence(OWLS, HUNT, CLAUSE, before="%% checked"),
    invalid=sentence(OWLS, HUNT, CLAUSE, before="checked", at=(1, 1)),
)
def check(flaw: Flaw) -> Iterator[Finding]:
    """Outside the sentences stand only `#FORMAT`, tables and `%%` comments.

    disco-dop skips anything else, so a word that slipped past its `#EOS` is lost.
    """
    if flaw.kind == "stray":
        yield flaw.finding
