"""A sentence or a declaration as a tree of elements, with places that are worked out on demand."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from xml.parsers import expat

from ucslint.findings.finding import Finding, Span
from ucslint.formats.places import Places
from ucslint.formats.reading import Incomplete, Records
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.model.file import Flaw
from ucslint.model.trees.ftb import FtbSentence
from ucslint.model.trees.markup import LostTag, XmlTree
from ucslint.wording import did_you_mean

_START_TAG = re.compile(r"<[^/]")
_COMMENT = re.compile(r"<!--.*?-->")
# Counting lines anew for each finding is quickest in a sentence of usual length.
_SHORT = 1 << 14


class ElementText(NamedTuple):
    """A sentence that needs nothing of its document to be parsed, and where it starts."""

    data: bytes
    line: int
    column: int


class ElementEvents(NamedTuple):
    """An element that was parsed in its document, flat so that it can go to another process.

    An event is a start tag, text, or None for an end tag. `spans` are those of the start tags.
    `data` is the element as it is written, up to its end tag.
    """

    events: list[tuple[str, dict[str, str]] | str | None]
    spans: list[Span]
    lost_tags: list[LostTag]
    data: bytes = b""


StoredElement = ElementText | ElementEvents


class ParsedElement:
    """An element with all that is in it. `span` is that of its start tag."""

    def __init__(self, stored: StoredElement, vocabulary: Vocabulary) -> None:
        self._stored = stored
        self._vocabulary = vocabulary
        self._text = ""
        self._offsets: dict[Element, int] = {}
        self._spans: dict[Element, Span] = {}
        self._places: Places | None = None
        self.lost_tags: Sequence[LostTag] = ()
        if isinstance(stored, ElementEvents):
            self.root, self.span = _replayed(stored), stored.spans[0]
            self._spans = dict(zip(self.root.iter(), stored.spans, strict=True))
            self.lost_tags = stored.lost_tags
            return
        parser = XMLParser()
        parser.feed(stored.data)
        self.root = parser.close()
        self.span = Span.at(stored.line, stored.column, len(vocabulary.sentence) + 1)
        if stored.data.count(b">") != stored.data.count(b"<"):
            self._text = _without_comments(stored)
            self.lost_tags = [
                LostTag(match[1], self._span_at(match.start(1), len(match[1].split()[0])))
                for match in vocabulary.lost_tag.finditer(self._text)
            ]

    def read(self, build: "Callable[[ParsedElement], Iterable[object]]") -> Iterator[object]:
        """The models that `build` makes of a sentence. A tree is told how it is written."""
        for model in build(self):
            if isinstance(model, (XmlTree, FtbSentence)):
                model._written = self._stored.data.decode
            yield model

    def span_of(self, element: Element) -> Span:
        """The `<` and the name of a start tag."""
        if isinstance(self._stored, ElementEvents):
            return self._spans[element]
        if not self._offsets:
            self._text = _without_comments(self._stored)
            self._unseen = zip(self.root.iter(), _START_TAG.finditer(self._text), strict=True)
        while element not in self._offsets:
            each, match = next(self._unseen)
            self._offsets[each] = match.start()
        return self._span_at(self._offsets[element], len(element.tag) + 1)

    def unexpected(self, record: str | None, excused: str = "") -> list[Flaw]:
        """The elements that hide data: unknown ones that hold or are some, and misplaced ones.

        The element `excused` may stand in any known one.
        """
        vocabulary, flaws = self._vocabulary, []
        waiting = [self.root]
        for parent in waiting:  # grows
            for element in parent:
                tag = element.tag
                if not vocabulary.knows(tag):
                    fault = self._hiding(element, parent)
                elif vocabulary.allows(tag, parent.tag) or tag == excused:
                    waiting.append(element)
                    continue
                else:
                    homes = " or ".join(f"<{each}>" for each in vocabulary.parents.get(tag, ()))
                    advice = f"move it into {homes}" if homes else "close the sentence before it"
                    fault = f"<{tag}> cannot stand in <{parent.tag}>", advice
                if fault:
                    finding = Finding(fault[0], self.span_of(element), help=fault[1], record=record)
                    flaws.append(Flaw("syntax", finding))
        return flaws

    def _hiding(self, element: Element, parent: Element) -> tuple[str, str] | None:
        vocabulary = self._vocabulary
        if not any(
            typical_attributes <= element.attrib.keys()
            for typical_attributes in vocabulary.typical_attributes
        ) and not any(vocabulary.knows(each.tag) for each in element.iter()):
            return None
        fitting = [tag for tag in vocabulary.parents if vocabulary.allows(tag, parent.tag)]
        advice = f"write {' or '.join(f'<{tag}>' for tag in fitting)}" if fitting else "remove it"
        return (
            f"<{element.tag[:40]}> is not an element of the format, so its data is not read",
            did_you_mean(element.tag, fitting, advice),
        )

    def _span_at(self, offset: int, length: int) -> Span:
        text, (first, margin, _, _) = self._text, self.span
        if len(text) < _SHORT:
            line, column = first + text.count("\n", 0, offset), offset - text.rfind("\n", 0, offset)
        else:
            self._places = self._places or Places(text, first)
            line, column, _, _ = self._places.span(offset)
        return Span.at(line, column if line > first else column + margin - 1, length)


def text_in(element: Element) -> str:
    """The text directly inside an element."""
    text = element.text or ""
    return "".join([text, *(each.tail or "" for each in element)]) if len(element) else text


def _without_comments(element: ElementText) -> str:
    """Each comment is on one line, and what is left has a `<` only in tags."""
    text = element.data.decode()
    return _COMMENT.sub(lambda match: " " * len(match[0]), text) if "!" in text else text


def _replayed(recorded: ElementEvents) -> Element:
    builder = TreeBuilder()
    opened: list[str] = []
    for event in recorded.events:
        if event is None:
            builder.end(opened.pop())
        elif isinstance(event, str):
            builder.data(event)
        else:
            builder.start(*event)
            opened.append(event[0])
    return builder.close()


def read_sentences(
    sentences: Sequence[StoredElement],
    vocabulary: Vocabulary,
    build: Callable[[ParsedElement], Iterable[object]],
) -> Iterator[object]:
    """The models that `build` makes of each sentence, or the flaw of one that is malformed."""
    yield Records(len(sentences))
    for stored in sentences:
        try:
            parsed = ParsedElement(stored, vocabulary)
        except ParseError as error:
            from ucslint.formats.xml.causes import Excerpt, malformed

            assert isinstance(stored, ElementText)
            excerpt = Excerpt(stored.data.decode(errors="replace"), stored.line, stored.column)
            line, offset = error.position
            at = Span.at(stored.line + line - 1, offset + (stored.column if line == 1 else 1))
            yield malformed(expat.ErrorString(error.code), at, excerpt, vocabulary, "this sentence")
            yield Incomplete()
        else:
            yield from parsed.read(build)
