from collections.abc import Iterator

from ucslint import Example, Fault, Finding, rule
from ucslint.model.trees.ftb import FtbSentence
from ucslint.wording import quote


@rule(
    "ftb/empty-word",
    on=FtbSentence,
    severity="warning",
    valid=Example("a.xml", '<SENT nb="1"><w cat="I">oui</w></SENT>'),
    invalid=Example("a.xml", '<SENT nb="1"><w cat="I"></w></SENT>', at=(1, 14)),
)
def check(tree: FtbSentence) -> Iterator[Finding]:
    """Each word has text.

    disco-dop loads an empty token. A corpus may write one on purpose, for the article in a
    contraction such as "du", so this is a warning.
    """
    for word, text in enumerate(tree.words):
        if not text:
            habit = Fault(
                f"words of the category {quote(tree.labels[tree.owners[word]])} are empty",
                "disco-dop loads them as empty tokens: remove them for that",
            )
            advice = "add the word, or remove the element"
            yield tree.finding("<w> has no text", word=word, help=advice, habit=habit)
