from collections.abc import Iterator

from ucslint import Batch, Finding, Span, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import did_you_mean, quote

from ._examples import SENTENCE, grammar


@rule(
    "grammar/start-symbol",
    on=Grammar,
    formats=["plcfrs", "pcfg"],
    valid=grammar(SENTENCE, config='start-symbol = "S"'),
    invalid=grammar(SENTENCE, config='start-symbol = "ROOT"', at=(1, 1)),
)
def check(grammar: Grammar) -> Iterator[Finding | Batch]:
    """The start symbol has a rule, and fan-out 1.

    It comes from `start-symbol` in the configuration, or from `top` in a `params.prm` beside the
    grammar. Without a rule for it nothing can be parsed.
    """
    symbols = grammar.symbols
    if symbols and symbols.start and symbols.start_is_missing:
        name, origin = symbols.start
        advice = did_you_mean(name, symbols.names(), f"add a rule for it, or correct {origin}")
        yield Finding(
            f"the start symbol {quote(name)}, from {origin}, has no rule",
            Span.at(),
            help=advice,
            group="start",
        )
    elif symbols:
        yield symbols.wide_start().report(
            lambda field: (
                f"the start symbol {quote(field.text)} has fan-out {field.facts['fan_out']}"
            ),
            help="a sentence has no gap, so join the components of the yield function",
        )
