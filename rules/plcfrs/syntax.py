from collections.abc import Iterator

from ucslint import Batch, Example, rule, throughout
from ucslint.model.grammars.entries import Field
from ucslint.model.grammars.productions import Productions
from ucslint.wording import plural, quote

_LAYOUT = "write LHS, one or two right-hand symbols, yield function and weight, with TABs between"


@rule(
    "plcfrs/syntax",
    on=Productions,
    formats=["plcfrs"],
    essential=True,
    fold=throughout,
    valid=Example("g.rules", "S→NP→VP→01→1", companions={"g.lex": "owls→NP 1\nhunt→VP 1"}),
    invalid=Example(
        "g.rules", "S→NP→VP→02→1", companions={"g.lex": "owls→NP 1\nhunt→VP 1"}, at=(1, 9)
    ),
)
def check(rules: Productions) -> Iterator[Batch]:
    """Each line is `LHS RHS1 [RHS2] yield-function weight`, separated by TABs.

    The yield function has only `0`, `1` and commas, and there are no comments. disco-dop aborts
    on any other line. Binarize a rule with more than two right-hand symbols.
    """
    yield rules.lines("fields").report(_what_is_wrong, help=_LAYOUT)
    yield rules.lines("split").report(
        lambda _: "a rule is broken into two lines",
        help="join this line to the other piece of its rule",
    )
    yield rules.lines("spaces").report(
        lambda _: "the fields are separated by spaces, not TABs", help=_LAYOUT, group="spaces"
    )
    yield rules.functions("characters").report(
        lambda field: f"{quote(field.text)} is not a yield function",
        help="write it in 0, 1 and commas, or add the field that the rule lacks",
    )


def _what_is_wrong(line: Field) -> str:
    if len(line.fields) not in (4, 5):
        return f"this line has {plural(len(line.fields), 'field')}, but a rule has 4 or 5"
    return (
        "this rule has an empty field"
        if "" in line.fields
        else "this rule has a space where a TAB should be"
    )
