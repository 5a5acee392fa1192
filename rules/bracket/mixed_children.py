from collections.abc import Iterator
from dataclasses import replace

from ucslint import Convention, Example, Fault, Finding, Habit, rule
from ucslint.model.trees.brackets import OddTree, annotation_convention, is_punctuation
from ucslint.wording import quote

_MISREAD = "EVALB and grammar extraction need each word alone under a tag: convert a copy for them"
_LOST_TAGS = Fault("words stand without tags", _MISREAD)
_PUNCTUATION = Convention("punctuation stands without a tag", _MISREAD)
_SPACED = Fault("a space stands before the root's label", "disco-dop takes that label for a word")


@rule(
    "bracket/mixed-children",
    on=OddTree,
    severity="warning",
    valid=Example("a.mrg", "(S (NP Owls) (VP hunt))"),
    invalid=Example("a.mrg", "(S Owls (VP hunt))", at=(1, 4)),
)
def check(tree: OddTree) -> Iterator[Finding]:
    """A word stands alone under its tag, not beside subtrees.

    Such a word has no part of speech, and grammar extraction and evaluation go wrong on it. Give
    it a preterminal. A space before the root's label, or `f(x)` as a word, has the same effect.
    """
    parents = set(tree.parents)
    for node, words in tree.words_by_node().items():
        lacks_label = not tree.labels[node] and node in tree.word_first
        if node not in parents or (lacks_label and node):  # that is bracket/unlabelled-node
            continue
        word = next((each for each in words if not is_punctuation(tree.words[each])), words[0])
        advice = "give it a tag, or write -LRB- and -RRB- for any parentheses in it"
        habit: Habit
        if tree.is_annotated(node):
            habit = annotation_convention(tree.labels[node + 1])
        elif tree.style.is_untagged:
            habit = Convention("words stand without tags", _MISREAD, found_in=tree.style.needed)
        elif is_punctuation(tree.words[word]):
            habit = _PUNCTUATION
        elif tree.style.is_often_untagged:
            habit = _LOST_TAGS
        elif lacks_label:
            habit, advice = _SPACED, 'if it is a label, remove the space after "("'
        else:
            habit = Fault(f"words stand beside subtrees in {quote(tree.labels[node])}", _MISREAD)
        message = f"the word {quote(tree.words[word])} stands beside subtrees"
        finding = tree.finding(message, word=word, help=advice, habit=habit)
        yield (
            finding if word == words[0] else replace(finding, anchor=tree.word_span(words[0]).line)
        )
