from collections import Counter
from collections.abc import Iterator

from ucslint import Convention, Example, Fault, Finding, rule
from ucslint.model.trees.coindices import Coindexed
from ucslint.wording import listing, quote

_STRIPPED = Fault(
    "traces have an index that no label has",
    "nothing ties them to their antecedents; if the labels were stripped, strip the traces too",
)
_NUMBERED = Convention(
    'labels have a number after "=" that no other label has',
    "programs for the Penn Treebank take it for a gap index, and drop it",
)
_TRACE, _GAP = ("trace", "antecedent", _STRIPPED), ("gapped phrase", "counterpart", _NUMBERED)
_TREE = "(SBAR (WHNP-1 who) (S (NP-SBJ *T*-{}) (VP hunts)))"


@rule(
    "bracket/unpaired-index",
    on=Coindexed,
    severity="warning",
    formats=["bracket"],
    valid=Example("a.mrg", _TREE.format(1)),
    invalid=Example("a.mrg", _TREE.format(2), at=(1, 31)),
)
def check(coindexed: Coindexed) -> Iterator[Finding]:
    """A trace such as `*T*-1`, or a gapped phrase such as `NP=1`, has a partner in its tree.

    That is another node with the same index. Without one, a search that follows the index misses
    the sentence. The usual cause is a tree that was split, or a label that was replaced. A label
    with `-1` alone is not reported, since such numbers have other uses.
    """
    indices = list(coindexed.indices())
    uses = Counter(each.number for each in indices)
    on_labels = {each.number for each in indices if each.role != "trace"}
    wanted = {each.number for each in indices if each.role != "antecedent"}
    unused = listing(sorted(on_labels - wanted), "or")
    reported = set()
    for index, role, text, node, word in indices:
        is_alone = role != "antecedent" and (uses[index] == 1 or index not in on_labels)
        if is_alone and index not in reported and not coindexed.may_have_lost(index):
            reported.add(index)
            what, partner, habit = _GAP if role == "gap" else _TRACE
            advice = f"add -{index} to the label of its {partner}, or correct the index"
            yield coindexed.tree.finding(
                f"the {what} {quote(text)} has no {partner} with its index",
                node=node,
                word=word,
                help=f"{advice}: nothing refers to {unused}" if unused else advice,
                habit=habit,
            )
