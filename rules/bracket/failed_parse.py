from collections.abc import Iterator

from ucslint import Example, Fault, Finding, rule
from ucslint.model.trees.brackets import FailedParse
from ucslint.wording import quote

_CURE = "parse the sentence again, or put a flat tree over its words"
_FAILED = Fault("marks of failed parses stand in the place of trees", f"EVALB skips each: {_CURE}")


@rule(
    "bracket/failed-parse",
    on=FailedParse,
    severity="warning",
    essential=True,
    valid=Example("a.mrg", "(S (NN tea))\n(S (NN wind))"),
    invalid=Example("a.mrg", "(S (NN tea))\n(())", at=(2, 1)),
)
def check(marker: FailedParse) -> Iterator[Finding]:
    """Each sentence has a tree, and not a parser's mark of failure such as `(())`.

    EVALB skips such a sentence, so the scores are those of the easier ones. A program that needs
    the words of each sentence finds none.
    """
    yield Finding(
        f"{quote(marker.text)} stands for a failed parse",
        marker.span,
        help=_CURE,
        habit=_FAILED,
    )
