"""Blanking out what stands around the trees, so that each tree keeps its line and column.

Everything that is blanked out is reported, and searched for trees that it would hide.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ucslint.findings.conventions import Convention
from ucslint.findings.finding import Finding, Habit, Span
from ucslint.formats.bracket import surroundings as around
from ucslint.formats.bracket.layout import BLANKED, balance
from ucslint.formats.bracket.surroundings import BLOCK_COMMENTS, Surroundings
from ucslint.formats.reading import Incomplete
from ucslint.model.file import Flaw
from ucslint.model.trees.brackets import HiddenTree, OddSpace
from ucslint.source.lines import Block
from ucslint.wording import quote

_BLANKED = BLANKED.decode()
_ODD_SPACES = "\xa0\u3000"
# A baseline identifies a comment by at most this many of its first lines.
_KEPT_LINES = 100

_TEXT_AT_MARGIN = re.compile(rb"\n[^\s()]")
_ODD_INDENT = re.compile(rf"[ \t]*+([{_ODD_SPACES}])[ \t{_ODD_SPACES}]*+(?![)])")
# Inside a comment, its opener counts at the start of a line or as a word, but not in `dir/*.psd`.
_OPENS_AGAIN = {
    opener: re.compile(rf"^\s*+({re.escape(opener)})|(?<=[\s)])({re.escape(opener)})(?!\S)")
    for opener in BLOCK_COMMENTS
}

_NO_COMMENTS = "remove it: this format has no comment lines"
_STRIP = "disco-dop and EVALB read nothing but trees: give them a copy without"
_IDS = Convention(
    "an id stands before each tree",
    "disco-dop cannot read ids, not even those of its own --sentid: give it a copy without them",
)
_SCORES = Convention(
    "a second column follows each tree",
    f"{_STRIP} it; if these are fragments, use --format bracket-fragments",
)
_TEXT = Convention("lines of text stand between the trees", f"{_STRIP} them", found_in="any")
_COMMENTS = Convention("comments stand between the trees", f"{_STRIP} them", found_in="any")


@dataclass(eq=False, repr=False)
class _Comment:
    """A block comment with its `opener`, or neighbouring comment lines. Lines of text count too.

    `tree_lines` counts its lines that hold part of a tree, and `first_tree` is the first of them.
    """

    habit: Habit
    span: Span
    opener: str = ""
    lines: list[str] = field(default_factory=list)
    last_line: int = 0
    last_text: str = ""
    tree_lines: int = 0
    first_tree: Span | None = None


class Blanker:
    """Blanks out all but the trees of one file, and appends what it has to report to `found`."""

    def __init__(self, surroundings: Surroundings, found: deque[object]) -> None:
        self._surroundings = surroundings
        self._found = found
        self._block_comment: _Comment | None = None
        self._lines: _Comment | None = None

    def blanked(self, blocks: Iterable[Block]) -> Iterator[Block]:
        for block in blocks:
            if self._may_have_more_than_trees(block.data):
                lines = enumerate(block.data.decode().split("\n"), block.line)
                text = "\n".join([line and self._line(line, number) for number, line in lines])
                block = Block(block.line, text.encode())
            yield block
        self._end_lines()

    def end_of_file(self) -> None:
        if self._block_comment is not None:
            self._report_unclosed(self._block_comment, "the trees after it are not checked")

    def _may_have_more_than_trees(self, data: bytes) -> bool:
        return bool(
            self._block_comment
            or self._surroundings.has_scores
            or self._surroundings.markers
            or _TEXT_AT_MARGIN.match(b"\n" + data[:1])
            or _TEXT_AT_MARGIN.search(data)
            # Looking for a single byte first is much faster.
            or (0x2F in data and re.search(rb"/~?\*", data))
            or (0xA0 in data and "\xa0".encode() in data)
            or (0xE3 in data and "\u3000".encode() in data)
        )

    def _line(self, line: str, number: int) -> str:
        if self._block_comment is not None:
            return self._inside_block_comment(line, number, 0)
        if line[0] in " \t" + _ODD_SPACES:
            return self._indented_line(line, number)
        if line[0] != "(":
            line = self._without_start(line, number)
        if self._surroundings.has_scores and (column := around.second_column(line)) is not None:
            text = line[column:].strip()
            span = Span.at(number, line.index(text, column) + 1, len(text))
            message = f"text after the end of the tree: {quote(text)}"
            advice = "remove it: only another tree may follow"
            self._report(Finding(message, span, help=advice, group="second column", habit=_SCORES))
            self._look_for_tree(text, span, "the second column")
            return line[:column]
        return line

    def _indented_line(self, line: str, number: int) -> str:
        if not line.isascii() and (indent := _ODD_INDENT.match(line)):
            self._found.append(OddSpace(Span.at(number, indent.end(1), 1), indent[1]))
            return re.sub(r"[^\t]", " ", indent[0]) + line[indent.end() :]
        marker = around.INDENTED_COMMENT.match(line)
        if marker and not around.TREE_BRACKETS.search(line):
            if marker[1] in BLOCK_COMMENTS:
                return self._open_block_comment(line, number, marker.start(1), marker[1])
            if marker[1] in self._surroundings.markers and balance(line) >= 0:
                self._add_line(line, number, self._habit_of(marker[1]))
                return _BLANKED
        return line

    def _without_start(self, line: str, number: int) -> str:
        """Blank out the tags or the id before a tree, or the whole line if it has no tree."""
        if tags := around.START_TAGS.match(line):
            self._add_line(tags[0], number, self._habit_of("<"))
            return _BLANKED * tags.end() + around.END_TAGS.sub("", line[tags.end() :])
        if self._surroundings.has_ids and (id := around.id_before(line)):
            span = Span.at(number, 1, len(id[0].rstrip()))
            message = "a sentence id stands before the tree"
            self._report(Finding(message, span, help="remove it", group="ids", habit=_IDS))
            self._look_for_tree(id[0], span, "the id")
            return _BLANKED * id.end() + line[id.end() :]
        if around.REST_OF_TREE.match(line):
            return line
        for opener in BLOCK_COMMENTS:
            if line.startswith(opener):
                return self._open_block_comment(line, number, 0, opener)
        if marker := around.LINE_COMMENT.match(line):
            self._add_line(line, number, self._habit_of(marker[0]))
        elif self._surroundings.has_text and self._surroundings.is_text(line):
            self._add_line(line, number, _TEXT)
        else:
            return line
        return _BLANKED

    def _open_block_comment(self, line: str, number: int, start: int, opener: str) -> str:
        self._block_comment = _Comment(_COMMENTS, Span.at(number, start + 1, len(opener)), opener)
        return self._inside_block_comment(line, number, start + len(opener))

    def _inside_block_comment(self, line: str, number: int, start: int) -> str:
        comment = self._block_comment
        assert comment is not None
        opener, closer = comment.opener, BLOCK_COMMENTS[comment.opener]
        end = line.find(closer, start)
        text = line[start:] if end < 0 else line[start:end]
        if not start and opener in text and (again := _OPENS_AGAIN[opener].search(text)):
            self._report_unclosed(comment, f"nothing is checked from here to line {number}")
            return self._open_block_comment(line, number, again.end() - len(opener), opener)
        self._add_to_comment(comment, text, Span.at(number, start + 1, len(text)))
        if end < 0:
            return _BLANKED
        self._block_comment = None
        self._report(Finding("a comment", comment.span, help=_NO_COMMENTS, habit=_COMMENTS))
        # CorpusSearch's preface has the query, which may look like a tree.
        if comment.first_tree and not any("PREFACE:" in each for each in comment.lines[:2]):
            self._found.append(HiddenTree(comment.span, "this comment", comment.tree_lines))
        return line[end + len(closer) :].lstrip(" ").rjust(len(line), _BLANKED)

    def _habit_of(self, marker: str) -> Habit:
        """A note if the file's start has such comments; else a warning: they may be strays."""
        what = f"comment lines start with {quote(marker)}"
        return Convention(
            "SGML tags stand around the trees" if marker == "<" else what,
            f"{_STRIP} them",
            severity="note" if marker in self._surroundings.markers else "warning",
            found_in="any",
        )

    def _add_line(self, line: str, number: int, habit: Habit) -> None:
        text = line.strip()
        span = Span.at(number, line.index(text) + 1, len(text))
        if not self._lines or (self._lines.last_line + 1, self._lines.habit) != (number, habit):
            self._end_lines()
            self._lines = _Comment(habit, span)
        self._add_to_comment(self._lines, line, span)

    def _add_to_comment(self, comment: _Comment, text: str, span: Span) -> None:
        if len(comment.lines) < _KEPT_LINES:
            comment.lines.append(text)
        # In a tree with one node a line, it takes two lines to see that it is a tree.
        content = text.lstrip("#%/; \t")
        before = comment.last_text if comment.last_text.count("(") == 1 else ""
        if "(" in text and self._surroundings.holds_tree(f"{before} {content}"):
            comment.tree_lines += 1
            comment.first_tree = comment.first_tree or span
        comment.last_line, comment.last_text = span.line, content

    def _end_lines(self) -> None:
        comment, self._lines = self._lines, None
        if comment is None:
            return
        identity = "\n".join(comment.lines) if len(comment.lines) > 1 else None
        tree = comment.first_tree
        # If only a tree's first line is hidden, its other lines are reported as a syntax error.
        if tree and not (tree.line == comment.last_line and balance(comment.last_text) > 0):
            what = comment.habit.what
            self._found.append(HiddenTree(tree, "this comment", comment.tree_lines, what))
        else:
            message = f"text outside any tree: {quote(comment.lines[0].strip())}"
            span, habit = comment.span, comment.habit
            self._report(Finding(message, span, help=_NO_COMMENTS, habit=habit, identity=identity))

    def _look_for_tree(self, text: str, span: Span, hidden_by: str) -> None:
        if self._surroundings.holds_tree(text):
            self._found.append(HiddenTree(span, hidden_by))

    def _report_unclosed(self, comment: _Comment, consequence: str) -> None:
        advice = f"end it with {BLOCK_COMMENTS[comment.opener]}; {consequence}"
        self._report(Finding("this comment is never closed", comment.span, help=advice))
        self._found.append(Incomplete())

    def _report(self, finding: Finding) -> None:
        self._found.append(Flaw("syntax", finding))
