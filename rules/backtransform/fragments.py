from collections.abc import Iterator

from ucslint import Example, Finding, Related, Span, rule, throughout
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import plural

_FRAGMENTS = {"g.fragments": "(S (NP (DT 0=the) (NN 1=)) (VP 2=))→4"}


@rule(
    "backtransform/fragments",
    on=Grammar,
    formats=["backtransform"],
    fold=throughout,
    valid=Example("g.backtransform", "(S (NP {0} {1}) {2})", companions=_FRAGMENTS),
    invalid=Example("g.backtransform", "(S {0} (VP {1} {2}))", companions=_FRAGMENTS, at=(1, 1)),
)
def check(grammar: Grammar) -> Iterator[Finding]:
    """The backtransform matches the fragments file line for line.

    Each line is its fragment with a placeholder for each frontier node and each tagged word. If
    they differ, one file is from another run or was sorted.
    """
    against_rules = grammar.backtransform_against_rules
    alignment = grammar.backtransform_against_fragments
    if alignment is None or (against_rules and against_rules.differing):
        return
    message = "this line does not have the shape of its fragment"
    if alignment.lines != alignment.expected:
        message = (
            f"the file has {plural(alignment.lines, 'line')} for "
            f"{plural(alignment.expected, 'fragment')}; they first differ at this line"
        )
    for line in alignment.differing:
        related = Related(
            Span.at(min(line, alignment.expected)), "its fragment", grammar.paths["fragments"]
        )
        advice = "write the grammar's files again in one run, and do not sort or edit them"
        yield Finding(
            message,
            Span.at(line),
            help=advice,
            related=(related,),
            group="shapes",
            size=alignment.off_by,
        )
