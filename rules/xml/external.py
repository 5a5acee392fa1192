from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.trees.markup import XmlDocument
from ucslint.wording import quote


@rule(
    "xml/external",
    on=XmlDocument,
    severity="warning",
    essential=True,
    valid=Example("a.xml", '<SENT nb="1"><w cat="I">oui</w></SENT>'),
    invalid=Example(
        "a.xml",
        '<!DOCTYPE SENT [<!ENTITY more SYSTEM "b.xml">]>\n'
        '<SENT nb="1"><w cat="I">oui</w>&more;</SENT>',
        at=(2, 32),
    ),
)
def check(document: XmlDocument) -> Iterator[Finding]:
    """The document's content is all in the file.

    ucslint never fetches an external entity, a DTD or an external part of a Tiger corpus, so what
    they hold is not checked. Name such a file on the command line, or inline it.
    """
    for name, span in document.external:
        yield document.finding(
            f"{quote(name)} is outside this file, and is not read",
            span,
            help="put its content in this file, or check that file by itself",
            group="external",
        )
