from collections.abc import Iterator
from dataclasses import replace

from ucslint import Example, Fault, Finding, rule
from ucslint.model.file import XML_FORMATS, Flaw


@rule(
    "xml/malformed",
    on=Flaw,
    formats=XML_FORMATS,
    essential=True,
    valid=Example("a.xml", '<SENT nb="1"><w cat="C">&amp;</w></SENT>'),
    invalid=Example("a.xml", '<SENT nb="1"><w cat="C">&</w></SENT>', at=(1, 26)),
)
def check(flaw: Flaw) -> Iterator[Finding]:
    """The file is well-formed XML.

    No parser reads past such a fault. For a malformed Alpino file, disco-dop hands back the tree of
    the file before it. The finding stands at the likely cause, which may be far above
    the line at which a parser stops. After a fault inside a sentence, checking goes on at the next.
    """
    if flaw.kind == "malformed":
        found = flaw.finding
        # A program that does not escape `&` or `<` makes the same fault in many sentences.
        yield replace(found, habit=Fault(found.message, found.help)) if found.group else found
