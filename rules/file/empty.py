from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import Damage


@rule(
    "file/empty",
    on=Damage,
    essential=True,
    valid=Example("a.tokens", "Owls hunt ."),
    invalid=Example("a.tokens", b"", at=(1, 1)),
)
def check(damage: Damage) -> Iterator[Finding]:
    """The file is not empty: it has more than white space or the start of an XML document.

    An empty file is what a failed job leaves when its output is redirected with `>`. Write it
    again, or remove it. A treebank that has comments or a header, but no sentence, is empty too.
    """
    if damage.kind == "empty":
        yield damage.finding
