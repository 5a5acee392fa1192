from collections.abc import Iterator

from ucslint import Batch, rule
from ucslint.model.grammars.entries import Field
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import did_you_mean, nearest, quote

from ._examples import SENTENCE, grammar

_TOO_MANY_FOR_TYPOS = 3


@rule(
    "grammar/undefined-symbol",
    on=Grammar,
    formats=["plcfrs", "pcfg"],
    yields_to=["plcfrs/syntax"],
    valid=grammar(SENTENCE),
    invalid=grammar("S NP VPP 01 1", at=(1, 6)),
)
def check(grammar: Grammar) -> Iterator[Batch]:
    """Each right-hand symbol is the left-hand side of a rule, or a tag in the lexicon.

    disco-dop refuses the grammar otherwise. A symbol is reported at its first use: correct its
    spelling, or add what defines it.
    """
    if grammar.symbols and (undefined := grammar.symbols.undefined()):
        names = grammar.symbols.names()
        unended = [each for each in (grammar.rules, grammar.lexicon) if each and each.is_unended]
        if unended and len(undefined) >= _TOO_MANY_FOR_TYPOS:
            what = "the lexicon" if unended[0] is grammar.lexicon else "this file"
            advice = f"{what} has no final newline, and looks cut short: restore its end"
            yield undefined.report(_message, help=advice, group="cut")
            return
        yield undefined.report(
            _message,
            help=lambda field: did_you_mean(
                field.text, names, "add a rule for it, or a word with this tag"
            ),
            size=lambda field: field.facts["uses"],
            # A symbol that is used more than once is probably no typo, and one edit would not
            # correct it.
            suggest=lambda field: nearest(field.text, names) if field.facts["uses"] == 1 else None,
        )


def _message(field: Field) -> str:
    uses = field.facts["uses"]
    return f"{quote(field.text)} has no rule and is not a tag in the lexicon" + (
        f" (used {uses:,} times)" if uses > 1 else ""
    )
