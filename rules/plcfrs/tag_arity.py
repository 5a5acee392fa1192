from collections.abc import Iterator

from ucslint import Batch, Example, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import quote

_LEXICON = {"g.lex": "owls→NNS 1\nhunt→VB 1"}


@rule(
    "plcfrs/tag-arity",
    on=Grammar,
    formats=["plcfrs"],
    valid=Example("g.rules", "S→NNS→VB→01→1", companions=_LEXICON),
    invalid=Example("g.rules", "S→NNS→VB→010→1", companions=_LEXICON, at=(1, 3)),
)
def check(grammar: Grammar) -> Iterator[Batch]:
    """A yield function takes one component from a tag.

    A tag covers one word, so it has no second component, and disco-dop crashes on loading the
    lexicon. Correct the yield function.
    """
    if grammar.symbols and grammar.lexicon:
        yield grammar.symbols.widened_tags().report(
            lambda field: f"the tag {quote(field.text)} has fan-out {field.facts['fan_out']} here",
            help=lambda field: (
                f"a tag has fan-out 1, so correct the yield function {quote(field.fields[-2])}"
            ),
        )
