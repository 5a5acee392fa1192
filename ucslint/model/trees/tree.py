"""The constituency tree that all treebank formats share."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from ucslint.findings.finding import Finding, Habit, Related, Span
from ucslint.findings.suggestion import Suggestion
from ucslint.findings.views import TreeView
from ucslint.model.graph import cycles
from ucslint.model.labels import split_label
from ucslint.model.sentence import Sentence

__all__ = ["MARKUP", "Feature", "IrregularTree", "LinkedTree", "Reference", "RegularTrees", "Tree"]

# CorpusSearch's nodes for the sentence id and for the editor's remarks.
MARKUP = ("ID", "CODE")
# Where white space separates a bracket from its label, the reader moves the bracket up to the
# label, and fills the gap with this character. The node still starts where its bracket stood.
MOVED = b"\f"


@dataclass(slots=True, kw_only=True, eq=False)
class Tree(Sentence):
    """One sentence, in flat lists. A node or a word is its index in them.

    Node `n` has `labels[n]`, hangs from node `parents[n]` (-1 for none) and has the grammatical
    function `functions[n]`, in the formats with a field for it. Word `w` is `words[w]`, stands at
    `positions[w]` of the sentence and hangs from node `owners[w]`, its preterminal. An empty word
    is a frontier. Places in the file are worked out only when asked for.

    >>> from ucslint.testing import model_of
    >>> tree = model_of(Tree, "a.mrg", "(S (NP-SBJ (NNS Owls)) (VP (VBP hunt)))")
    >>> [tree.labels[node] for node in tree.children(0)]
    ['NP-SBJ', 'VP']
    >>> tree.category(1), tree.functions_of(1), [tree.words[w] for w in tree.words_under(1)]
    ('NP', ('SBJ',), ['Owls'])
    >>> tree.finding("a bare plural", node=2).span.column
    12
    """

    labels: Sequence[str]
    parents: Sequence[int]
    functions: Sequence[str] | None = None
    words: Sequence[str]
    positions: Sequence[int]
    owners: Sequence[int]
    node_span: Callable[[int], Span]
    word_span: Callable[[int], Span]
    _below: tuple[list[list[int]], dict[int, list[int]]] | None = field(
        default=None, init=False, repr=False
    )

    def finding(
        self,
        message: str,
        *,
        node: int | None = None,
        word: int | None = None,
        span: Span | None = None,
        help: str = "",
        related: Iterable[Related] = (),
        group: str | None = None,
        habit: Habit | None = None,
        suggestion: Suggestion | None = None,
    ) -> Finding:
        """A finding at a node, a word or the whole tree, with the sentence id and the drawing."""
        if word is not None:
            node, span = self.owners[word], span or self.word_span(word)
        elif node is not None:
            span = span or self.node_span(node)
        layout = self.labels, self.parents, self.words, self.positions, self.owners
        has_markup = self.format == "bracket" and not self.labels[0]
        view = TreeView(*layout, node, self.functions, MARKUP if has_markup else ())
        return Finding(
            message,
            span or self.span,
            help=help,
            related=tuple(related),
            record=self.id,
            group=group,
            view=view,
            habit=habit,
            suggestion=suggestion,
        )

    def finding_at(self, index: int, message: str, **more: Any) -> Finding:
        return self.finding(message, node=index, **more)

    @property
    def length(self) -> int:
        return len(self.words)

    def roots(self) -> list[int]:
        return [node for node, parent in enumerate(self.parents) if parent < 0]

    def category(self, node: int) -> str:
        """A node's category or tag: NP for `NP-SBJ-1`. `labels.split_label` has the other parts."""
        label = self.labels[node]
        return split_label(label).category if self.functions is None else label

    def functions_of(self, node: int) -> tuple[str, ...]:
        """A node's functions, from its label or from the field for them, where `--` is none."""
        if self.functions is None:
            return split_label(self.labels[node]).functions
        return (self.functions[node],) if self.functions[node].strip("-") else ()

    def children(self, node: int) -> Sequence[int]:
        """The nodes that hang from a node, in the order of the file."""
        return self._links()[0][node]

    def ancestors(self, node: int) -> list[int]:
        """A node's parent, that one's parent, and so on. A cycle is followed once."""
        path = {node: None}
        while (node := self.parents[node]) >= 0 and node not in path:
            path[node] = None
        return list(path)[1:]

    def descendants(self, node: int) -> list[int]:
        """The nodes under a node, each before its own children."""
        found, stack = [], [node]
        while stack:
            found.append(stack.pop())
            stack += (child for child in reversed(self.children(found[-1])) if child != node)
        return found[1:]

    def words_under(self, node: int) -> list[int]:
        """The words under a node, in the order of the sentence."""
        own = self._links()[1]
        words = (word for each in (node, *self.descendants(node)) for word in own.get(each, ()))
        return sorted(words, key=self.positions.__getitem__)

    def _links(self) -> tuple[list[list[int]], dict[int, list[int]]]:
        """The children and the words of each node, which are worked out once for all queries."""
        if self._below is None:
            children: list[list[int]] = [[] for _ in self.labels]
            for node, parent in enumerate(self.parents):
                if parent >= 0:
                    children[parent].append(node)
            self._below = children, self.words_by_node()
        return self._below

    def top_phrases(self) -> list[int]:
        """The nodes without a parent; for an unlabelled outer bracket, the first node in it.

        Unattached words are left out, unless the tree has nothing else.
        """
        tops = self.roots()
        if self.functions is None and not self.labels[0]:
            return [
                node
                for node, parent in enumerate(self.parents)
                if not parent and not self.is_markup(node)
            ][:1]
        preterminals = set(self.owners)
        return [node for node in tops if node not in preterminals] or tops

    def label_parts(self, whole: Container[str]) -> Iterator[tuple[int, str, str]]:
        """Each node's "tag" or "category" and each "function" of it, as node, kind and name.

        A frontier node could be either, so its kind is "label". Where functions are written into
        the label, as in `NP-SBJ-1`, it is split unless it is in `whole`. Co-indices are dropped.
        """
        preterminals = {
            node
            for node, word in zip(self.owners, self.words, strict=True)
            if word or self.functions
        }
        phrases = set(self.parents)
        for node, label in enumerate(self.labels):
            functions: Sequence[str] = [self.functions[node]] if self.functions else []
            if self.functions is None:
                parts = split_label(label, whole)
                label, functions = parts.category, parts.functions
            if label and not self.is_markup(node):
                yield (
                    node,
                    "category" if node in phrases else "tag" if node in preterminals else "label",
                    label,
                )
            yield from ((node, "function", each) for each in functions if each.strip("-"))

    def childless(self) -> list[int]:
        """The nodes with neither a word nor a node under them."""
        taken = {*self.parents, *self.owners}
        taken.discard(-1)
        if len(taken) == len(self.labels):
            return []
        return [node for node in range(len(self.labels)) if node not in taken]

    def words_by_node(self) -> dict[int, list[int]]:
        """The words that hang from each node, for the nodes that have any."""
        words: dict[int, list[int]] = {}
        for word, node in enumerate(self.owners):
            words.setdefault(node, []).append(word)
        return words

    def repeated_positions(self) -> list[tuple[int, int]]:
        """Each word that stands at the position of an earlier one, with that one."""
        first: dict[int, int] = {}
        pairs = ((word, first.setdefault(at, word)) for word, at in enumerate(self.positions))
        return [(word, twin) for word, twin in pairs if word != twin]

    def gaps(self) -> list[range]:
        """The positions between 0 and the last word at which no word stands."""
        taken = [-1, *sorted(set(self.positions))]
        return [range(a + 1, b) for a, b in pairwise(taken) if b > a + 1]

    def sentence(self) -> list[str]:
        """The words in their order, without those of CorpusSearch's ID and CODE nodes."""
        order = sorted(range(len(self.words)), key=self.positions.__getitem__)
        if self.format == "bracket":
            order = [word for word in order if not self.is_markup(self.owners[word])]
        return [self.words[word] for word in order]

    def is_markup(self, node: int) -> bool:
        """Whether a node is CorpusSearch's ID or CODE, and so not part of the analysis."""
        return self.format == "bracket" and not self.labels[0] and self.labels[node] in MARKUP

    def discontinuous(self) -> list[int]:
        """The nodes whose words leave a gap."""
        count = len(self.labels)
        rank = {position: index for index, position in enumerate(sorted(self.positions))}
        first, last, size, waiting = (
            [len(self.words)] * count,
            [-1] * count,
            [0] * count,
            [0] * count,
        )
        for position, node in zip(self.positions, self.owners, strict=True):
            first[node], last[node] = (
                min(first[node], rank[position]),
                max(last[node], rank[position]),
            )
            size[node] += 1
        for parent in self.parents:
            if parent >= 0:
                waiting[parent] += 1
        done = [node for node in range(count) if not waiting[node]]
        for node in done:  # a parent joins `done` after all its children, so a cycle never does
            if (parent := self.parents[node]) >= 0:
                first[parent], last[parent] = (
                    min(first[parent], first[node]),
                    max(last[parent], last[node]),
                )
                size[parent] += size[node]
                waiting[parent] -= 1
                if not waiting[parent]:
                    done.append(parent)
        return sorted(node for node in done if 0 < size[node] <= last[node] - first[node])


class IrregularTree(Tree):
    """A bracketed tree that failed the reader's quick test of regularity.

    In a regular tree every inner node has a label and either one word or only subtrees, and the
    indices are in order. A rule that finds nothing in such trees should look at this class, so that
    the reader need not build the regular ones at all.
    """

    __slots__ = ()


@dataclass(frozen=True, eq=False)
class RegularTrees:
    """Bracketed trees that are known to be regular and are not built: just `texts` in UTF-8.

    A rule can search the texts, and build the few trees that it needs with `tree(index)`. Each text
    starts at the beginning of its line in `lines`.
    """

    format: str
    texts: Sequence[bytes]
    lines: Sequence[int]
    tree: Callable[[int], Tree]

    def starts(self) -> list[tuple[int, int]]:
        """The line and column of each tree's first bracket."""
        return list(map(first_bracket, self.texts, self.lines))


def first_bracket(text: bytes, line: int) -> tuple[int, int]:
    """Its line and column, in a text that starts at the beginning of `line`."""
    if not (at := text.index(b"(")):
        return line, 1
    at = len(text[:at].rstrip(MOVED))
    return line + text.count(b"\n", 0, at), at - text.rfind(b"\n", 0, at)


class Reference(NamedTuple):
    """A reference to an id that no node has. `node` is the one that refers to it."""

    id: str
    role: str
    span: Span
    node: int | None


class Feature(NamedTuple):
    """The `values` of one attribute in a tree, the node of each, and those that are `declared`."""

    name: str
    declared: frozenset[str]
    nodes: Sequence[int]
    values: Sequence[str]


@dataclass(slots=True, kw_only=True, eq=False)
class LinkedTree(Tree):
    """A tree whose nodes have `ids`, so that it may fail to be a tree at all.

    `is_readable` is false if a link was lost to a fault that has its own finding. `features` are
    those for which the file declares the allowed values.
    """

    ids: Sequence[str | None]
    dangling: Sequence[Reference] = ()
    is_readable: bool = True
    features: Sequence[Feature] = ()
    # Gives each node's further fields by name, such as its lemma, for a comparison.
    _more_fields: Callable[[], Sequence[Mapping[str, str]]] | None = None

    def repeated_ids(self) -> list[tuple[int, int]]:
        """Each node whose id an earlier one has, with that one."""
        ids = self.ids
        distinct = set(ids)
        if len(distinct) == len(ids) or (
            None in distinct and len(distinct) - 1 == len(ids) - ids.count(None)
        ):
            return []
        first: dict[str, int] = {}
        pairs = (
            (node, first.setdefault(id, node)) for node, id in enumerate(ids) if id is not None
        )
        return [(node, twin) for node, twin in pairs if node != twin]

    def cycles(self) -> list[list[int]]:
        """The cycles of nodes that are each other's ancestors."""
        # Mostly each node is written before its parent, and then there can be no cycle.
        after_parent = [node for node, parent in enumerate(self.parents) if 0 <= parent <= node]
        return cycles(self.parents) if after_parent else []

    def is_intact(self) -> bool:
        """Whether no link is broken. Otherwise an unattached node may be just a side effect."""
        return self.is_readable and not (self.dangling or self.repeated_ids() or self.cycles())

    def name(self, node: int) -> str:
        """A node as a message calls it: `#501 (VP)`."""
        id, label = self.ids[node], self.labels[node][:40]
        return f"{id[:40]} ({label})" if id and label else (id or label or "without an id")[:40]
