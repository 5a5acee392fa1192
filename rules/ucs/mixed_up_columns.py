from collections.abc import Iterator

from ucslint import Edit, Finding, Related, Suggestion, rule
from ucslint.model.tables.header import Header

from ._examples import STRONG_TEA, STRONG_WIND, data_set


@rule(
    "ucs/mixed-up-columns",
    on=Header,
    essential=True,
    valid=data_set(STRONG_TEA, STRONG_WIND, "3 weak tea 2 7 9 900"),
    invalid=data_set(
        "1 strong tea 20 4 9 900", "2 strong wind 20 3 12 900", "3 weak tea 7 2 9 900", at=(1, 10)
    ),
)
def check(header: Header) -> Iterator[Finding]:
    """Each column holds the variable that heads it, and not another's values.

    A script that writes two columns in the wrong order, or one of them twice, makes a fault in
    nearly every row. If that explains the first 1,000 rows, it is one finding. The other rules
    then check the table with the swap undone, or without the copied values.
    """
    if header.mix_up is None:
        return
    kind, name, other = header.mix_up
    here, there = header.by_name[name].span, header.by_name[other].span
    suggestion = None
    if kind == "copy":
        message = f"the column {name} is a copy of {other}"
        advice = f"write the table again, with the true values of {name}"
    else:
        message = f"the columns {name} and {other} are swapped: each has the values of the other"
        advice = "swap the two names in the heading row"
        edits = sorted([Edit(*here, other), Edit(*there, name)])
        suggestion = Suggestion(f"swap the names {name} and {other}", tuple(edits))
        if {name, other} == {"f1", "f2"}:
            advice += ", or those of l1 and l2 if the lexemes are in the wrong order"
    twin = Related(there, "the other column")
    yield Finding(message, here, help=advice, related=(twin,), suggestion=suggestion)
