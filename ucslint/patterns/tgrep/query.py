"""A TGrep2 pattern, with the findings that its matches make."""

from collections.abc import Collection, Iterator, Sequence

from ucslint.findings.finding import Finding, Span
from ucslint.formats.bracket.scanner import TOKEN, scan
from ucslint.formats.bracket.trees import build_trees
from ucslint.model.file import TREE_FORMATS
from ucslint.model.trees.nodes import Nodes
from ucslint.model.trees.tree import Tree
from ucslint.patterns.errors import ExampleError
from ucslint.patterns.query import ExampleSentence
from ucslint.patterns.tgrep.examples import Example
from ucslint.patterns.tgrep.suggestions import change_of, suggestion_for
from ucslint.patterns.tgrep.syntax import parse, remarks_on
from ucslint.patterns.tgrep.terms import matches
from ucslint.plugins.declaration import Matches


class TgrepQuery:
    on: type = Nodes
    formats: Collection[str] = TREE_FORMATS
    scope = "a TGrep2 pattern is for constituency trees"
    example_name = "example.mrg"

    def __init__(self, match: str, suggest: str | None) -> None:
        self._term = parse(match)
        self.remarks: Sequence[str] = tuple(remarks_on(match))
        self._change = None if suggest is None else change_of(suggest)

    def findings(self, block: Nodes, rule: str, message: str, advice: str) -> Matches:
        from ucslint.patterns.tgrep.blocks import matches_in  # imports Polars, which is slow

        rows, is_word = matches_in(self._term, block)
        sentences = block._base["sentence"]

        def describe(index: int) -> Finding:
            row = rows[index]
            tree, node = block.locate(row)
            assert isinstance(tree, Tree)
            word = None
            if is_word[index] or block.labels[block._base["code"][row]].text is None:
                first = block.frame["first"]
                rank = first[row] - first[sentences.search_sorted(sentences[row])]
                word = _words_in_order(tree)[rank]
            suggestion = self._change and suggestion_for(self._change, tree, node, word)
            return block.finding(row, message, help=advice, word=word, suggestion=suggestion)

        return Matches(sentences[rows].to_list() if len(rows) else [], describe)

    def in_example(self, text: str) -> Iterator[ExampleSentence]:
        shapes = scan(text, False)
        if isinstance(shapes, int):
            starts = [*(token.start() for token in TOKEN.finditer(text)), len(text.rstrip())]
            lines = text[: starts[shapes]].split("\n")
            span = Span.at(len(lines), len(lines[-1]) + 1)
            raise ExampleError("expected a bracketed tree, such as (NP (N owls))", span)
        for tree in build_trees(Tree, shapes, text, 1, "bracket"):
            example, words, findings = Example(tree), _words_in_order(tree), []
            for id in sorted(matches(self._term, example, example.everything)):
                node, rank = example.nodes[id].index, example.word_ranks.get(id)
                word = None if rank is None else words[rank]
                suggestion = self._change and suggestion_for(self._change, tree, node, word)
                findings.append(tree.finding("", node=node, word=word, suggestion=suggestion))
            yield ExampleSentence(tree.span, findings)


def _words_in_order(tree: Tree) -> list[int]:
    return sorted(range(tree.length), key=tree.positions.__getitem__)
