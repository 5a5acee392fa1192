from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.trees.markup import XmlDocument


@rule(
    "xml/no-sentence",
    on=XmlDocument,
    essential=True,
    valid=Example(
        "a.xml", '<text><SENT nb="1"><w cat="I">oui</w></SENT></text>', config='format = "ftb"'
    ),
    invalid=Example("a.xml", "<text></text>", config='format = "ftb"', at=(1, 1)),
)
def check(document: XmlDocument) -> Iterator[Finding]:
    """The document has a sentence: `<s>`, `<alpino_ds>` or `<SENT>`, as its format demands.

    Without one it loads as an empty corpus. It may be in another format than it is checked as.
    """
    # A Tiger corpus may have all its sentences in other files.
    if not document.sentences and not document.external:
        yield document.finding(
            f"the document has no <{document.sentence_tag}> element, and so no sentence",
            document.span,
            help="restore its sentences, or name its real format with --format",
        )
