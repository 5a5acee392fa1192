"""Reading Alpino XML."""

import re
from collections.abc import Iterator
from itertools import repeat

from ucslint.findings.finding import Span
from ucslint.formats.reading import Part, Records, Request
from ucslint.formats.xml.document import lone_sentence, read_document
from ucslint.formats.xml.elements import ParsedElement, read_sentences, text_in
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.model.trees.markup import XmlDocument
from ucslint.source.source import Source

VOCABULARY = Vocabulary(
    "alpino_ds",
    {"node": ("node", "alpino_ds"), "sentence": ("alpino_ds",)},
    typical_attributes=(frozenset({"rel", "begin"}), frozenset({"rel", "index"})),
)
# Some tools write the top node alone, without <alpino_ds> and <sentence>.
_BARE_VOCABULARY = Vocabulary(
    "node", {"node": ("node",)}, typical_attributes=VOCABULARY.typical_attributes
)
_STARTS_WITH_NODE = r"\s*+(?:(?:<\?.*?\?>|<!--(?s:.*?)-->)\s*+)*+<node\s"

_STEP = 10
_NUMBERS = {str(number): number for number in range(1000)}


def read(source: Source, request: Request) -> Iterator[object]:
    head = source.head
    is_bare = "alpino_ds" not in head and re.match(_STARTS_WITH_NODE, head)
    vocabulary = _BARE_VOCABULARY if is_bare else VOCABULARY
    if lone := lone_sentence(source, vocabulary):
        yield Records(1)
        yield from lone.read(tree_of)
        yield XmlDocument(Span.at(), vocabulary.sentence, 1, (), None)
        return
    for found in read_document(source, vocabulary):
        yield Part(read_sentences, (found, vocabulary, tree_of)) if type(found) is list else found


def tree_of(
    parsed: ParsedElement, format: str = "alpino", entry: str | None = None
) -> Iterator[object]:
    root = parsed.root
    at = list(root.iter("node"))
    nodes = [element.attrib for element in at]
    parent_of = {child: node for node, element in enumerate(at) for child in element[:]}
    parents = list(map(parent_of.get, at, repeat(-1)))
    sentences = root.findall("sentence")
    id = entry or (sentences[0].get("sentid") if sentences else None) or root.get("id")
    is_bare = root.tag == "node"
    has_only_nodes = len(parent_of) + 1 == len(at) and parents.count(-1) == 1
    is_plain = has_only_nodes and (
        is_bare or (root[0] is at[0] and len(root) == 2 == len(sentences) + 1)
    )
    if is_bare:
        id = None  # that of the root is the node's own
    if not is_plain and (flaws := parsed.unexpected(id, excused="node" if is_bare else "")):
        yield from flaws
        return
    owners = [node for node, attributes in enumerate(nodes) if "word" in attributes]
    begins, ends = _numbers(nodes, "begin"), _numbers(nodes, "end")
    positions = [begins[node] for node in owners]
    if has_steps := _go_in_steps(positions, ends, owners):
        ranks = {position: rank for rank, position in enumerate(sorted(positions))}
        positions = [ranks[position] for position in positions]
    yield AlpinoTree(
        format=format,
        id=id,
        labels=[each.get("cat") or each.get("pt") or each.get("pos", "") for each in nodes],
        parents=parents,
        functions=[each.get("rel", "") for each in nodes],
        words=[nodes[node]["word"] for node in owners],
        positions=positions,
        owners=owners,
        span=parsed.span,
        node_span=lambda node: parsed.span_of(at[node]),
        word_span=lambda word: parsed.span_of(at[owners[word]]),
        ids=[each.get("id") for each in nodes],
        lost_tags=parsed.lost_tags,
        attributes=nodes,
        begins=begins,
        ends=ends,
        texts=[text_in(each) for each in sentences],
        sentence_span=lambda index: parsed.span_of(sentences[index]),
        entry=entry,
        is_bare=is_bare,
        has_steps=has_steps,
    )


def _go_in_steps(begins: list[int], ends: list[int], owners: list[int]) -> bool:
    """Whether the words stand at 10, 20, 30 and so on. Some may have been put in between."""
    if 1 in begins or max(begins, default=0) < _STEP or len(set(begins)) < len(begins):
        return False
    are_sound = all(0 <= at == ends[node] - 1 for at, node in zip(begins, owners, strict=True))
    return are_sound and 2 * sum(at % _STEP == 0 for at in begins) > len(begins)


def _numbers(nodes: list[dict[str, str]], name: str) -> list[int]:
    """An attribute of each node as a number; -1 where it is missing or is not one."""
    try:
        return [_NUMBERS[each[name]] for each in nodes]
    except KeyError:
        texts = (each.get(name, "") for each in nodes)
        return [
            int(text) if text.isascii() and text.isdigit() and len(text) < 19 else -1
            for text in texts
        ]
