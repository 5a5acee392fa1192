from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.productions import Productions
from ucslint.wording import plural, quote

_LEXICON = {"g.lex": "owls→NP 1\nhunt→VP 1"}


@rule(
    "pcfg/syntax",
    on=Productions,
    formats=["pcfg"],
    essential=True,
    valid=Example("g.rules", "3→S→NP→VP\n1→S→VP", companions=_LEXICON),
    invalid=Example("g.rules", "3→S→NP→VP\n1→S", companions=_LEXICON, at=(2, 1)),
)
def check(rules: Productions) -> Iterator[Batch]:
    """Each line is a weight, a left-hand side and at least one right-hand symbol.

    Any white space separates them, and there are no comments. Words belong in the lexicon.
    """
    yield rules.lines("fields").report(
        lambda line: (
            f"this line has {plural(len(line.fields), 'field')}, but a rule has at least 3"
            if len(line.fields) < 3
            else f"this rule starts with {quote(line.fields[0])}, not with a weight"
        ),
        help="write a weight, a left-hand side and its right-hand symbols",
    )
