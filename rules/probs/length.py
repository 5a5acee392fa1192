from collections.abc import Iterator

from ucslint import Finding, Span, rule
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import listing, plural, quote

from ._examples import archive


@rule(
    "probs/length",
    on=Grammar,
    formats=["probs"],
    valid=archive(1, 1, 1),
    invalid=archive(1, 1, at=(1, 1)),
)
def check(grammar: Grammar) -> Iterator[Finding]:
    """Each array has one value for each rule and then one for each tag of each word.

    Values and entries are paired by their order, so after editing the grammar the weights must be
    computed again. Arrays of the same wrong length are one finding.
    """
    if grammar.size is None:
        return
    rules, pairs = grammar.size
    names: dict[int, list[str]] = {}
    for array in grammar.weights:
        if array.is_float_vector and array.shape[0] != rules + pairs:
            names.setdefault(array.shape[0], []).append(quote(array.name))
    for length, arrays in names.items():
        yield Finding(
            f"{listing(arrays)}: {plural(length, 'value')}, but the grammar has "
            f"{plural(rules, 'rule')} and {plural(pairs, 'lexicon entry', 'lexicon entries')}",
            Span.at(),
            help=(
                f"each array needs {rules + pairs:,} values; write the grammar's files again, "
                "together"
            ),
            size=abs(length - rules - pairs) * len(arrays),
        )
