from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.header import DERIVED
from ucslint.model.tables.recompute import by_cause, differences, recomputable
from ucslint.model.tables.rows import Rows

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/derived-value",
    on=Rows,
    fold=by_cause,
    yields_to=["ucs/constant-n"],
    once_per_place=True,
    valid=data_set(f"{STRONG_TEA} 16 0.2", more="O12 E11"),
    invalid=data_set(f"{STRONG_TEA} 15 0.2", more="O12 E11", at=(2, 25)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """A derived variable is what the frequency signature gives.

    This covers O11 to O22, R1 to C2, E11 to E22, lf, lf1, lf2, e, b, o, le, lb, lo, p, p1, p2, lp,
    lp1 and lp2. A value that is right to the digits written passes. The balance b may be f1/f2 or
    f2/f1, as long as all rows use the same one. After editing counts, compute these columns again.
    """
    for name in recomputable(rows.header):
        if name in DERIVED:
            yield differences(rows, name).report(f"correct the counts, or compute {name} again")
