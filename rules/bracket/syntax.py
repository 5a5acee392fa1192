from collections.abc import Iterator

from ucslint import Example, Finding, rule, throughout
from ucslint.model.file import Flaw


@rule(
    "bracket/syntax",
    on=Flaw,
    formats=["bracket", "bracket-fragments"],
    fold=throughout,
    essential=True,
    valid=Example("a.mrg", "(S (NN tea) (-LRB- -LRB-))"),
    invalid=Example("a.mrg", "(S (NN tea) (-LRB- ())", at=(1, 20)),
)
def check(flaw: Flaw) -> Iterator[Finding]:
    """The file is a sequence of trees with balanced brackets.

    A reader that counts brackets joins a broken tree to the next, or drops it. The usual cause is
    a raw parenthesis in a word: write `-LRB-` and `-RRB-`, or `#LRB#` and `#RRB#`. The finding
    points at the likely cause, and checking goes on at the next tree.

    Comments, markup, ids and scores around the trees are passed over. Where they are the file's
    convention, they are one note.
    """
    if flaw.kind == "syntax":
        yield flaw.finding
