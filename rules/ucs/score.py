from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.header import DERIVED
from ucslint.model.tables.recompute import by_cause, differences, recomputable
from ucslint.model.tables.rows import Rows

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/score",
    on=Rows,
    severity="warning",
    fold=by_cause,
    yields_to=["ucs/constant-n", "ucs/derived-value", "ucs/marginal"],
    once_per_place=True,
    valid=data_set(f"{STRONG_TEA} 0.276", more="am.Dice"),
    invalid=data_set(f"{STRONG_TEA} 0.8", more="am.Dice", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """An association score is what UCS computes from the frequency signature.

    A value that is right to the digits written passes. A column that is wrong throughout is one
    finding, which names the cause if it is another logarithm or a lost sign. Compute the score
    again, or give your own variant another key: keys that UCS does not have are left alone,
    unless the first rows show them to be a conditional probability, delta P or O - E.
    `Fisher.pv` and `Poisson.pv` are not recomputed; they get the range check `ucs/score-range`.
    """
    for name in recomputable(rows.header):
        if name not in DERIVED:
            yield differences(rows, name).report(
                f"compute {name} again, or rename it if the formula is your own"
            )
