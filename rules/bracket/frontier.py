from collections.abc import Iterator

from ucslint import Convention, Example, Fault, Finding, Habit, rule
from ucslint.model.trees.brackets import OddTree, is_punctuation
from ucslint.wording import quote

_FRAGMENTS = "if the file holds fragments, name it .fragments or use --format {}-fragments"
_IF_LABEL_IS_WORD = (
    "add the word; if the label is the word, tag it, and write -LRB- and -RRB- for parentheses"
)
_MISREAD = "disco-dop and EVALB read that as a node without a word: convert a copy for them"


@rule(
    "bracket/frontier",
    on=OddTree,
    severity="warning",
    formats=["bracket", "discbracket", "discbracket-fragments"],
    valid=Example("a.mrg", "(NP (NN sea) (HYPH -) (NN salt))"),
    invalid=Example("a.mrg", "(NP (NN sea) (HYPH ) (NN salt))", at=(1, 14)),
)
def check(tree: OddTree) -> Iterator[Finding]:
    """In a treebank, each node leads to a word.

    A frontier node belongs in a fragment; in a treebank it means that a word was lost. In a
    discbracket fragment it needs an index: `(NP 0=)`.
    """
    in_fragments = tree.format.endswith("fragments")
    advice = (
        "write a frontier with its index, as in (NP 0=)"
        if in_fragments
        else f"add the word; {_FRAGMENTS.format(tree.format)}"
    )
    words = tree.words_by_node()
    frontiers = (
        []
        if in_fragments
        else [node for node in words if not any(tree.words[word] for word in words[node])]
    )
    # Other rules report a leaf that has lost its index, and the `(x)` in `(NN f(x))`.
    empty = [] if tree.gaps() and not in_fragments else tree.childless()
    empty = [node for node in empty if tree.parents[node] not in words]
    # If the file writes its words as `(N (owls))`, only the first word of a tree is reported.
    enclosed = [node for node in empty if _is_enclosed(tree, node)]
    for node in frontiers + sorted(set(empty).difference(enclosed[1:])):
        message = f"the node {quote(tree.labels[node])} has no word under it"
        cure = _IF_LABEL_IS_WORD if tree.is_tight(node) and not in_fragments else advice
        yield tree.finding(message, node=node, help=cure, habit=_habit(tree, node))


def _is_enclosed(tree: OddTree, node: int) -> bool:
    return tree.style.is_enclosed and tree.is_tight(node) and not tree.is_metadata(node)


def _habit(tree: OddTree, node: int) -> Habit:
    label = tree.labels[node]
    if tree.is_metadata(node):
        return Convention(f"the field {quote(label)} is left empty", _MISREAD, found_in="any")
    if _is_enclosed(tree, node):
        what = "a tree has each word in brackets of its own"
        return Convention(
            what, _MISREAD, found_in="any" if tree.style.is_from_whole_file else "nearly all"
        )
    if tree.is_tight(node) and is_punctuation(label):
        return Convention("punctuation stands in brackets without a tag", _MISREAD)
    return Fault(f"the node {quote(label)} is left empty", _MISREAD)
