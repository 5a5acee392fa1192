from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.trees.ftb import FtbSentence
from ucslint.wording import quote

_UNSPLIT = Convention(
    "compounds have no parts",
    'disco-dop runs their text together into one token: put each part in a <w catint="...">',
)


@rule(
    "ftb/compound",
    on=FtbSentence,
    severity="warning",
    valid=Example(
        "a.xml", '<SENT nb="1"><w cat="ADV"><w catint="P">en</w><w catint="N">effet</w></w></SENT>'
    ),
    invalid=Example(
        "a.xml", '<SENT nb="1"><w cat="ADV" compound="yes">en effet</w></SENT>', at=(1, 14)
    ),
)
def check(tree: FtbSentence) -> Iterator[Finding]:
    """A compound is made of words: it has `<w>` parts, and nothing else.

    disco-dop relies on the parts and not on `compound="yes"`, and runs the text of a compound
    without parts together into one token.
    """
    for word, node in enumerate(tree.owners):
        if tree.attributes[node].get("compound") == "yes" and tree.words[word]:
            yield tree.finding(
                "this compound has no parts",
                node=node,
                help='put each part in a <w catint="...">',
                habit=_UNSPLIT,
            )
    for node, parent in enumerate(tree.parents):
        if parent >= 0 and tree.tags[parent] == "w" and tree.tags[node] != "w":
            yield tree.finding(
                f"the phrase {quote(tree.tags[node])} stands inside a compound",
                node=node,
                help="a compound has only <w> parts",
            )
