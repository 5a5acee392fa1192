from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.trees.ftb import FtbSentence
from ucslint.wording import quote


@rule(
    "ftb/structure",
    on=FtbSentence,
    valid=Example("a.xml", '<SENT nb="1"><NP><w cat="N">hiboux</w></NP></SENT>'),
    invalid=Example("a.xml", '<SENT nb="1"><NP>les <w cat="N">hiboux</w></NP></SENT>', at=(1, 14)),
)
def check(tree: FtbSentence) -> Iterator[Finding]:
    """Text stands only in words, and no sentence stands in another.

    disco-dop drops text that is directly in a phrase or a compound. Put it in a `<w>`.
    """
    inner = set(tree.parents)
    for node, tag in enumerate(tree.tags):
        if node and tag == "SENT":
            yield tree.finding(
                "<SENT> stands inside another sentence",
                node=node,
                help="close the sentence before it",
            )
        elif tree.texts[node] and node in inner:
            message = f"the text {quote(tree.texts[node])} stands outside any word"
            yield tree.finding(message, node=node, help="put it in a <w> of its own")
