from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.productions import Productions

from ._examples import SENTENCE, grammar


@rule(
    "grammar/repeated-rule",
    on=Productions,
    severity="warning",
    valid=grammar(SENTENCE),
    invalid=grammar(SENTENCE, "S NP VP 01 5", at=(2, 1)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """A rule is listed once.

    disco-dop adds both weights to the total but gives the rule only the first, so probability is
    lost. A repeat also shifts the rules against the backtransform and the alternative weights.
    """
    yield rules.repeats().report(
        lambda _: "this rule is listed twice", help="merge the two lines and add up their weights"
    )
