"""The quick scanner, which builds the trees that `trees.lark` accepts and refuses all others."""

import re

from ucslint.model import limits

TOKEN = re.compile(r"\([^\s()]*|\)|[^\s()]+", re.ASCII)

_LEAF = re.compile(rf"([0-9]{{1,{limits.DIGITS}}})=(.*)", re.S)


class Shape:
    """A tree's lists, and the number of the token at which each node and each word stands."""

    def __init__(self) -> None:
        self.labels: list[str] = []
        self.parents: list[int] = []
        self.words: list[str] = []
        self.positions: list[int] = []
        self.owners: list[int] = []
        self.node_tokens: list[int] = []
        self.word_tokens: list[int] = []


def scan(text: str, indexed: bool) -> list[Shape] | int:
    """Return the trees of a text, or the number of the token at which the grammar refuses it.

    If the text ends too soon, that is the number of its tokens.
    """
    shapes: list[Shape] = []
    shape, node, previous = Shape(), -1, ""
    tokens = TOKEN.findall(text)
    for number, token in enumerate(tokens):
        if token[0] == "(":
            if indexed and shapes:
                return number
            shape.parents.append(node)
            node = len(shape.labels)
            shape.labels.append(token[1:])
            shape.node_tokens.append(number)
        elif node < 0:
            return number
        elif token == ")":
            if previous == "(":
                return number
            node = shape.parents[node]
            if node < 0:
                shapes.append(shape)
                shape = Shape()
        else:
            if not indexed:
                position, word = len(shape.words), token
            elif leaf := _LEAF.fullmatch(token):
                position, word = int(leaf[1]), "" if leaf[2] == "#FRONTIER#" else leaf[2]
            else:
                return number
            shape.words.append(word)
            shape.positions.append(position)
            shape.owners.append(node)
            shape.word_tokens.append(number)
        previous = token
    return shapes if shapes and node < 0 else len(tokens)
