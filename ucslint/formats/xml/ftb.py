"""Reading the XML of the French Treebank."""

from collections.abc import Iterator

from ucslint.formats.reading import Part, Request
from ucslint.formats.xml.document import read_document
from ucslint.formats.xml.elements import ParsedElement, read_sentences, text_in
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.model.trees.ftb import FtbSentence
from ucslint.source.source import Source

_VOCABULARY = Vocabulary("SENT", {"w": ()})


def read(source: Source, request: Request) -> Iterator[object]:
    for found in read_document(source, _VOCABULARY):
        yield (
            Part(read_sentences, (found, _VOCABULARY, _sentence)) if type(found) is list else found
        )


def _sentence(parsed: ParsedElement) -> Iterator[FtbSentence]:
    at = list(parsed.root.iter())
    parent_of = {child: node for node, element in enumerate(at) for child in element}
    tags, attributes = [each.tag for each in at], [each.attrib for each in at]
    owners = [node for node, each in enumerate(at) if each.tag == "w" and not len(each)]
    texts = [text_in(each).strip(" \t\n") for each in at]
    yield FtbSentence(
        format="ftb",
        id=attributes[0].get("nb") or None,
        labels=[
            (each.get("cat") or each.get("catint", "")) if tag == "w" else tag
            for tag, each in zip(tags, attributes, strict=True)
        ],
        parents=[parent_of.get(each, -1) for each in at],
        functions=[each.get("fct", "") for each in attributes],
        words=[texts[node] for node in owners],
        positions=range(len(owners)),
        owners=owners,
        span=parsed.span,
        node_span=lambda node: parsed.span_of(at[node]),
        word_span=lambda word: parsed.span_of(at[owners[word]]),
        ids=[None] * len(tags),
        tags=tags,
        attributes=attributes,
        texts=texts,
    )
