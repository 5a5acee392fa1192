from collections.abc import Iterator

from ucslint import Example, Fault, Finding, Habit, rule
from ucslint.model.trees.brackets import BlankLines

_SPACED = Habit(
    "a blank line follows each tree",
    "disco-dop refuses blank lines, and EVALB counts them as sentences: give them a copy without",
    fewest=2,  # three trees have only two gaps between them
)
_SCATTERED = Fault("blank lines stand among the trees", "remove them; are they failed parses?")


@rule(
    "bracket/blank-line",
    on=BlankLines,
    severity="warning",
    valid=Example("a.mrg", "(S (NN tea))\n(S (NN wind))"),
    invalid=Example("a.mrg", "(S (NN tea))\n\n(S (NN wind))", at=(2, 1)),
)
def check(blank: BlankLines) -> Iterator[Finding]:
    """A file of one tree a line has no blank lines.

    disco-dop refuses them, and in a parser's output they stand for failed parses. Between trees
    of many lines, and in CorpusSearch files, they are fine.
    """
    yield Finding(
        "a blank line in a file of one tree a line",
        blank.span,
        help="remove it; does it stand for a failed parse?",
        group="spaced" if blank.spaced else _SPACED.what,
        habit=_SPACED if blank.spaced else _SCATTERED,
    )
