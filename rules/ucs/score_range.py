import re
from collections.abc import Iterator

from ucslint import Batch, rule, throughout
from ucslint.model.tables.rows import Rows, value

from ._examples import STRONG_TEA, data_set

_P_VALUES = re.compile(
    r"(Fisher|Poisson|binomial|z\.score(\.corr)?|t\.score|chi\.squared(\.corr)?(\.tt)?|log\.likelihood(\.tt)?"
    r"|(multinomial|hypergeometric|binomial|Poisson)\.likelihood(\.Perl)?|Poisson\.mu(\.[0-9]+)?)\.pv"
)
_ROUNDING = 1e-6


@rule(
    "ucs/score-range",
    on=Rows,
    fold=throughout,
    severity="warning",
    valid=data_set(f"{STRONG_TEA} 4.7", more="am.Fisher.pv"),
    invalid=data_set(f"{STRONG_TEA} -4.7", more="am.Fisher.pv", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """A score that is not recomputed lies in its range.

    `Fisher.pv`, `Poisson.pv` and the `.pv` measures of the add-on packages are minus log10 of a
    probability, and so never negative. `random` lies between 0 and 1. Only the range is checked.
    """
    for variable in rows.header.prefixed("am"):
        name = variable.name
        if _P_VALUES.fullmatch(variable.key):
            outside, advice = (
                value(name) < -_ROUNDING,
                "write minus log10 of the probability, which is at least 0",
            )
        elif variable.key == "random":
            outside, advice = value(name).is_between(0, 1).not_(), "draw it again, between 0 and 1"
        else:
            continue
        yield rows.where(outside).report(
            name, lambda row: f"{row.name} is out of range: {row.text}", help=advice, group=name
        )
