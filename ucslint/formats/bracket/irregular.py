"""Reading the records that are not one regular tree: odd trees, broken trees and other text."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ucslint.formats.bracket.labels import LabelNotation, with_plain_labels
from ucslint.formats.bracket.layout import TreeLayout, balance, has_escapes
from ucslint.formats.bracket.scanner import scan
from ucslint.formats.bracket.style import style_of
from ucslint.formats.bracket.trees import irregular_trees
from ucslint.formats.places import Places
from ucslint.formats.reading import Records
from ucslint.model.file import Flaw
from ucslint.model.trees.brackets import FailedParse
from ucslint.model.trees.coindices import Coindexed

if TYPE_CHECKING:
    from ucslint.formats.bracket.diagnosis import SyntaxErrors

_ID = re.compile(r"\(ID\s+([^\s()]+)", re.ASCII)
# What parsers write when they fail.
_FAILURE = (
    r"\(\)|\((?:ROOT|TOP|S1)? ?\( ?\) ?\)|null|SENTENCE_SKIPPED_OR_UNPARSABLE|No parse for: .*"
)
_FAILED_PARSE = re.compile(rf"(?m)^[^\S\n]*+({_FAILURE})[^\S\n]*+$", re.ASCII)
# Noncharacters stand in for escaped parentheses while a tree is read.
_OPENING, _CLOSING = "\ufdd0", "\ufdd1"
_RESTORED = str.maketrans(_OPENING + _CLOSING, "()")
_COINDEX = re.compile(r"\*-|=[0-9]|NaN|undefined")
_SPACE = " \t\n\r\f\v"


class IrregularRecords:
    """Reads such records, and keeps the `texts` of their trees, as `TreeTexts` has them."""

    def __init__(
        self,
        format: str,
        layout: TreeLayout,
        notation: LabelNotation | None,
        wanted: frozenset[type],
    ) -> None:
        self.texts: list[bytes] = []
        self.lines: list[int] = []
        self.crowded: list[int] = []
        self._format = format
        self._is_indexed = format.startswith("disc")
        self._layout = layout
        self._notation = notation
        self._wanted = wanted

    @cached_property
    def _syntax_errors(self) -> "SyntaxErrors":
        from ucslint.formats.bracket.diagnosis import SyntaxErrors

        return SyntaxErrors()

    def read(self, record: bytes, line: int) -> Iterator[object]:
        whole = record.decode()
        if escaped := has_escapes(record):
            whole = whole.replace("\\(", "\\" + _OPENING).replace("\\)", "\\" + _CLOSING)
        for offset, written in _split_record(whole, len(self._layout.margin.expandtabs())):
            text = with_plain_labels(written.encode(), self._notation).decode()
            scanned = scan(text, self._is_indexed)
            if isinstance(scanned, int):
                # The error is located in the text as it is written, which has the true indentation.
                refused = scanned if text == written else scan(written, self._is_indexed)
                assert isinstance(refused, int)
                yield from self._unreadable(written, line + offset, refused)
                continue
            for each in scanned if escaped else ():
                each.words = [word.translate(_RESTORED) for word in each.words]
                each.labels = [label.translate(_RESTORED) for label in each.labels]
            style = style_of(self._layout.sample, self._notation)
            has_indices = Coindexed in self._wanted and _COINDEX.search(text)
            for tree in irregular_trees(scanned, text, line + offset, self._format, style):
                yield tree
                if has_indices:
                    yield Coindexed(tree)
                if tree.crowded:
                    self.crowded.append(len(self.texts))
            yield Records(len(scanned))
            self.texts.append(text.encode())
            self.lines.append(line + offset)

    def _unreadable(self, text: str, line: int, token: int) -> Iterator[object]:
        if not _FAILED_PARSE.sub("", text).strip(_SPACE):
            places = Places(text, line)
            for failed in _FAILED_PARSE.finditer(text):
                yield FailedParse(places.span(failed.start(1), len(failed[1])), failed[1])
                yield Records(1)
            return
        finding = self._syntax_errors.of(text, line, self._is_indexed, token)
        if id := _ID.search(text):
            finding = replace(finding, record=id[1])
        elif "\n" in text.strip():  # many trees share a first line, so a baseline needs all of it
            finding = replace(finding, identity=text.translate(_RESTORED))
        yield Flaw("syntax", finding)
        yield Records(int("(" in text), int("(" in text))


def _split_record(record: str, usual_margin: int) -> Iterator[tuple[int, str]]:
    """Split a record into trees and runs of other text, each with its line in the record.

    A broken tree is kept in one piece: if it closes too soon, the lines indented under it stay with
    it, and if it has lost its first line, its other lines stay together.
    """
    lines = record.split("\n")[:-1]
    rest_balance = balance(record)
    first: int | None = None
    depth = margin = 0
    is_tree = after_blank = False
    for number, line in enumerate(lines):
        content = line.lstrip(_SPACE)
        if not content:
            after_blank = True
            continue
        indent, has_brackets = len(line) - len(content), "(" in content or ")" in content
        stands_apart = after_blank or (indent <= margin and content[0] != ")") or rest_balance >= 0
        if first is not None and depth <= 0 and (is_tree or has_brackets) and stands_apart:
            yield first, "\n".join(lines[first:number])
            first = None
        if first is None:
            first, depth, margin, is_tree = number, 0, indent, has_brackets
            if (after_blank or not number) and len(line[:indent].expandtabs()) > usual_margin + 1:
                margin = usual_margin
        opened = balance(content)
        depth, rest_balance, after_blank = depth + opened, rest_balance - opened, False
    if first is not None:
        yield first, "\n".join(lines[first:])
