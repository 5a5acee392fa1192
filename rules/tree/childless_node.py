from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.trees.tree import LinkedTree
from ucslint.wording import quote

from ..export._examples import CLAUSE, HUNT, OWLS, VALID, sentence

_CHILDLESS = Fault(
    "nodes have no children", "attach their children again; give an empty category a word such as *"
)


@rule(
    "tree/childless-node",
    on=LinkedTree,
    valid=VALID,
    invalid=sentence(OWLS, HUNT, CLAUSE, "#501 NP -- OA 500", at=(5, 1)),
)
def check(tree: LinkedTree) -> Iterator[Finding]:
    """Each nonterminal has a child.

    An empty phrase covers no word, so it has no place in the sentence. Remove it, or attach the
    children that it lost. In Alpino XML, a node with only an `index` needs none.
    """
    childless = tree.childless()
    for node in childless if childless and tree.is_intact() else ():
        if tree.words or tree.parents[node] >= 0 or tree.format != "ftb":
            yield tree.finding(
                f"the node {tree.name(node)} has no children",
                node=node,
                help="remove it, or attach its children",
                group=f"nodes labelled {quote(tree.labels[node])} have no children",
                habit=_CHILDLESS,
            )
