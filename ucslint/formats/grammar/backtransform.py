"""Reading a backtransform table."""

import re
from collections.abc import Iterator

from ucslint.findings.finding import Finding, Span
from ucslint.formats.bracket.diagnosis import SyntaxErrors
from ucslint.formats.bracket.layout import SEPARATOR
from ucslint.formats.bracket.regularity import unmatched
from ucslint.formats.bracket.scanner import scan
from ucslint.formats.bracket.trees import build_trees
from ucslint.formats.reading import Records, Request, Summary
from ucslint.formats.runs import short_lines
from ucslint.model.file import Flaw
from ucslint.model.grammars.backtransform import Backtransform, Template
from ucslint.model.trees.tree import Tree
from ucslint.source.source import Source

_PLAIN = re.compile(rb"\([^\s(){}]++(?>(?: \([^\s(){}]++)* \{[0-9]{1,9}\}\)*+)+")
_PLACEHOLDER = re.compile(rb"\{([0-9]+)\}")
_PRETERMINAL = re.compile(rb"(?<=.)\([^\s()]+ [^()]*\)")
_LEAVES = re.compile(rb" [^()]*\)")


def read(source: Source, request: Request) -> Iterator[object]:
    roots: list[str | None] = []
    shapes: list[int | None] = []
    has_gap = False
    labels: dict[bytes, str] = {}
    for first, data in short_lines(source, "tree"):
        errors = SyntaxErrors()
        lines = data.split(b"\n")[:-1]
        for number, (line, rest) in enumerate(
            zip(lines, unmatched(SEPARATOR.join(lines)), strict=True), first
        ):
            is_readable = is_sound = not rest and _is_plain(line)
            if not is_sound:
                found = _read_irregular(line.decode(), number, errors)
                line = b" ".join(line.split())
                is_readable = isinstance(found, Template)
                is_sound = is_readable and _is_plain(line)
                yield found
            has_gap |= not line
            label = line[1:].partition(b" ")[0]
            roots.append(labels.setdefault(label, label.decode()) if is_readable else None)
            shapes.append(hash(_PLACEHOLDER.sub(b"{}", line)) if is_sound else None)
    yield Records(len(roots))
    if source.whole and not has_gap:  # after a blank line, no entry would match its rule
        yield Summary(Backtransform(roots, shapes))


def fragment_shapes(source: Source) -> list[int | None] | None:
    """For each line of a fragments file, the hash that its line of the backtransform must have."""
    shapes: list[int | None] = []
    for _, data in source.blocks():
        for line in data.split(b"\n")[:-1]:
            tree = b" ".join(line.partition(b"\t")[0].split())
            shape = (
                _PRETERMINAL.sub(b"{}", tree)
                if tree.count(b"(") > 1
                else _LEAVES.sub(b" {})", tree)
            )
            shapes.append(
                hash(shape)
                if tree.endswith(b")") and tree.count(b"(") == tree.count(b")")
                else None
            )
    return shapes if source.whole else None


def _is_plain(line: bytes) -> bool:
    if not _PLAIN.fullmatch(line) or not line.endswith(b")"):
        return False
    numbers = _PLACEHOLDER.findall(line)
    return set(numbers) == {b"%d" % number for number in range(len(numbers))}


def _read_irregular(text: str, line: int, errors: SyntaxErrors) -> Template | Flaw:
    if not text.strip(" \t\f\v"):
        return Flaw(
            "syntax",
            Finding(
                "a blank line, where a tree should be",
                Span.at(line),
                help="remove the line, since each line belongs to one rule",
            ),
        )
    shapes = scan(text, indexed=False)
    if isinstance(shapes, int):
        return Flaw("syntax", errors.of(text, line, False, shapes))
    first, *others = build_trees(Tree, shapes, text, line, "backtransform")
    if others:
        return Flaw(
            "syntax",
            others[0].finding(
                "a second tree starts on this line", help="put each tree on a line of its own"
            ),
        )
    return Template(first)
