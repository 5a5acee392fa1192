"""Recognising what stands around the trees: comments, markup, ids, scores and lines of text."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from itertools import groupby, pairwise
from operator import itemgetter

from ucslint.formats.bracket.layout import balance

# Each opener with its closer.
BLOCK_COMMENTS = {"/*": "*/", "/~*": "*~/", "<+": "+>", "<!--": "-->"}
# `<Tree object at 0x7f3a>` is no markup, but what Python prints in place of a tree.
LINE_COMMENT = re.compile(r"#|%|//|;;|\*x\*|<(?=[A-Za-z/?!].*>)(?!.* at 0x)")
# An indented line may be part of a tree and start with any word, so fewer markers count there.
INDENTED_COMMENT = re.compile(r"[ \t]*+(/~?\*(?!\S)|#(?= *+\w)|<(?=[A-Za-z/].*> *$))")
# A line that was broken off a tree before a word, such as `owls))`.
REST_OF_TREE = re.compile(r"[^\s()]++\s*+\)", re.ASCII)
TREE_BRACKETS = re.compile(r"\) ?[()]|\([^\s()]*+ ?\(", re.ASCII)

_BEFORE_TREE = r"(?=\( ?[^\s()]*+\s*+(?:\(|$)|\([^\s()]++ [^\s()]++\)$)"
START_TAGS = re.compile(rf"(?:<[^<>]++> *+)++{_BEFORE_TREE}", re.ASCII)
END_TAGS = re.compile(r"(?<=\)) *+(?:</[^<>()]++> *+)++$")
# In `ROOT (S ...)`, the first word is no id but the label of a root that has lost its brackets.
_ID = re.compile(
    rf"(?:[^\s(][^\t]*+\t++)+?(?=\()|[^\s()]+\|(?=\()|(?![A-Z]++ )[^\s()]++ ++{_BEFORE_TREE}",
    re.ASCII,
)
_ONLY_MARKERS = re.compile(r"[#%;]+|//+|\*x\*")
_SECOND_COLUMN = re.compile(r"(?<=\))(?: *+\t++[^\s(]| ++[^\s()][^()]*+$)", re.ASCII)

# A bracket with its label, which may come after a space or after CorpusSearch's node number.
_OPENING = r"\( ?(?:[0-9]++ (?=[^\s()]++\s++[^\s)]))?([^\s()]*+)"
_LABEL = re.compile(rf"{_OPENING}(?=\s++[^\s)]|\(|\s*+$)", re.ASCII)
# The least that makes a tree: a node whose first child starts with a word.
_TWO_NODES = re.compile(rf"(?={_OPENING}\s*+{_OPENING}\s++[^\s()]++\s*+[()])", re.ASCII)
_NAMED_VALUE = re.compile(r"[^()0-9]*[:=] ++\(")
_WORD = re.compile(r"[^\W\d]+")
_TOKEN = re.compile(r"""[^\s()\[\]{}<>"]+""")

_FEWEST_COMMENTS = 3
_FEWEST_RUNS = 5
_MOST_WORDS = 0.75
_NEARLY_ALL = 0.9


class Surroundings:
    """What the start of a file puts around its trees on purpose. Elsewhere, the same is a slip.

    `markers` are the strings that start its comment lines. It `has_ids` before its trees,
    `has_scores` after them, and `has_text` on lines between them.
    """

    def __init__(self, head: str, format: str) -> None:
        self._head = head
        at_margin = re.findall(r"\n([^\s)].*)", f"\n{head}")
        trees = [line for line in at_margin if line[0] == "("]
        others = [line for line in at_margin if line[0] != "("]
        ids = [id for line in others if (id := id_before(line)) and balance(line[id.end() :]) >= 0]
        # A tree that has lost its first bracket starts like one with an id and a space.
        self.has_ids = len(ids) > max(len(trees), all(id[0].endswith(" ") for id in ids))
        if self.has_ids:
            trees = [id.string[id.end() :] for id in ids]
        scores = sum(second_column(line) is not None for line in trees)
        self.has_scores = format == "bracket" and scores > 1 and 2 * scores > len(trees)

        has_only_trees = not others and not re.search(r"\n[ \t]*+[#<]", f"\n{head}")
        lines = [] if has_only_trees else [line for line in head.split("\n") if line.strip()]
        before = [line for line, after in pairwise(lines) if after.lstrip().startswith("(")]
        counts = Counter(map(_marker_of, before))
        markers = {marker for marker, count in counts.items() if count >= _FEWEST_COMMENTS}
        markers.update(map(_marker_of, lines[:1]))
        self.markers = frozenset(filter(None, markers))
        # Text before only some of the trees may be all that is left of the others. Where the text
        # follows each tree, the first has none before it.
        texts = sum(not _marker_of(line) and self.is_text(line) for line in before)
        self.has_text = (
            texts > 1 and texts + 1 > _NEARLY_ALL * len(trees) and self._is_text_meant(lines)
        )

    def is_text(self, line: str) -> bool:
        """Whether a line is ordinary text, and neither part of a tree nor a tree's remains."""
        if line[0] in " \t()" or REST_OF_TREE.match(line) or TREE_BRACKETS.search(line):
            return False
        # A tree without its brackets starts with a label, and has a label for each word.
        is_label = [token in self._labels for token in _TOKEN.findall(line)]
        return not (sum(is_label) > 1 and is_label[0] and 3 * sum(is_label) >= len(is_label))

    def _is_text_meant(self, lines: list[str]) -> bool:
        """Whether each tree has as many lines of text, or the text has the words of the trees.

        Otherwise the text is what a script has written in place of most trees.
        """
        marked = [(self.is_text(line), line) for line in lines if not _marker_of(line)]
        runs = [len(list(run)) for is_text, run in groupby(marked, itemgetter(0)) if is_text]
        # The first run may have a preface, and the last may be cut off.
        inner = runs[1:-1] if len(runs) > _FEWEST_RUNS else runs
        if max(Counter(inner).values()) > _NEARLY_ALL * len(inner):
            return True
        words = _words_in(line for is_text, line in marked if is_text)
        known = _words_in(line for is_text, line in marked if not is_text)
        return len(words & known) > _MOST_WORDS * len(words)

    def holds_tree(self, text: str) -> bool:
        """Whether some text that is passed over has a tree with the file's labels in it.

        A comment such as `# predicted = (S ...)` only quotes one.
        """
        if text.count("(") < 2 or _NAMED_VALUE.match(text):
            return False
        labels = self._labels
        return any(tag in labels or not labels for _, tag in _TWO_NODES.findall(text) if tag)

    @cached_property
    def _labels(self) -> frozenset[str]:
        """The labels of the first trees, less those for punctuation, which any text has."""
        lines = (line.lstrip() for line in self._head.split("\n"))
        trees = (line for line in lines if line[:1] == "(" or (self.has_ids and id_before(line)))
        labels = {label for line in trees for label in _LABEL.findall(line)}
        return frozenset(label for label in labels if any(map(str.isalnum, label)))


def id_before(line: str) -> re.Match[str] | None:
    """The id before a tree, with what separates the two. A comment marker is no id."""
    id = _ID.match(line)
    return None if id is None or _ONLY_MARKERS.fullmatch(id[0].split()[0]) else id


def second_column(line: str) -> int | None:
    """The offset at which a whole tree ends and something else follows."""
    column = ("\t" in line or not line.endswith(")")) and _SECOND_COLUMN.search(line)
    return column.start() if column and not balance(line[: column.start()]) else None


def _words_in(lines: Iterable[str]) -> set[str]:
    return set(_WORD.findall(" ".join(lines).lower()))


def _marker_of(line: str) -> str | None:
    if marker := LINE_COMMENT.match(line):
        return marker[0]
    return indented[1] if (indented := INDENTED_COMMENT.match(line)) else None
