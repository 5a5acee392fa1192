from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.tables.table import Table
from ucslint.wording import plural, quote

from ._examples import STRONG_TEA, STRONG_WIND, data_set

_LEXEMES = {"f1": "l1", "f2": "l2"}


@rule(
    "ucs/marginal",
    on=Table,
    severity="warning",
    yields_to=["ucs/constant-n", "ucs/derived-value"],
    once_per_place=True,
    valid=data_set(STRONG_TEA, STRONG_WIND),
    invalid=data_set(STRONG_TEA, STRONG_WIND, "3 strong man 2 21 30 900", at=(4, 16)),
)
def check(table: Table) -> Iterator[Batch]:
    """A lexeme has one marginal frequency: one `f1` for each `l1`, one `f2` for each `l2`.

    Two values suggest an edited count, or rows from two runs. The rarer value is reported. In data
    from a collocational window with several node words the values may rightly differ, so this is a
    warning.
    """
    for marginal, lexeme in _LEXEMES.items():
        if minority := table.dissenters(marginal, within=lexeme):
            yield minority.report(
                marginal,
                lambda row: (
                    f"{quote(row[_LEXEMES[row.name]])} has {row.name} = {row.text} here, "
                    f"but {row.facts['usual']} in {plural(row.facts['votes'], 'other row')}"
                ),
                help=f"set {marginal} to the count of the lexeme in the whole sample",
                twin=f"the usual {marginal}",
                suggest=lambda row: row.facts["usual"],
            )
