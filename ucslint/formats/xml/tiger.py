"""Reading Tiger XML."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import repeat
from typing import cast
from xml.etree.ElementTree import Element

from ucslint.findings.finding import Span
from ucslint.formats.reading import Part, Request
from ucslint.formats.xml.document import read_document
from ucslint.formats.xml.elements import ParsedElement, read_sentences
from ucslint.formats.xml.splitter import Declaration
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.model.graph import cycles
from ucslint.model.trees.tiger import Lack, SecondParent, TigerGraph
from ucslint.model.trees.tree import Feature, Reference
from ucslint.source.source import Source

_VOCABULARY = Vocabulary(
    "s",
    {
        "graph": ("s",),
        "terminals": ("graph",),
        "nonterminals": ("graph",),
        "t": ("terminals",),
        "nt": ("nonterminals",),
        "edge": ("nt",),
        "secedge": ("t", "nt"),
    },
    typical_attributes=(
        frozenset({"id", "word"}),
        frozenset({"id", "cat"}),
        frozenset({"idref", "label"}),
    ),
    declarations=("feature", "edgelabel", "secedgelabel"),
)
_DOMAINS = {"T": ("t",), "NT": ("nt",), "FREC": ("t", "nt")}
# What corpora call the attribute for the word, if not "word".
_OTHER_NAMES_OF_WORD = ("form", "token", "orth", "wordform", "text")
_LINKS = (("graph", "root"), ("edge", "idref"), ("t", "id"), ("nt", "id"))

# By element and attribute, the values that the head allows; none for any.
_Declared = Mapping[tuple[str, str], frozenset[str]]


def read(source: Source, request: Request) -> Iterator[object]:
    declared: dict[tuple[str, str], frozenset[str]] = {}
    for found in read_document(source, _VOCABULARY):
        if type(found) is list:
            yield Part(
                read_sentences, (found, _VOCABULARY, partial(_read_sentence, dict(declared)))
            )
        elif type(found) is Declaration:
            declared |= _declared_by(ParsedElement(found.recorded, _VOCABULARY).root)
        else:
            yield found


def _declared_by(element: Element) -> _Declared:
    values = frozenset(each.get("name", "") for each in element.iter("value"))
    if element.tag != "feature":
        return {(element.tag.removesuffix("label"), "label"): values}
    owners = _DOMAINS.get(element.get("domain", ""), ())
    return {(owner, element.get("name", "")): values for owner in owners}


def _read_sentence(declared: _Declared, parsed: ParsedElement) -> Sequence[object]:
    sentence = _Sentence(parsed, declared)
    flaws = () if sentence.is_plain() else parsed.unexpected(sentence.id, excused="edge")
    return flaws or (sentence.graph(),)


def _values(elements: Sequence[Element], name: str) -> list[str | None]:
    return list(map(Element.get, elements, repeat(name)))


class _Sentence:
    def __init__(self, parsed: ParsedElement, declared: _Declared) -> None:
        root = parsed.root
        self.id = root.get("id")
        self._parsed = parsed
        self._declared = declared
        self._by_tag = {
            tag: list(root.iter(tag)) for tag in ("graph", "t", "nt", "edge", "secedge")
        }
        terminals, phrases = self._by_tag["t"], self._by_tag["nt"]
        self._nodes = terminals + phrases
        # The node that each edge, primary or secondary, starts from. Slicing an element is
        # quicker than iterating over it.
        self._source = {edge: node for node, each in enumerate(self._nodes) for edge in each[:]}

    def is_plain(self) -> bool:
        """Whether the sentence has the format's elements in their places, and no others."""
        root, by_tag = self._parsed.root, self._by_tag
        return (
            root[:] == by_tag["graph"]
            and len(root) == 1
            and [(each.tag, each[:]) for each in root[0][:]]
            == [("terminals", by_tag["t"]), ("nonterminals", by_tag["nt"])]
            and self._source.keys() == {*by_tag["edge"], *by_tag["secedge"]}
        )

    def graph(self) -> TigerGraph:
        parsed, nodes, by_tag = self._parsed, self._nodes, self._by_tag
        count, edges = len(by_tag["t"]), by_tag["edge"]
        ids = _values(nodes, "id")
        words = _values(by_tag["t"], "word")
        labels = _values(by_tag["t"], "pos") + _values(by_tag["nt"], "cat")
        node_of = dict(zip(ids, range(len(ids)), strict=True))
        if has_no_id := not all(ids):
            ids = [id or None for id in ids]
            node_of = {id: node for id, node in node_of.items() if id}
        children = list(map(node_of.get, _values(edges, "idref")))
        sources = list(map(self._source.get, edges, repeat(-1)))
        roots = list(map(node_of.get, _values(by_tag["graph"], "root")))
        targets = map(node_of.get, _values(by_tag["secedge"], "idref"))
        distinct_children = set(children)
        has_loose_end = None in distinct_children or None in roots or None in targets
        is_lacking = has_no_id or has_loose_end or not (all(labels) and all(words))
        lacking = list(self._lacking()) if is_lacking else []
        word_attributes = {}
        for word, each in enumerate(by_tag["t"] if lacking else ()):
            if name := self._own_word_attribute(each):
                words[word], word_attributes[parsed.span_of(each)] = each.get(name), name
        stray = []
        if edges and min(sources) < count:
            stray = [parsed.span_of(e) for e, at in zip(edges, sources, strict=True) if at < count]
        parents, functions = [-1] * len(nodes), [""] * len(nodes)
        for edge, child, source in zip(edges, children, sources, strict=True):
            if child is not None and parents[child] < 0:
                parents[child], functions[child] = source, edge.get("label", "")
        extra = []
        if len(distinct_children) < len(children):
            extra = self._second_parents(children, parents, functions)
        return TigerGraph(
            format="tiger",
            id=self.id,
            labels=[each or "" for each in labels] if is_lacking else cast("list[str]", labels),
            parents=parents,
            functions=functions,
            words=[each or "" for each in words] if is_lacking else cast("list[str]", words),
            positions=range(count),
            owners=range(count),
            span=parsed.span,
            node_span=lambda node: parsed.span_of(nodes[node]),
            word_span=lambda word: parsed.span_of(nodes[word]),
            ids=ids,
            dangling=list(self._dangling(node_of)) if has_loose_end and not has_no_id else (),
            is_readable=len(roots) == 1
            and not (stray or extra or any(each[:2] in _LINKS for each in lacking)),
            features=list(self._features(sources)) if self._declared else (),
            lost_tags=parsed.lost_tags,
            root=roots[0] if roots else None,
            second_parents=extra,
            doubled_edges=self._doubled_edges(children) if extra else (),
            word_attributes=word_attributes,
            graphs=len(roots),
            lacking=lacking,
            stray_edges=stray,
            _more_fields=self._more_fields,
        )

    def _more_fields(self) -> list[dict[str, str]]:
        return [
            node.attrib
            | {"secondary edges": "|".join(e.get("label", "?") for e in node if e.tag == "secedge")}
            for node in self._nodes
        ]

    def _lacking(self) -> Iterator[Lack]:
        for tag, name in (*_LINKS, ("secedge", "idref"), ("t", "word")):
            for element in self._by_tag[tag]:
                if not element.get(name):
                    yield Lack(tag, name, self._parsed.span_of(element))
        for tag, name in ("t", "pos"), ("nt", "cat"):
            # A corpus chooses its own features, so these are due only if it has them.
            elements = self._by_tag[tag]
            without = [each for each in elements if each.get(name) is None]
            is_due = len(without) < len(elements) or (tag, name) in self._declared
            if is_due or (len(elements) == 1 and not self._declared):
                yield from (Lack(tag, name, self._parsed.span_of(each)) for each in without)

    def _own_word_attribute(self, terminal: Element) -> str | None:
        """The attribute that has the word in a corpus which does not use "word"."""
        if "word" in terminal.attrib or ("t", "word") in self._declared:
            return None
        return next((name for name in _OTHER_NAMES_OF_WORD if terminal.get(name)), None)

    def _dangling(self, node_of: Mapping[str | None, int]) -> Iterator[Reference]:
        for tag, name, role in (
            ("edge", "idref", "child"),
            ("secedge", "idref", "target of a secondary edge"),
            ("graph", "root", "root"),
        ):
            for element in self._by_tag[tag]:
                if (id := element.get(name)) and id not in node_of:
                    yield Reference(
                        id, role, self._parsed.span_of(element), self._source.get(element)
                    )

    def _second_parents(
        self, children: Sequence[int | None], parents: list[int], functions: list[str]
    ) -> list[SecondParent]:
        """Of two edges to a node, the one that closes a cycle is taken out of `parents`."""
        edges: dict[int, list[Element]] = {}
        for edge, child in zip(self._by_tag["edge"], children, strict=True):
            if child is not None and edge in self._source:
                edges.setdefault(child, []).append(edge)
        for node in (node for ring in cycles(parents) for node in ring if len(edges[node]) > 1):
            edges[node].reverse()
            kept = edges[node][0]
            parents[node], functions[node] = self._source[kept], kept.get("label", "")
        return [
            SecondParent(child, self._parsed.span_of(first), self._parsed.span_of(other))
            for child, (first, *others) in edges.items()
            for other in others
        ]

    def _doubled_edges(self, children: Sequence[int | None]) -> frozenset[Span]:
        seen: dict[tuple[int | None, int | None], Element] = {}
        return frozenset(
            self._parsed.span_of(edge)
            for edge, child in zip(self._by_tag["edge"], children, strict=True)
            if seen.setdefault((self._source.get(edge), child), edge) is not edge
        )

    def _features(self, sources: Sequence[int]) -> Iterator[Feature]:
        count = len(self._by_tag["t"])
        owners = {
            "t": range(count),
            "nt": range(count, len(self._nodes)),
            "edge": sources,
            "secedge": [self._source.get(each, -1) for each in self._by_tag["secedge"]],
        }
        for (tag, name), allowed in self._declared.items():
            if not allowed:
                continue
            nodes, values = owners[tag], _values(self._by_tag[tag], name)
            if None in values or -1 in nodes:
                pairs = [
                    (n, v) for n, v in zip(nodes, values, strict=True) if n >= 0 and v is not None
                ]
                nodes, values = [n for n, _ in pairs], [v for _, v in pairs]
            if values:
                shown = name if name != "label" else f"{tag}label"
                yield Feature(shown, allowed, nodes, cast("list[str]", values))
