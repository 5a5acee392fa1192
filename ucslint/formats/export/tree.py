"""From the rows of an export sentence to its tree."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import compress, repeat

from ucslint.findings.finding import Span
from ucslint.model.sentence import Field
from ucslint.model.trees.export import ExportSentence
from ucslint.model.trees.tree import Feature, Reference

_NODES = {f"#{number}": str(number) for number in range(500, 1000)}


class TreeBuilder:
    """Each row becomes a node. `locate(row, column)` gives the place of a field."""

    def __init__(
        self, rows: list[list[str]], width: int, locate: Callable[[int, int], Span]
    ) -> None:
        self._rows = rows
        self._width = width
        self._locate = locate
        self._columns = list(zip(*rows, strict=False)) or [()] * width
        self._names, self._links = self._columns[0], self._columns[width - 1]
        # A word has no number.
        self._numbers = list(map(_NODES.get, self._names))
        self._node_of = dict(zip(self._numbers, range(len(rows)), strict=True))
        self._node_of["0"] = -1
        self._secondary = [
            (node, column)
            for node, row in enumerate(rows)
            if len(row) > width
            for column in range(width + 1, len(row), 2)
        ]

    def build(
        self,
        id: str | None,
        span: Span,
        tables: Mapping[str, frozenset[str]],
        *,
        is_readable: bool,
    ) -> ExportSentence:
        names, numbers, locate = self._names, self._numbers, self._locate
        is_linked = self._node_of.keys() >= set(self._links)
        count = numbers.count(None)
        owners: Sequence[int] = range(count)
        words: Sequence[str] = names[:count]
        misnumbered: list[int] = []
        if not is_linked or any(numbers[:count]):
            misnumbered = self._adopt_misnumbered()
            owners = [node for node, number in enumerate(numbers) if number is None]
            words = [names[node] for node in owners]
        # A parent may be missing because a line is cut off or unreadable, or a node misnumbered.
        is_whole = is_readable and not misnumbered
        tree = ExportSentence(
            format="export",
            id=id,
            labels=self._columns[self._width - 4],
            parents=list(map(self._node_of.get, self._links, repeat(-1))),
            functions=self._columns[self._width - 2],
            words=words,
            positions=range(len(owners)),
            owners=owners,
            span=span,
            node_span=lambda node: locate(node, 0),
            word_span=lambda word: locate(owners[word], 0),
            ids=[number and name for number, name in zip(numbers, names, strict=True)],
            dangling=self._dangling() if is_whole and (not is_linked or self._secondary) else (),
            is_readable=is_whole,
            misnumbered=misnumbered if is_readable else (),
            secondary_edges=[
                (node, self._node_of.get(self._rows[node][at])) for node, at in self._secondary
            ],
            _field_at=self._field_at,
            _more_fields=self._more_fields,
        )
        if tables:
            tree.features = self._features(tree, tables)
        return tree

    def _field_at(self, node: int, field: Field) -> tuple[str, Span] | None:
        tag = self._width - 4
        columns = {"word": 0, "tag": tag, "category": tag, "features": tag + 1, "function": tag + 2}
        column = 1 if field == "lemma" and tag > 1 else columns.get(field)
        return None if column is None else (self._rows[node][column], self._locate(node, column))

    def _more_fields(self) -> list[dict[str, str]]:
        tag = self._width - 4
        return [
            {
                "lemma": row[1] if tag > 1 else "",
                "morph": row[tag + 1],
                "secondary edges": "|".join(row[self._width :: 2]),
            }
            for row in self._rows
        ]

    def _adopt_misnumbered(self) -> list[int]:
        """`#12` is a word, unless it is used as a parent or stands among the nodes."""
        first = next((node for node, number in enumerate(self._numbers) if number), len(self._rows))
        used, adopted = set(self._links), []
        for node, name in enumerate(self._names):
            is_odd = self._numbers[node] is None and re.fullmatch("#0*[1-9][0-9]*", name)
            if is_odd and (node > first or name[1:] in used):
                self._numbers[node], self._node_of[name[1:]] = name[1:], node
                adopted.append(node)
        return adopted

    def _dangling(self) -> list[Reference]:
        primary = [(node, self._width - 1, "parent") for node in range(len(self._rows))]
        secondary = [(node, column, "secondary parent") for node, column in self._secondary]
        return [
            Reference(number, role, self._locate(node, column), node)
            for node, column, role in primary + secondary
            if (number := self._rows[node][column]) and number not in self._node_of
        ]

    def _features(
        self, tree: ExportSentence, tables: Mapping[str, frozenset[str]]
    ) -> list[Feature]:
        nodes = range(len(tree.labels))
        phrases = list(compress(nodes, tree.ids))
        edges = [self._rows[node][column - 1] for node, column in self._secondary]
        values: dict[str, tuple[Sequence[int], Sequence[str]]] = {
            "WORDTAG": (tree.owners, [tree.labels[node] for node in tree.owners]),
            "NODETAG": (phrases, [tree.labels[node] for node in phrases]),
            "MORPHTAG": (nodes, self._columns[self._width - 3]),
            "EDGETAG": (nodes, self._columns[self._width - 2]),
            "SECEDGETAG": ([node for node, _ in self._secondary], edges),
        }
        return [Feature(name, tables[name], *values[name]) for name in values if name in tables]
