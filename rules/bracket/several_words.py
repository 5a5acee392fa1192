from collections.abc import Iterator
from dataclasses import replace

from ucslint import Convention, Example, Fault, Finding, Habit, rule
from ucslint.model.trees.brackets import OddTree
from ucslint.wording import quote

_MISREAD = "EVALB refuses that, and disco-dop counts each as a word: convert a copy for them"
_SEVERAL = Convention("tags have several words under them", _MISREAD)
_PAIRED = Convention("each tag has two tokens under it, such as a word and its lemma", _MISREAD)
# In a file whose words have no tags or have brackets of their own, this is never a slip.
_EXPECTED = Convention("nodes have several words under them", _MISREAD, found_in="any")
_FLAT = Fault("trees are only words in one pair of brackets", "restore their tags and phrases")


@rule(
    "bracket/several-words",
    on=OddTree,
    severity="warning",
    valid=Example("a.mrg", "(NP (NNP New) (NNP York))"),
    invalid=Example("a.mrg", "(NP (NNP New York))", at=(1, 14)),
)
def check(tree: OddTree) -> Iterator[Finding]:
    """A tag has one word under it.

    White space separates words, so the sentence has more words than tags. Tag each word, or join
    them with another character.
    """
    parents, style = set(tree.parents), tree.style
    for node, words in tree.words_by_node().items():
        label = tree.labels[node]
        if len(words) < 2 or node in parents or not label or not any(tree.words[n] for n in words):
            continue
        if tree.is_annotated(tree.parents[node]) or tree.is_metadata(node):
            continue
        habit: Habit
        if len(tree.labels) == 1 + (not tree.labels[0]) and not style.is_untagged:
            habit = _FLAT
        elif style.is_untagged or style.is_enclosed:
            habit = _EXPECTED
        else:
            habit = _PAIRED if style.is_paired and len(words) == 2 else _SEVERAL
        finding = tree.finding(
            f"the tag {quote(label)} has {len(words)} words under it",
            word=words[1],
            help="tag each word, or join them into one token",
            habit=habit,
        )
        yield replace(finding, size=len(words))
