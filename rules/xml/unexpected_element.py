from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.file import XML_FORMATS, Flaw

from ..tiger._examples import CLAUSE, graph


@rule(
    "xml/unexpected-element",
    on=Flaw,
    formats=XML_FORMATS,
    essential=True,
    valid=graph(CLAUSE, more="\n<comment>checked</comment>"),
    invalid=graph(CLAUSE, more='\n<S id="s2"><graph root="s2_1"/></S>', at=(7, 1)),
)
def check(flaw: Flaw) -> Iterator[Finding]:
    """Sentences, nodes and edges are in the elements that the format has for them.

    Programs skip a misspelt or misplaced element with all that is in it. Elements that hold none of
    the tree, such as a semantic layer or a comment, are allowed.
    """
    if flaw.kind == "syntax":
        yield flaw.finding
