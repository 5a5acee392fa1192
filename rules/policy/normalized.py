from collections.abc import Iterator
from dataclasses import dataclass

from ucslint import Batch, Example, Finding, Group, once, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import quote

_CONFIG = 'extend-select = ["policy/normalized"]'
_LEXICON = {"g.lex": "owls→NP 1\nhunt→VP 1"}
_MANY = 10


@dataclass(frozen=True)
class Options:
    tolerance: float = 0.001

    def __post_init__(self) -> None:
        if not 0 <= self.tolerance < 1:
            raise ValueError("tolerance is at least 0, and below 1")


def _fold(group: Group) -> Finding | None:
    """Fold if many symbols are off, which means that the weights are counts."""
    return once(group) if group.count >= _MANY else None


@rule(
    "policy/normalized",
    on=Grammar,
    enabled=False,
    options=Options,
    formats=["plcfrs", "pcfg", "lexicon"],
    fold=_fold,
    valid=Example("g.rules", "0.7→S→NP→VP\n0.3→S→VP", companions=_LEXICON, config=_CONFIG),
    invalid=Example(
        "g.rules", "0.7→S→NP→VP\n0.5→S→VP", companions=_LEXICON, config=_CONFIG, at=(1, 5)
    ),
)
def check(grammar: Grammar, options: Options) -> Iterator[Batch]:
    """The weights of each symbol sum to 1, over the rules and the lexicon together.

    disco-dop and bitpar normalize weights on loading, but other parsers take them as they are. The
    finding stands at a symbol's first rule, or at a tag's first word. The option `tolerance`, by
    default 0.001, allows for rounding.
    """
    yield grammar.sums_other_than_one(options.tolerance).report(
        lambda field: (
            f"the weights of {quote(field.text)} sum to {field.facts['total']:.6g}, not 1"
        ),
        help="correct the wrong weight, or divide each of them by their sum",
        group="sums",
    )
