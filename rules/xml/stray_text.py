from collections.abc import Iterator
from dataclasses import replace

from ucslint import Fault, Finding, rule
from ucslint.model.file import XML_FORMATS, Flaw

from ..tiger._examples import CLAUSE, graph

_STRAY = Fault("text stands between the sentences", "restore what it replaces, or remove it")


@rule(
    "xml/stray-text",
    on=Flaw,
    formats=XML_FORMATS,
    severity="warning",
    silent_after=["xml/malformed"],
    valid=graph(CLAUSE, more="\n<comment>checked</comment>"),
    invalid=graph(CLAUSE, more="\nNone", at=(7, 1)),
)
def check(flaw: Flaw) -> Iterator[Finding]:
    """No bare text stands beside the sentences.

    It is well-formed, and programs pass over it. Often it is what a script has written in place
    of a sentence: an error message, the plain words, or the XML with `&lt;` for its brackets.
    """
    if flaw.kind == "stray":
        yield replace(flaw.finding, habit=_STRAY)
