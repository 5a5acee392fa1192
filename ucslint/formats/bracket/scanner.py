"""The quick scanner, which builds the trees that `trees.lark` accepts and refuses all others."""

import re

from ucslint.model import limits

TOKEN = re.compile(r"\([^\s()]*|\)|[^\s()]+", re.ASCII)

_LEAF = re.compile(rf"([0-9]{{1,{limits.DIGITS}}})=(.*)", re.S)


class ScannedTree:
    """A tree's lists, and the number of the token at which each node and each word stands."""

    def __init__(self) -> None:
        self.labels: list[str] = []
        self.parents: list[int] = []
        self.words: list[str] = []
        self.positions: list[int] = []
        self.owners: list[int] = []
        self.node_tokens: list[int] = []
        self.word_tokens: list[int] = []


def scan(text: str, indexed: bool) -> list[ScannedTree] | int:
    """Return the trees of a text, or the number of the token at which the grammar refuses it.

    If the text ends too soon, that is the number of its tokens.
    """
    trees: list[ScannedTree] = []
    tree, node, previous = ScannedTree(), -1, ""
    tokens = TOKEN.findall(text)
    for number, token in enumerate(tokens):
        if token[0] == "(":
            if indexed and trees:
                return number
            tree.parents.append(node)
            node = len(tree.labels)
            tree.labels.append(token[1:])
            tree.node_tokens.append(number)
        elif node < 0:
            return number
        elif token == ")":
            if previous == "(":
                return number
            node = tree.parents[node]
            if node < 0:
                trees.append(tree)
                tree = ScannedTree()
        else:
            if not indexed:
                position, word = len(tree.words), token
            elif leaf := _LEAF.fullmatch(token):
                position, word = int(leaf[1]), "" if leaf[2] == "#FRONTIER#" else leaf[2]
            else:
                return number
            tree.words.append(word)
            tree.positions.append(position)
            tree.owners.append(node)
            tree.word_tokens.append(number)
        previous = token
    return trees if trees and node < 0 else len(tokens)
