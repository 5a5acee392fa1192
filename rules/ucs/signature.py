from collections.abc import Iterator
from functools import partial

from ucslint import Batch, rule
from ucslint.model.tables.header import SIGNATURE
from ucslint.model.tables.rows import Rows, value
from ucslint.model.tables.selection import Row

from ._examples import STRONG_TEA, data_set


@rule(
    "ucs/signature",
    on=Rows,
    yields_to=["ucs/constant-n"],
    valid=data_set(STRONG_TEA),
    invalid=data_set("1 strong tea 10 20 9 900", at=(2, 14)),
)
def check(rows: Rows) -> Iterator[Batch]:
    """The frequency signature makes a contingency table.

    No count is negative, f <= f1, f <= f2, f1 <= N, f2 <= N and f1 + f2 - f <= N. Otherwise a cell
    of the table is negative and the scores mean nothing. A row gets one finding, for the first
    condition that it breaks. The values of f for a lexeme need not add up to its marginal.
    """
    if not rows.header.has(*SIGNATURE) or len(rows.with_sound_signature) == len(rows):
        return
    f, f1, f2, n = map(value, SIGNATURE)
    conditions = [
        *((name, value(name) < 0, f"{name} is negative: {{{name}}}") for name in SIGNATURE),
        ("f", f > f1, "f = {f} exceeds the marginal f1 = {f1}"),
        ("f", f > f2, "f = {f} exceeds the marginal f2 = {f2}"),
        ("f1", f1 > n, "the marginal f1 = {f1} exceeds the sample size N = {N}"),
        ("f2", f2 > n, "the marginal f2 = {f2} exceeds the sample size N = {N}"),
        ("f1", f1 - f > n - f2, "f1 + f2 - f = {f1} + {f2} - {f} exceeds the sample size N = {N}"),
    ]
    for name, broken, message in conditions:
        yield rows.where(broken).report(
            name,
            partial(_filled_in, message),
            help="count the pair type again, and check the order of the columns",
        )
        rows = rows.narrow(broken.not_().fill_null(True))


def _filled_in(message: str, row: Row) -> str:
    return message.format_map({name: row[name] for name in SIGNATURE})
