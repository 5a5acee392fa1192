from collections.abc import Iterator

from ucslint import Convention, Example, Fault, Finding, rule
from ucslint.model.trees.ftb import FtbSentence


@rule(
    "ftb/category",
    on=FtbSentence,
    valid=Example("a.xml", '<SENT nb="1"><w cat="I">oui</w></SENT>'),
    invalid=Example("a.xml", '<SENT nb="1"><w>oui</w></SENT>', at=(1, 14)),
)
def check(tree: FtbSentence) -> Iterator[Finding]:
    """Each `<w>` has a category: `cat`, or `catint` for a part of a compound.

    disco-dop loads it without a tag otherwise.
    """
    for node, tag in enumerate(tree.tags):
        if tag == "w" and not tree.labels[node]:
            name = "catint" if tree.tags[tree.parents[node]] == "w" else "cat"
            kind = Convention if name == "catint" else Fault
            habit = kind(f"<w> has no {name}", "disco-dop loads such words without a tag")
            advice = f'add {name}="..."'
            yield tree.finding("<w> has no category", node=node, help=advice, habit=habit)
