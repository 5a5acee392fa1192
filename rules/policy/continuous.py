from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.model.sentence import Sentence
from ucslint.model.trees.tree import Tree
from ucslint.wording import quote


@rule(
    "policy/continuous",
    on=Sentence,
    enabled=False,
    formats=["discbracket", "export", "tiger", "alpino", "alpinocompact", *DEPENDENCY_FORMATS],
    valid=Example("a.dbr", "(S (NP 0=John) (VP (VB 1=is) (JJ 2=rich)))"),
    invalid=Example("a.dbr", "(S (VP (VB 0=is) (JJ 2=rich)) (NP 1=John))", at=(1, 4)),
)
def check(sentence: Sentence) -> Iterator[Finding]:
    """Each constituent covers an unbroken stretch of words, and dependencies are projective.

    A PCFG and the bracket format cannot hold crossing branches, and disco-dop changes the order of
    the words when it writes them so. Of nested nodes with a gap, the lowest is reported.

    Many dependency parsers cannot build an arc over a word that is not below the arc's head. Of
    such arcs in a sentence, the shortest is reported.
    """
    if isinstance(sentence, Tree):
        yield from _gaps(sentence)
    elif isinstance(sentence, DependencySentence) and (tokens := sentence.nonprojective()):
        token = min(tokens, key=lambda token: abs(token - (sentence.parents[token] or 0)))
        yield sentence.finding(
            f"the arc from {quote(sentence.forms[token])} to its head is not projective",
            token=token,
            column=Column.HEAD,
            help="attach it higher up, or the words under the arc to its head",
        )


def _gaps(tree: Tree) -> Iterator[Finding]:
    broken = tree.discontinuous()
    above = {tree.parents[node] for node in broken}
    for node in broken:
        if node not in above:
            message = f"the node {quote(tree.labels[node])} is discontinuous"
            yield tree.finding(
                message, node=node, help="attach the words in its gap to it, or split it"
            )
