from collections.abc import Iterator

from ucslint import Example, Finding, Related, Span, rule, throughout
from ucslint.model.grammars.grammar import Grammar
from ucslint.wording import plural, quote

_RULES = {"g.rules": "S→S}<0>→VP→01→1\nS}<0>→DT→NN→01→1", "g.lex": "the→DT 1\nowl→NN 1\nhunts→VP 1"}


@rule(
    "backtransform/rules",
    on=Grammar,
    formats=["backtransform"],
    fold=throughout,
    valid=Example("g.backtransform", "(S (NP {0} {1}) {2})", companions=_RULES),
    invalid=Example("g.backtransform", "(VP (NP {0} {1}) {2})", companions=_RULES, at=(1, 2)),
)
def check(grammar: Grammar) -> Iterator[Finding]:
    """There is one line for each rule without `}<` on its left, with that left side as its root.

    Lines and rules are paired by their order. With a line too few the parser crashes, and with one
    out of place it restores the wrong fragment. Write the grammar's files again, together.
    """
    alignment = grammar.backtransform_against_rules
    if alignment is None or grammar.backtransform is None:
        return
    rule_lines, labels = grammar.fragment_rules
    advice = "write the grammar's files again in one run, and do not sort or edit them"
    for line in alignment.differing:
        root = grammar.backtransform.roots[line - 1] or ""
        related = [
            Related(Span.at(number), "its rule", grammar.paths["rules"])
            for number in rule_lines[line - 1 : line]
        ]
        if alignment.lines != alignment.expected:
            message = (
                f"the file has {plural(alignment.lines, 'line')} for "
                f"{plural(alignment.expected, 'rule')} without "
                "}< on the left; they first differ at this line"
            )
            yield Finding(
                message, Span.at(line), help=advice, related=tuple(related), size=alignment.off_by
            )
        else:
            message = (
                f"the root is {quote(root)}, "
                f"but the rule's left-hand side is {quote(labels[line - 1])}"
            )
            yield Finding(
                message,
                Span.at(line, 2, len(root)),
                help=advice,
                related=tuple(related),
                group="roots",
            )
