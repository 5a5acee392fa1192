import re
from collections.abc import Iterator

from ucslint import Convention, Example, Fault, Finding, rule
from ucslint.model.trees.ftb import FtbSentence
from ucslint.wording import quote

_UNNUMBERED = Fault("<SENT> has no nb", "disco-dop cannot tell the sentences apart: number them")
_NAMED = Convention("nb is a name and not a number", "programs that go by the number need one")


@rule(
    "ftb/sentence-number",
    on=FtbSentence,
    severity="warning",
    valid=Example("a.xml", '<SENT nb="1"><w cat="I">oui</w></SENT>'),
    invalid=Example("a.xml", '<SENT><w cat="I">oui</w></SENT>', at=(1, 1)),
)
def check(tree: FtbSentence) -> Iterator[Finding]:
    """Each `<SENT>` has its number in `nb`.

    disco-dop makes the sentence's id from it, so sentences without one cannot be told apart. A
    number that is used twice is `tree/repeated-sentence-id`.
    """
    if tree.id is None:
        yield tree.finding("<SENT> has no nb", help="number the sentence", habit=_UNNUMBERED)
    elif not re.match("[0-9]", tree.id):
        yield tree.finding(
            f"nb should be a number, but is {quote(tree.id)}",
            help="number the sentence",
            habit=_NAMED,
        )
