"""Building the model's `Tree` objects from the scanner's output."""

import re
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import islice
from typing import Any, TypeVar

from ucslint.findings.finding import Span
from ucslint.formats.bracket.scanner import TOKEN, ScannedTree, scan
from ucslint.formats.places import Places
from ucslint.model.trees.brackets import OddTree, Style
from ucslint.model.trees.tree import MOVED, Tree

AnyTree = TypeVar("AnyTree", bound=Tree)

_AFTER_LABEL = re.compile(r"\([^\s()]*+(\)?)", re.ASCII)
_MOVED = MOVED.decode()


def regular_tree(record: bytes, line: int, format: str, kind: type[Tree] = Tree) -> Tree:
    text = record.decode()
    return next(build_trees(kind, _scanned(text, format), text, line, format))


def annotated_tree(record: bytes, line: int, format: str, style: Style) -> OddTree:
    text = record.decode()
    return next(irregular_trees(_scanned(text, format), text, line, format, style))


def _scanned(text: str, format: str) -> list[ScannedTree]:
    scanned = scan(text, format.startswith("disc"))
    assert isinstance(scanned, list), "the scanner refuses a tree that was taken for regular"
    return scanned


def build_trees(
    kind: type[Tree], scanned: list[ScannedTree], text: str, line: int, format: str
) -> Iterator[Tree]:
    tokens = _Tokens(text, line)
    for each in scanned:
        yield _tree(kind, each, tokens, format)


def irregular_trees(
    scanned: list[ScannedTree], text: str, line: int, format: str, style: Style
) -> Iterator[OddTree]:
    tokens = _Tokens(text, line)
    later = (each for each in scanned[1:] if tokens.follows_on_line(each.node_tokens[0]))
    crowded = next(later, None)
    earlier = 0
    for each in scanned:
        words = set(each.word_tokens)
        yield _tree(
            OddTree,
            each,
            tokens,
            format,
            style=style,
            crowded=each is crowded,
            is_tight=partial(tokens.is_tight, earlier),
            word_first=frozenset(
                node for node, token in enumerate(each.node_tokens) if token + 1 in words
            ),
        )
        earlier += len(each.labels)


def _tree(
    kind: type[AnyTree], scanned: ScannedTree, tokens: "_Tokens", format: str, **more: Any
) -> AnyTree:
    id = None
    if not scanned.labels[0] and scanned.words and scanned.labels[scanned.owners[-1]] == "ID":
        id = scanned.words[-1]
    return kind(
        format=format,
        id=id,
        labels=scanned.labels,
        parents=scanned.parents,
        words=scanned.words,
        positions=scanned.positions,
        owners=scanned.owners,
        span=tokens.span(scanned.node_tokens[0]),
        node_span=lambda node: tokens.span(scanned.node_tokens[node]),
        word_span=lambda word: tokens.span(scanned.word_tokens[word]),
        **more,
    )


class _Tokens:
    """Locates tokens by their number, reading only as far as the one that is asked for."""

    def __init__(self, text: str, line: int) -> None:
        self._text = text
        self._places = Places(text, line)
        self._matches = TOKEN.finditer(text)
        self._found: list[re.Match[str]] = []

    def span(self, number: int) -> Span:
        start, end = self._offsets(number)
        if self._text[start] == "(":
            while self._text[start - 1 : start] == _MOVED:
                start -= 1
        return self._places.span(start, end - start)

    def follows_on_line(self, number: int) -> bool:
        return self.span(number - 1).line == self.span(number).line

    def is_tight(self, earlier: int, node: int) -> bool:
        """Whether `)` directly follows a node's label.

        `earlier` counts the nodes of earlier trees.
        """
        return bool(self._closers[earlier + node])

    @cached_property
    def _closers(self) -> list[str]:
        return _AFTER_LABEL.findall(self._text)

    def _offsets(self, number: int) -> tuple[int, int]:
        self._found += islice(self._matches, max(number + 1 - len(self._found), 0))
        return self._found[number].span()
