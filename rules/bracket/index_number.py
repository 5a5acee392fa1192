from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.trees.coindices import Coindexed
from ucslint.wording import quote

_NAMED = Convention(
    "traces are indexed with names, not numbers",
    "CorpusSearch and programs for the Penn Treebank follow only numbers",
)
_TREE = "(SBAR (WHNP-{0} who) (S (NP-SBJ *T*-{0}) (VP hunts)))"


@rule(
    "bracket/index-number",
    on=Coindexed,
    severity="warning",
    formats=["bracket"],
    valid=Example("a.mrg", _TREE.format(1)),
    invalid=Example("a.mrg", _TREE.format("NaN"), at=(1, 33)),
)
def check(coindexed: Coindexed) -> Iterator[Finding]:
    """The index of a trace and of its antecedent is a number.

    A bug in an annotation tool can leave `NaN` there. Searches then take it for a function tag, and
    do not find the antecedent.
    """
    reported = set()
    for index, _, text, node, word in coindexed.malformed():
        if index not in reported:
            reported.add(index)
            yield coindexed.tree.finding(
                f"the index of {quote(text)} is {'not a number' if index else 'missing'}",
                node=node,
                word=word,
                help="give the trace and its antecedent a number that is still free in this tree",
                habit=None if index in ("", "NaN", "undefined") else _NAMED,
            )
