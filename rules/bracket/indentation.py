import unicodedata
from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.trees.brackets import OddSpace


@rule(
    "bracket/indentation",
    on=OddSpace,
    severity="warning",
    valid=Example("a.mrg", "(S (NP Owls)\n   (VP hunt))"),
    invalid=Example("a.mrg", "(S (NP Owls)\n \xa0 (VP hunt))", at=(2, 2)),
)
def check(space: OddSpace) -> Iterator[Finding]:
    """Trees are indented with spaces or TABs.

    No-break spaces come from a web page or a word processor, and ideographic ones from an input
    method. Programs that split at ASCII white space take them for words.
    """
    name = f"U+{ord(space.character):04X} ({unicodedata.name(space.character).lower()})"
    advice = "replace them with plain spaces, or EVALB and others take them for words"
    yield Finding(
        f"this line is indented with {name}",
        space.span,
        help=advice,
        habit=Convention(
            f"lines are indented with {name}", advice, severity="warning", found_in="any"
        ),
    )
