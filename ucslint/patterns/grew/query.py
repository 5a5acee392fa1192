"""A Grew request, with the findings that its matches make."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from ucslint.findings.finding import Finding, Related
from ucslint.findings.views import ArcView
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.model.dependencies.token_columns import Tokens
from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.patterns.errors import PatternError, SuggestError
from ucslint.patterns.grew import examples
from ucslint.patterns.grew.commands import commands_of, suggestion_for
from ucslint.patterns.grew.nodes import Node, node_at
from ucslint.patterns.grew.syntax import parse, parse_commands
from ucslint.patterns.query import ExampleSentence
from ucslint.plugins.declaration import Matches


class GrewQuery:
    on: type = Tokens
    formats: Collection[str] = DEPENDENCY_FORMATS
    scope = "a Grew request is for dependency sentences"
    example_name = "example.conllu"

    def __init__(self, match: str, suggest: str | None) -> None:
        self._request = parse(match)
        self.remarks: Sequence[str] = self._request.remarks
        try:
            written = [] if suggest is None else parse_commands(suggest)
            self._commands = commands_of(written, self._request.pattern)
        except PatternError as error:
            raise SuggestError(str(error), error.offset) from error

    def findings(self, block: Tokens, rule: str, message: str, advice: str) -> Matches:
        from ucslint.patterns.grew.graph import graph_of  # imports Polars, which is slow
        from ucslint.patterns.grew.search import SENTENCE, first_matches

        graph = graph_of(block, self._request.has_empty_nodes)
        rows = first_matches(self._request, graph, rule)

        def describe(index: int) -> Finding:
            row = rows.row(index, named=True)
            number, anchor = row[SENTENCE], graph.anchors[row[SENTENCE]]
            positions = {name: row[name] - anchor for name in self._request.pattern.nodes}
            finding = self._finding(graph.sentences[number], positions, message, advice)
            return replace(finding, path=block._paths[number])

        return Matches(rows[SENTENCE].to_list(), describe)

    def in_example(self, text: str) -> Iterator[ExampleSentence]:
        for sentence in examples.sentences_in(text):
            matches = examples.first_matches(self._request, sentence)
            findings = [self._finding(sentence, each, "", "") for each in matches]
            yield ExampleSentence(sentence.span, findings)

    def _finding(
        self, sentence: DependencySentence, positions: Mapping[str, int], message: str, advice: str
    ) -> Finding:
        """A finding at the first node, or at the whole sentence if that is the anchor."""
        with_empty = self._request.has_empty_nodes
        nodes = {name: node_at(sentence, at, with_empty) for name, at in positions.items()}
        first = next(iter(nodes.values()), Node())
        others = {name: node for name, node in nodes.items() if node not in (first, Node())}
        finding = sentence.finding(
            message,
            token=first.token,
            span=first.span_in(sentence, Column.FORM),
            help=advice,
            related=(
                Related(node.span_in(sentence, Column.FORM), name) for name, node in others.items()
            ),
            suggestion=suggestion_for(self._commands, sentence, nodes),
        )
        assert isinstance(finding.view, ArcView)
        named = [(node.token, name) for name, node in others.items() if node.token is not None]
        return replace(finding, view=finding.view._replace(named=tuple(named)))
