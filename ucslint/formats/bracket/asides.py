"""What corpora put around their trees: comments, markup, ids and scores.

It is reported and blanked out, so that the trees can be read, each in its line and column.
"""

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ucslint.findings.conventions import Convention
from ucslint.findings.finding import Finding, Habit, Span
from ucslint.formats.bracket.layout import FILLER
from ucslint.formats.reading import Incomplete
from ucslint.model.brackets import OddSpace
from ucslint.model.file import Flaw
from ucslint.source.lines import Block
from ucslint.wording import quote

_FILLER = FILLER.decode()
_ODD_SPACES = "\xa0\u3000"
_FEWEST_COMMENTS = 3
_LONGEST_IDENTITY = 100

_TEXT_AT_MARGIN = re.compile(rb"\n[^\s()]")
_ODD_INDENT = re.compile(rf"[ \t]*+([{_ODD_SPACES}])[ \t{_ODD_SPACES}]*+(?![)])")
_TREE = r"(?=\([^\s()]*+\s*+(?:\(|$)|\([^\s()]++ [^\s()]++\)$)"
_ID = re.compile(rf"(?:[^\s(][^\t]*+\t++)+?(?=\()|[^\s()]+\|(?=\()|[^\s()]++ ++{_TREE}", re.ASCII)
_TAGS = re.compile(rf"(?:<[^<>]++> *+)++{_TREE}", re.ASCII)
_END_TAGS = re.compile(r"(?<=\)) *+(?:</[^<>]++> *+)++$")
_COLUMN = re.compile(r"(?<=\))(?: *+\t++[^\s(]| ++[^\s()][^()]*+$)", re.ASCII)
# The rest of a tree whose line was broken before a word.
_REST = re.compile(r"[^\s()]++\s*+\)", re.ASCII)
_TREE_LIKE = re.compile(r"\) ?[()]|\([^\s()]*+ ?\(", re.ASCII)
_LINE_COMMENT = re.compile(r"#|%|//|;;|\*x\*|<(?=[A-Za-z/?!].*>)")
# Inside a tree, untagged words start lines too, so fewer markers can be trusted.
_INDENTED = re.compile(r"[ \t]*+(/~?\*(?!\S)|#(?= *+\w)|<(?=[A-Za-z/].*> *$))")
_BLOCK_COMMENTS = {"/*": "*/", "/~*": "*~/", "<+": "+>", "<!--": "-->"}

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
_PROSE = Convention("lines of text stand between the trees", f"{_STRIP} them", found_in="any")
_COMMENTS = Convention("comments stand between the trees", f"{_STRIP} them", found_in="any")


class Customs(NamedTuple):
    """What the first lines of a file show to be meant, although elsewhere it would be a slip."""

    markers: frozenset[str]
    ids: bool
    scores: bool
    prose: bool


def customs_of(head: str, format: str) -> Customs:
    lines = re.findall(r"\n([^\s)].*)", f"\n{head}")
    others = [line for line in lines if line[0] != "("]
    trees = [line for line in lines if line[0] == "("]
    ids = [id for line in others if (id := _id_before(line)) and _balance(line[id.end() :]) >= 0]
    # A tree that has lost its first bracket starts like one with an id and a space.
    has_ids = len(ids) > max(len(trees), all(id[0].endswith(" ") for id in ids))
    if has_ids:
        trees = [id.string[id.end() :] for id in ids]
    scores = sum(_column_after(line) is not None for line in trees) if format == "bracket" else 0
    # What stands right before each tree: a marker of comments, or "" for plain text.
    is_plain = not others and not re.search(r"\n[ \t]*+[#<]", f"\n{head}")
    lines = [] if is_plain else [line for line in head.split("\n") if line.strip()]
    before = Counter(
        _marker_of(line) for line, after in pairwise(lines) if after.lstrip().startswith("(")
    )
    markers = {marker for marker, count in before.items() if count >= _FEWEST_COMMENTS}
    markers.update(map(_marker_of, lines[:1]))
    return Customs(
        frozenset(filter(None, markers)),
        has_ids,
        scores > 1 and 2 * scores > len(trees),
        before[""] > 1 and 2 * before[""] > len(trees),
    )


class Asides:
    """Blanks out the asides of one file, block by block, and leaves its reports in `found`."""

    def __init__(self, customs: Customs, found: deque[object]) -> None:
        self._customs = customs
        self._found = found
        # The block comment that is open: how it began, and where.
        self._comment: tuple[str, Span] | None = None
        # Lines of one kind in a row are one aside.
        self._run: list[str] = []
        self._run_habit: Habit = _PROSE
        self._run_start = self._run_end = 0

    def blanked(self, blocks: Iterable[Block]) -> Iterator[Block]:
        for block in blocks:
            if self._may_have_any(block.data):
                lines = enumerate(block.data.decode().split("\n"), block.line)
                text = "\n".join([line and self._blanked(line, number) for number, line in lines])
                block = Block(block.line, text.encode())
            yield block
        self._end_run()

    def unclosed_comment(self) -> Iterator[object]:
        if self._comment is not None:
            opener, span = self._comment
            advice = f"end it with {_BLOCK_COMMENTS[opener]}; the trees after it are not checked"
            yield Flaw("syntax", Finding("this comment is never closed", span, help=advice))
            yield Incomplete()

    def _may_have_any(self, data: bytes) -> bool:
        return bool(
            self._comment
            or self._customs.scores
            or self._customs.markers
            or _TEXT_AT_MARGIN.match(b"\n" + data[:1])
            or _TEXT_AT_MARGIN.search(data)
            # One byte is found far sooner than several.
            or (0x2F in data and re.search(rb"/~?\*", data))
            or (0xA0 in data and "\xa0".encode() in data)
            or (0xE3 in data and "\u3000".encode() in data)
        )

    def _blanked(self, line: str, number: int) -> str:
        if self._comment is not None:
            return self._in_comment(line, 0)
        if line[0] in " \t" + _ODD_SPACES:
            return self._less_indented(line, number)
        if line[0] != "(":
            line = self._less_start(line, number)
        if self._customs.scores and (column := _column_after(line)) is not None:
            text = line[column:].strip()
            self._report(
                f"text after the end of the tree: {quote(text)}",
                Span.at(number, line.index(text, column) + 1, len(text)),
                "remove it: only another tree may follow",
                _SCORES,
                group="second column",
            )
            return line[:column]
        return line

    def _less_indented(self, line: str, number: int) -> str:
        if not line.isascii() and (indent := _ODD_INDENT.match(line)):
            self._found.append(OddSpace(Span.at(number, indent.end(1), 1), indent[1]))
            return re.sub(r"[^\t]", " ", indent[0]) + line[indent.end() :]
        if (aside := _INDENTED.match(line)) and not _TREE_LIKE.search(line):
            if aside[1] in _BLOCK_COMMENTS:
                self._comment = aside[1], Span.at(number, aside.start(1) + 1, len(aside[1]))
                return self._in_comment(line, aside.end(1))
            if aside[1] in self._customs.markers and _balance(line) >= 0:
                self._add_to_run(line, number, self._habit_of(aside[1]))
                return _FILLER
        return line

    def _less_start(self, line: str, number: int) -> str:
        if tags := _TAGS.match(line):
            self._add_to_run(tags[0], number, self._habit_of("<"))
            return _FILLER * tags.end() + _END_TAGS.sub("", line[tags.end() :])
        if self._customs.ids and (id := _id_before(line)):
            span = Span.at(number, 1, len(id[0].rstrip()))
            self._report("a sentence id stands before the tree", span, "remove it", _IDS, "ids")
            return _FILLER * id.end() + line[id.end() :]
        if _REST.match(line):
            return line
        for opener in _BLOCK_COMMENTS:
            if line.startswith(opener):
                self._comment = opener, Span.at(number, 1, len(opener))
                return self._in_comment(line, len(opener))
        if marker := _LINE_COMMENT.match(line):
            self._add_to_run(line, number, self._habit_of(marker[0]))
        elif self._customs.prose and _is_prose(line):
            self._add_to_run(line, number, _PROSE)
        else:
            return line
        return _FILLER

    def _in_comment(self, line: str, start: int) -> str:
        assert self._comment is not None
        opener, span = self._comment
        closer = _BLOCK_COMMENTS[opener]
        if (end := line.find(closer, start)) < 0:
            return _FILLER
        self._comment = None
        self._report("a comment", span, _NO_COMMENTS, _COMMENTS)
        return line[end + len(closer) :].lstrip(" ").rjust(len(line), _FILLER)

    def _habit_of(self, marker: str) -> Habit:
        """A comment at the top is meant, and so are several. One or two may be left over."""
        what = f"comment lines start with {quote(marker)}"
        return Convention(
            "SGML tags stand around the trees" if marker == "<" else what,
            f"{_STRIP} them",
            severity="note" if marker in self._customs.markers else "warning",
            found_in="any",
        )

    def _add_to_run(self, line: str, number: int, habit: Habit) -> None:
        if number != self._run_end or habit != self._run_habit:
            self._end_run()
            self._run_habit, self._run_start = habit, number
        self._run_end = number + 1
        if len(self._run) < _LONGEST_IDENTITY:
            self._run.append(line)

    def _end_run(self) -> None:
        if self._run:
            text = self._run[0].strip()
            finding = Finding(
                f"text outside any tree: {quote(text)}",
                Span.at(self._run_start, self._run[0].index(text) + 1, len(text)),
                help=_NO_COMMENTS,
                habit=self._run_habit,
                identity="\n".join(self._run) if len(self._run) > 1 else None,
            )
            self._found.append(Flaw("syntax", finding))
            self._run = []

    def _report(
        self, message: str, span: Span, help: str, habit: Habit, group: str | None = None
    ) -> None:
        finding = Finding(message, span, help=help, habit=habit, group=group)
        self._found.append(Flaw("syntax", finding))


def _marker_of(line: str) -> str | None:
    if marker := _LINE_COMMENT.match(line):
        return marker[0]
    if marker := _INDENTED.match(line):
        return marker[1]
    return "" if _is_prose(line) else None


def _id_before(line: str) -> re.Match[str] | None:
    """A comment may quote a tree, but has a space after its marker."""
    id = _ID.match(line)
    return None if id is None or _LINE_COMMENT.fullmatch(id[0].split(" ")[0]) else id


def _column_after(line: str) -> int | None:
    column = ("\t" in line or not line.endswith(")")) and _COLUMN.search(line)
    return column.start() if column and not _balance(line[: column.start()]) else None


def _is_prose(line: str) -> bool:
    return line[0] not in " \t()" and not _REST.match(line) and not _TREE_LIKE.search(line)


def _balance(text: str) -> int:
    return text.count("(") - text.count(")")
