from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.trees.brackets import OddTree
from ucslint.wording import quote

_UNLABELLED = Convention(
    "inner nodes have no labels",
    "a grammar read off these trees gets a nameless symbol",
    severity="warning",
    found_in="nearly all",
)
_SPACED = Convention(
    'a space stands between "(" and the label or first word',
    "disco-dop and EVALB take what follows the space for a word, and the node for unlabelled",
    severity="warning",
)


@rule(
    "bracket/unlabelled-node",
    on=OddTree,
    severity="warning",
    valid=Example("a.mrg", "( (S (NP Owls) (VP hunt)))"),
    invalid=Example("a.mrg", "(S ((NP Owls)) (VP hunt))", at=(1, 4)),
)
def check(tree: OddTree) -> Iterator[Finding]:
    """Only the outermost bracket goes without a label, and a label touches its bracket.

    An unlabelled inner node becomes a nameless symbol in a grammar. It is often a doubled bracket,
    or a raw parenthesis from the sentence.
    """
    if all(tree.labels[1:]) and len(tree.labels) > 1:
        return
    parents, words = set(tree.parents), tree.words_by_node()
    for node, label in enumerate(tree.labels):
        if label or (node == 0 and len(tree.labels) > 1):
            continue
        advice, habit = 'write the label right after "(", or remove the brackets', _UNLABELLED
        if node in tree.word_first and (node in parents or len(words[node]) > 1):
            first = quote(tree.words[words[node][0]])
            advice, habit = f'if {first} is its label, remove the space after "("', _SPACED
        yield tree.finding("this node has no label", node=node, help=advice, habit=habit)
