from collections.abc import Iterator

from ucslint import Finding, Fix, Span, rule, throughout
from ucslint.model.dependencies.dependency import Gap

from ._examples import HEADER, HUNT, OWLS, VALID, conllu

_FIX = Fix("empty the blank lines", r"\A[ \t]+(?=[\r\n])", "", safe=True)


@rule(
    "conllu/blank-line",
    on=Gap,
    formats=["conllu"],
    fold=throughout,
    valid=VALID,
    invalid=conllu(HEADER, OWLS, HUNT, " ", "# text = Owls hunt", OWLS, HUNT, at=(5, 1)),
)
def check(gap: Gap) -> Iterator[Finding]:
    """The blank line after a sentence is empty.

    Many readers take one with spaces or TABs for a token. `--fix` empties it.
    """
    if gap.place == "between" and gap.blanks and gap.blanks[0]:
        yield Finding(
            "this line looks blank, but has white space",
            Span.at(gap.line, 1, len(gap.blanks[0])),
            help="remove the spaces and TABs",
            record=gap.record,
            group="white space",
            fix=_FIX,
        )
