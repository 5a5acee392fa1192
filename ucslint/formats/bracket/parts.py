"""Reading one part of a file, a block of whole records. This may happen in another process.

Only the trees that some rule needs are built. The others are handed over as text, or just counted.
"""

import re
from collections.abc import Iterator
from itertools import accumulate, compress, repeat

from ucslint.findings.finding import Span
from ucslint.formats.bracket import regularity
from ucslint.formats.bracket.irregular import IrregularRecords
from ucslint.formats.bracket.labels import LabelNotation, detached_labels, with_plain_labels
from ucslint.formats.bracket.layout import BLANKED, SEPARATOR, TreeLayout
from ucslint.formats.bracket.style import label_notation_of, style_of
from ucslint.formats.bracket.trees import annotated_tree, regular_tree
from ucslint.formats.bracket.unbuilt import UnbuiltBracketTrees
from ucslint.formats.reading import Records, SameFindings
from ucslint.formats.unbuilt import AlsoUnbuilt, UnbuiltTrees
from ucslint.model.trees.brackets import (
    BlankLines,
    BracketTree,
    DetachedLabels,
    OddTree,
    TreeTexts,
    annotation_convention,
)
from ucslint.model.trees.coindices import Coindexed
from ucslint.model.trees.tree import IrregularTree, RegularTrees, Tree
from ucslint.source.lines import Block

_BLANK_LINES = re.compile(rb"((?:[^\S\n]*+\S[^\n]*+\n)?(?:%s+\n)*)(?:[ \t\f]*\n)+" % BLANKED)
_NEED_EACH_TREE = (Tree, IrregularTree, BracketTree, UnbuiltTrees)


def read_part(
    block: Block, format: str, layout: TreeLayout, wanted: frozenset[type]
) -> Iterator[object]:
    if layout.are_hits:
        wanted -= {Coindexed}
    if UnbuiltTrees in wanted and format != "bracket":
        wanted = wanted - {UnbuiltTrees} | {Tree}
    return _Part(block, format, layout, wanted).read()


class _Part:
    """`_written` has the records as in the file. In `_records`, each label touches its bracket."""

    def __init__(
        self, block: Block, format: str, layout: TreeLayout, wanted: frozenset[type]
    ) -> None:
        self._format, self._layout, self._wanted = format, layout, wanted
        self._data = block.data
        self._written = self._records = block.data.split(SEPARATOR)
        lengths = map(bytes.count, self._records, repeat(b"\n"))
        *self._starts, end = accumulate(lengths, initial=block.line)
        self._has_more_lines = end - block.line > len(self._records)
        self._is_regular = regularity.regular(self._data, self._records, format)
        self._notation: LabelNotation | None = None
        if format == "bracket" and not all(self._is_regular):
            self._notation = label_notation_of(layout.sample)
        if self._notation:
            self._data = with_plain_labels(block.data, self._notation)
            self._records = self._data.split(SEPARATOR)
            self._is_regular = regularity.regular(self._data, self._records, format)
        # The trees that need not be built, and the lines on which they start.
        self._texts = list(compress(self._records, self._is_regular))
        self._lines = list(compress(self._starts, self._is_regular))

    def read(self) -> Iterator[object]:
        wanted, layout = self._wanted, self._layout
        if self._notation and DetachedLabels in wanted:
            for written, record, line in zip(
                self._written, self._records, self._starts, strict=True
            ):
                if written != record:
                    yield detached_labels(written, line, self._notation)
        yield from self._regular_trees()
        others = [n for n, is_regular in enumerate(self._is_regular) if not is_regular]
        counted: set[int] = set()
        may_count = OddTree in wanted and wanted.isdisjoint(_NEED_EACH_TREE)
        if others and may_count and self._format == "bracket":
            yield from self._annotated_trees(others, counted)
        irregular = IrregularRecords(self._format, layout, self._notation, wanted)
        kind = AlsoUnbuilt if UnbuiltTrees in wanted else Tree
        for n in range(len(self._records)) if Tree in wanted else others:
            if self._is_regular[n]:
                yield regular_tree(self._records[n], self._starts[n], self._format, kind)
            elif n not in counted:
                yield from irregular.read(self._written[n], self._starts[n])
        if TreeTexts in wanted:
            texts, lines = self._texts + irregular.texts, self._lines + irregular.lines
            crowded = frozenset(len(self._texts) + index for index in irregular.crowded)
            yield TreeTexts(texts, lines, crowded, layout.are_hits)
        if layout.one_a_line and (self._has_more_lines or others):
            for record, line in zip(self._written, self._starts, strict=True):
                if gap := _BLANK_LINES.fullmatch(record):
                    yield BlankLines(Span.at(line + gap[1].count(b"\n")), layout.is_double_spaced)

    def _regular_trees(self) -> Iterator[object]:
        format, texts, lines = self._format, self._texts, self._lines
        kind = UnbuiltBracketTrees if UnbuiltTrees in self._wanted else RegularTrees
        trees = kind(format, texts, lines, lambda n: regular_tree(texts[n], lines[n], format))
        yield Records(len(texts))
        if texts and not self._wanted.isdisjoint((RegularTrees, UnbuiltTrees)):
            yield trees
        if Coindexed in self._wanted:
            for index in regularity.with_suspect_coindices(self._data, texts, texts):
                yield Coindexed(trees.tree(index))

    def _annotated_trees(self, others: list[int], counted: set[int]) -> Iterator[object]:
        """Count the trees whose only irregularity is a node such as `(lemma owl)` beside words."""
        format, style = self._format, style_of(self._layout.sample, self._notation)
        if style.annotation is None:
            return
        stripped = regularity.without_annotations(
            [self._records[n] for n in others], style.annotation
        )
        regular, counts = [each for each, _ in stripped], [count for _, count in stripped]
        fits = regularity.regular(SEPARATOR.join(regular), regular, format)
        counted.update(compress(others, fits))
        texts = [self._records[n] for n in compress(others, fits)]
        lines = [self._starts[n] for n in compress(others, fits)]
        self._texts, self._lines = self._texts + texts, self._lines + lines

        def tree(index: int) -> Tree:
            return annotated_tree(texts[index], lines[index], format, style)

        yield Records(len(texts))
        habit = annotation_convention(style.annotation)
        yield SameFindings(habit, list(compress(counts, fits)), tree)
        if Coindexed in self._wanted:
            suspects = regularity.with_suspect_coindices(
                self._data, texts, list(compress(regular, fits))
            )
            yield from (Coindexed(tree(index)) for index in suspects)
