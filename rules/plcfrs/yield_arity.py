from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.productions import Productions
from ucslint.wording import plural, quote

_LEXICON = {"g.lex": "is→VB 1\nJohn→NP 1\nrich→JJ 1"}


@rule(
    "plcfrs/yield-arity",
    on=Productions,
    formats=["plcfrs"],
    valid=Example("g.rules", "S→VP_2→NP→010→1\nVP_2→VB→JJ→0,1→1", companions=_LEXICON),
    invalid=Example("g.rules", "S→VP_2→NP→01→1\nVP_2→VB→JJ→0,1→1", companions=_LEXICON, at=(1, 3)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """The yield function fits its rule, and each nonterminal has one fan-out wherever it stands.

    A unary rule uses only `0`, a binary one both digits, and no component is empty. The left-hand
    side has as many components as the function, and a right-hand symbol as many as its digit
    occurs. disco-dop notices a mismatch or not depending on the order of the lines. The rarer
    fan-out is reported; a suffix such as `_2` only decides a tie.
    """
    yield rules.functions("unary").report(
        lambda field: f"the yield function {quote(field.text)} uses 1, but the rule is unary",
        help="use only 0, or add the second right-hand symbol",
    )
    yield rules.functions("binary").report(
        lambda field: (
            f"the yield function {quote(field.text)} leaves out one of the two right-hand symbols"
        ),
        help="a binary rule uses both 0 and 1",
    )
    yield rules.functions("empty component").report(
        lambda field: f"the yield function {quote(field.text)} has an empty component",
        help="remove the stray comma",
    )
    yield rules.fan_out_conflicts().report(
        lambda field: (
            f"{quote(field.text)} has fan-out {field.facts['fan_out']} here, "
            f"but {field.facts['usual']} in {plural(field.facts['votes'], 'other place')}"
        ),
        help=lambda field: (
            f"correct the yield function {quote(field.fields[-2])}, or use another nonterminal"
        ),
        twin="the usual fan-out",
    )
