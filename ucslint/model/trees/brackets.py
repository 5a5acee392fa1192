"""What the bracket formats have besides trees: how these are written, and what is between them."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple
from zlib import crc32

from ucslint.findings.conventions import Convention
from ucslint.findings.finding import Span
from ucslint.model.trees.tree import IrregularTree, first_bracket
from ucslint.wording import quote

__all__ = [
    "BlankLines",
    "BracketTree",
    "FailedParse",
    "FragmentCounts",
    "OddSpace",
    "TreeIds",
    "TreeTexts",
    "is_punctuation",
]

_METADATA = ("META", "METADATA", "COMMENT")
_NUMBERED_ID = re.compile(rb"\(ID\s++([^ \t-\r()0-9]*+[0-9][^ \t-\r()]*+)\s*+\)").match
_LAST_ID = re.compile(rb"\(ID\s++([^\s()]++)\s*+\)\s*+\)\s*+\Z").match
_WRAPPED = re.compile(rb"\s*+\(\s*+\(").match
_NEWLINE = ord("\n")


class Style(NamedTuple):
    """How the first trees of a file write their words, if not one alone under each tag.

    With the `annotation` lemma, that is `(N owls (lemma owl))`. `is_untagged` stands for
    `(VP hunt (NP grey mice))`, `is_paired` for `(N owls owl)` and `is_enclosed` for `(N (owls))`.
    """

    annotation: str | None = None
    is_untagged: bool = False
    is_paired: bool = False
    is_enclosed: bool = False
    # Whether many words lack a tag, even if others have one.
    is_often_untagged: bool = False
    is_from_whole_file: bool = False

    @property
    def needed(self) -> Literal["most", "nearly all"]:
        """How many trees must show the style. If only the top of the file was seen, a script may
        have damaged just that part.
        """
        return "most" if self.is_from_whole_file else "nearly all"


@dataclass(slots=True, kw_only=True, eq=False)
class BracketTree(IrregularTree):
    """An irregular tree with the `style` of its file.

    The tree is `crowded` if it is the second on its line. A node `is_tight` if `)` comes right
    after its label, as in `(owls)`. It is in `word_first` if its first child is a word.
    """

    style: Style
    crowded: bool
    is_tight: Callable[[int], bool]
    word_first: frozenset[int]

    def is_metadata(self, node: int) -> bool:
        """Whether a node is a META or a COMMENT or a child of one. These may hold anything."""
        parent = self.parents[node]
        return self.labels[node] in _METADATA or (parent >= 0 and self.labels[parent] in _METADATA)

    def is_annotated(self, node: int) -> bool:
        """Whether a node has a word and then the `annotation` that is the file's style."""
        return (
            node in self.word_first
            and node + 1 < len(self.labels)
            and self.parents[node + 1] == node
            and self.labels[node + 1] == self.style.annotation
        )


class OddTree(BracketTree):
    """A `BracketTree` that is irregular in more than its annotations, such as lemma nodes.

    In a tree that is regular but for those, a rule on this class finds only the
    `annotation_convention`, once for each annotated word. So the reader builds only the first few
    such trees, and counts the others.
    """

    __slots__ = ()


@lru_cache(16)
def annotation_convention(label: str) -> Convention:
    """The rule reports this, and the reader counts it in the trees that it does not build."""
    return Convention(
        f"a node {quote(label)} stands beside each word",
        "EVALB and grammar extraction need each word alone under a tag: convert a copy for them",
    )


def is_punctuation(text: str) -> bool:
    return not any(map(str.isalnum, text))


class TreeIds(NamedTuple):
    """The `(ID ...)` of some trees in UTF-8, each with its line and column.

    `checksums` tell a copy of a tree from another tree.
    """

    ids: list[bytes]
    lines: list[int]
    columns: list[int]
    checksums: list[int]

    def span(self, index: int) -> Span:
        return Span.at(self.lines[index], self.columns[index], len(self.ids[index].decode()))


@dataclass(frozen=True, eq=False)
class TreeTexts:
    """All readable trees of a stretch of a file, regular or not, as their `texts` in UTF-8.

    Each text starts at the beginning of its line in `lines`, and has blanks in place of comments.
    Trees that share a line share a text, and then its index is in `crowded`. If they `are_hits`
    of a search, several may come from one sentence.
    """

    texts: Sequence[bytes]
    lines: Sequence[int]
    crowded: frozenset[int]
    are_hits: bool = False

    def span(self, index: int) -> Span:
        """The first bracket of a text."""
        return Span.at(*first_bracket(self.texts[index], self.lines[index]), 1)

    def id(self, index: int) -> str | None:
        ids = TreeTexts([self.texts[index]], [1], frozenset()).ids()
        return ids.ids[0].decode() if ids else None

    def ids(self) -> TreeIds | None:
        """The ids of the trees that have one.

        ID is also a part of speech. So the word under it counts as an id only if it has a digit,
        or comes last in an unlabelled outer bracket, where CorpusSearch puts it.
        """
        ids, lines, columns, checksums = found = TreeIds([], [], [], [])
        for text, line in zip(self.texts, self.lines, strict=True):
            if (at := text.rfind(b"(ID")) < 0:
                continue
            if id := _NUMBERED_ID(text, at) or (_WRAPPED(text) and _LAST_ID(text, at)):
                at = id.start(1)
                ids.append(id[1])
                checksums.append(crc32(text.strip()))
                lines.append(line + text.count(_NEWLINE, 0, at))
                columns.append(len(text[text.rfind(_NEWLINE, 0, at) + 1 : at].decode()) + 1)
        return found if ids else None


class BlankLines(NamedTuple):
    """Blank lines in a file of one tree a line. `span` is the first.

    In a `spaced` file, most of the first trees have some after them.
    """

    span: Span
    spaced: bool


class DetachedLabels(NamedTuple):
    """The labels of one tree that have a space before them, or a number if `are_numbered`.

    They have been read as labels. `spans()` gives the brackets of these nodes.
    """

    are_numbered: bool
    number: int
    spans: Callable[[], Iterable[Span]]


class HiddenTree(NamedTuple):
    """A tree inside text that readers skip. `container` names that text: "this comment".

    `lines` counts the lines on which trees were seen. `group` is the name under which a baseline
    may have recorded the container.
    """

    span: Span
    container: str
    lines: int = 1
    group: str | None = None


class FailedParse(NamedTuple):
    """A parser's mark of failure, such as `(())` or `null`, in the place of a tree."""

    span: Span
    text: str


class OddSpace(NamedTuple):
    """A `character` that looks like a space and indents a line. It has been read as a space."""

    span: Span
    character: str


class FragmentCounts(NamedTuple):
    """What follows a fragment and a TAB on some `lines`, with the fragments, in UTF-8."""

    lines: list[int]
    fragments: list[bytes]
    counts: list[bytes]

    def span(self, index: int) -> Span:
        before, count = self.fragments[index].decode(), self.counts[index].decode()
        return Span.at(self.lines[index], len(before) + 1, len(count))
