"""Reading a run of records, which may happen in another process."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import accumulate, compress, islice, repeat
from typing import TYPE_CHECKING, Any

from ucslint.findings.finding import Span
from ucslint.formats.bracket import screen
from ucslint.formats.bracket.layout import FILLER, MARK, Layout, has_escapes
from ucslint.formats.bracket.scanner import TOKEN, Shape, scan
from ucslint.formats.bracket.style import style_of
from ucslint.formats.places import Places
from ucslint.formats.reading import Records
from ucslint.model.brackets import BlankLines, BracketTree, FailedParse, TreeTexts
from ucslint.model.coindices import Coindexed
from ucslint.model.file import Flaw
from ucslint.model.tree import RegularTrees, Tree
from ucslint.source.lines import Block

if TYPE_CHECKING:
    from ucslint.formats.bracket.diagnosis import Diagnoses

_ID = re.compile(r"\(ID\s+([^\s()]+)", re.ASCII)
_BLANK_LINES = re.compile(rb"((?:[^\S\n]*+\S[^\n]*+\n)?(?:%s+\n)*)(?:[ \t\f]*\n)+" % FILLER)
# What parsers write when they fail.
_FAILURE = (
    r"\(\)|\((?:ROOT|TOP|S1)? ?\( ?\) ?\)|null|SENTENCE_SKIPPED_OR_UNPARSABLE|No parse for: .*"
)
_FAILED_PARSE = re.compile(rf"(?m)^[^\S\n]*+({_FAILURE})[^\S\n]*+$", re.ASCII)
# Noncharacters stand in for escaped parentheses while a tree is read.
_OPENING, _CLOSING = "\ufdd0", "\ufdd1"
_RESTORED = str.maketrans(_OPENING + _CLOSING, "()")
_COINDEX = re.compile(r"\*-|=[0-9]|NaN|undefined")
_AFTER_LABEL = re.compile(r"\([^\s()]*+(\)?)", re.ASCII)
_SPACE = " \t\n\r\f\v"


def read_run(
    block: Block, format: str, layout: Layout, wanted: frozenset[type]
) -> Iterator[object]:
    if layout.hits:
        wanted -= {Coindexed}
    records = block.data.split(MARK)
    verdicts = screen.regular(block.data, records, format)
    starts = list(accumulate(map(bytes.count, records, repeat(b"\n")), initial=block.line))
    texts, lines = list(compress(records, verdicts)), list(compress(starts, verdicts))
    regular = RegularTrees(format, texts, lines, lambda n: regular_tree(texts[n], lines[n], format))
    yield Records(len(texts))
    if RegularTrees in wanted and texts:
        yield regular
    if Coindexed in wanted:
        for index in screen.doubtful_coindices(block.data, texts):
            yield Coindexed(regular.tree(index))
    others = _Others(format, layout, wanted)
    if Tree in wanted or not all(verdicts):
        for record, line, is_regular in zip(records, starts, verdicts, strict=False):
            if not is_regular:
                yield from others.read(record, line)
            elif Tree in wanted:
                yield regular_tree(record, line, format)
    if TreeTexts in wanted:
        crowded = frozenset(len(texts) + index for index in others.crowded)
        yield TreeTexts(texts + others.texts, lines + others.lines, crowded, layout.hits)
    if layout.one_a_line and (starts[-1] - block.line > len(records) or not all(verdicts)):
        for record, line in zip(records, starts, strict=False):
            if gap := _BLANK_LINES.fullmatch(record):
                yield BlankLines(Span.at(line + gap[1].count(b"\n")), layout.spaced)


def regular_tree(record: bytes, line: int, format: str) -> Tree:
    text = record.decode()
    shapes = scan(text, format.startswith("disc"))
    assert isinstance(shapes, list)
    return next(build_trees(Tree, shapes, text, line, format))


class _Others:
    """Reads the records that are not one regular tree, and keeps the `texts` of their trees."""

    def __init__(self, format: str, layout: Layout, wanted: frozenset[type]) -> None:
        self.texts: list[bytes] = []
        self.lines: list[int] = []
        self.crowded: list[int] = []
        self._format = format
        self._layout = layout
        self._wanted = wanted

    @cached_property
    def _diagnoses(self) -> "Diagnoses":
        from ucslint.formats.bracket.diagnosis import Diagnoses

        return Diagnoses()

    def read(self, record: bytes, line: int) -> Iterator[object]:
        whole = record.decode()
        if escaped := has_escapes(record):
            whole = whole.replace("\\(", "\\" + _OPENING).replace("\\)", "\\" + _CLOSING)
        for offset, text in _statements(whole, len(self._layout.margin.expandtabs())):
            shapes = scan(text, self._format.startswith("disc"))
            if isinstance(shapes, int):
                yield from self._unreadable(text, line + offset, shapes)
                continue
            for shape in shapes if escaped else ():
                shape.words = [word.translate(_RESTORED) for word in shape.words]
                shape.labels = [label.translate(_RESTORED) for label in shape.labels]
            yield from self._trees(shapes, text, line + offset)

    def _unreadable(self, text: str, line: int, token: int) -> Iterator[object]:
        if not _FAILED_PARSE.sub("", text).strip(_SPACE):
            places = Places(text, line)
            for failed in _FAILED_PARSE.finditer(text):
                yield FailedParse(places.span(failed.start(1), len(failed[1])), failed[1])
                yield Records(1)
            return
        finding = self._diagnoses.of(text, line, self._format.startswith("disc"), token)
        if id := _ID.search(text):
            finding = replace(finding, record=id[1])
        elif "\n" in text.strip():  # the first lines of many trees are alike
            finding = replace(finding, identity=text.translate(_RESTORED))
        yield Flaw("syntax", finding)
        yield Records(int("(" in text), int("(" in text))

    def _trees(self, shapes: list[Shape], text: str, line: int) -> Iterator[object]:
        tokens, style = _Tokens(text, line), style_of(self._layout.sample)
        later = (shape for shape in shapes[1:] if tokens.follows_on_line(shape.node_tokens[0]))
        crowded = next(later, None)
        has_indices = Coindexed in self._wanted and _COINDEX.search(text)
        earlier = 0
        for shape in shapes:
            words = set(shape.word_tokens)
            tree = _tree(
                BracketTree,
                shape,
                tokens,
                self._format,
                style=style,
                crowded=shape is crowded,
                is_tight=partial(tokens.is_tight, earlier),
                word_first=frozenset(
                    node for node, token in enumerate(shape.node_tokens) if token + 1 in words
                ),
            )
            earlier += len(shape.labels)
            yield tree
            if has_indices:
                yield Coindexed(tree)
        yield Records(len(shapes))
        if crowded:
            self.crowded.append(len(self.texts))
        self.texts.append(text.encode())
        self.lines.append(line)


def _statements(record: str, usual_margin: int) -> Iterator[tuple[int, str]]:
    """Split a record into trees and runs of other text, each with its line in the record.

    Lines that are indented under a tree which closed too soon stay with that tree, and so do the
    sisters of a line that is indented because its tree has lost its beginning.
    """
    lines = record.split("\n")[:-1]
    to_come = record.count("(") - record.count(")")
    first: int | None = None
    depth = margin = 0
    is_tree = after_blank = False
    for number, line in enumerate(lines):
        content = line.lstrip(_SPACE)
        if not content:
            after_blank = True
            continue
        indent, has_brackets = len(line) - len(content), "(" in content or ")" in content
        stands_apart = after_blank or (indent <= margin and content[0] != ")") or to_come >= 0
        if first is not None and depth <= 0 and (is_tree or has_brackets) and stands_apart:
            yield first, "\n".join(lines[first:number])
            first = None
        if first is None:
            first, depth, margin, is_tree = number, 0, indent, has_brackets
            if (after_blank or not number) and len(line[:indent].expandtabs()) > usual_margin + 1:
                margin = usual_margin
        balance = content.count("(") - content.count(")")
        depth, to_come, after_blank = depth + balance, to_come - balance, False
    if first is not None:
        yield first, "\n".join(lines[first:])


def build_trees(
    kind: type[Tree], shapes: list[Shape], text: str, line: int, format: str
) -> Iterator[Tree]:
    tokens = _Tokens(text, line)
    for shape in shapes:
        yield _tree(kind, shape, tokens, format)


def _tree(kind: type[Tree], shape: Shape, tokens: "_Tokens", format: str, **more: Any) -> Tree:
    id = None
    if not shape.labels[0] and shape.words and shape.labels[shape.owners[-1]] == "ID":
        id = shape.words[-1]
    return kind(
        format=format,
        id=id,
        labels=shape.labels,
        parents=shape.parents,
        words=shape.words,
        positions=shape.positions,
        owners=shape.owners,
        span=tokens.span(shape.node_tokens[0]),
        node_span=lambda node: tokens.span(shape.node_tokens[node]),
        word_span=lambda word: tokens.span(shape.word_tokens[word]),
        **more,
    )


class _Tokens:
    """Finds tokens again by their number, going no further than it must."""

    def __init__(self, text: str, line: int) -> None:
        self._text = text
        self._places = Places(text, line)
        self._matches = TOKEN.finditer(text)
        self._found: list[re.Match[str]] = []

    def span(self, number: int) -> Span:
        start, end = self._offsets(number)
        return self._places.span(start, end - start)

    def follows_on_line(self, number: int) -> bool:
        return self.span(number - 1).line == self.span(number).line

    def is_tight(self, earlier: int, node: int) -> bool:
        """`earlier` counts the nodes of the trees before this one in the text."""
        return bool(self._closers[earlier + node])

    @cached_property
    def _closers(self) -> list[str]:
        return _AFTER_LABEL.findall(self._text)

    def _offsets(self, number: int) -> tuple[int, int]:
        self._found += islice(self._matches, max(number + 1 - len(self._found), 0))
        return self._found[number].span()
