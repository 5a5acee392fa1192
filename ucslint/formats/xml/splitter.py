"""Reading an XML document around its sentences, which are cut out for `elements` to parse.

expat sees a sentence's own tags with white space between them, and so keeps count of lines and
columns. A sentence that depends on its document, as on an entity, or whose end is in doubt, is
parsed here instead.

Nothing outside the document is ever opened: expat fetches nothing itself, and its request for an
external entity is only noted.
"""

import codecs
import re
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from ucslint.findings.finding import Finding, Span
from ucslint.formats.xml.elements import ElementEvents, ElementText, StoredElement
from ucslint.formats.xml.entities import Entities
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.model import limits
from ucslint.model.file import Damage, Flaw
from ucslint.model.trees.markup import LostTag, XmlDocument
from ucslint.source import damage
from ucslint.wording import quote

# Too short to be nested over the limit.
_LONGEST_CUT = 1 << 18
# expat rereads an unfinished comment at each sentence in it. After so many, none is cut out.
_FALSE_STARTS = 100
_OWN_ENTITY = re.compile(rb"&(?!#|(?:amp|lt|gt|quot|apos);)")


class OverLimit(Exception):
    def __init__(self, reason: Damage) -> None:
        self.reason = reason


class Declaration(NamedTuple):
    recorded: ElementEvents


class Splitter:
    """`encoding` overrules the document's declaration. Only UTF-8 with LF `may_cut`.

    The document starts at `line`. `flaw` is set once it turns out to be malformed.
    """

    def __init__(
        self, vocabulary: Vocabulary, encoding: str | None, *, line: int = 1, may_cut: bool = True
    ) -> None:
        self.flaw: Flaw | None = None
        self.hidden: list[Flaw] = []
        self._vocabulary = vocabulary
        self._line_offset = line - 1
        self._tries = _FALSE_STARTS if may_cut else 0
        self._ready: list[StoredElement | Declaration] = []
        self._held = b""
        self._sentences = 0
        self._external: list[tuple[str, Span]] = []
        self._entities: Entities | None = None
        self._prefixes: set[bytes] = set()
        self._open: list[tuple[str, Span]] = []
        self._recorded: ElementEvents | None = None
        # The depths of the recorded element, of the last sentence, and of one that hides data.
        self._recorded_depth = self._sentence_depth = self._hiding_depth = 0
        self._hiding: list[Flaw] = []
        # Text outside the sentences waits here, by its element, until that is a `_holder` of one.
        self._loose_text: dict[Span, list[Flaw]] = {}
        self._has_loose_text = False
        self._holder: Span | None = None
        # The text from the last recorded element on is kept, to search for the cause of a fault.
        self._fed = self._recorded_start = 0
        self._recent = bytearray()
        self._recent_at, self._recent_parent = Span.at(line), ""
        parser = self._parser = expat.ParserCreate(encoding, "}")
        parser.specified_attributes = parser.namespace_prefixes = True
        parser.XmlDeclHandler = _check_declaration
        parser.StartDoctypeDeclHandler = self._start_doctype
        parser.StartNamespaceDeclHandler = self._bind
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text_outside

    def feed(self, data: bytes, *, is_last: bool = False) -> list[StoredElement | Declaration]:
        """Take whole lines, and return what is complete."""
        data, done, at = self._held + data, 0, 0
        stop = len(data)
        while self._tries and (opening := self._vocabulary.opening.search(data, at)):
            start, at = opening.span()
            ending = self._vocabulary.ending(data, at, start + _LONGEST_CUT)
            if ending is None and not is_last and stop - start < _LONGEST_CUT:
                stop = start
                break
            if ending and ending[1]:
                at = data.index(b">", start) + 1
                self._parse(data[done:at])
                if self._cut(data[start : ending.end()], at - start):
                    at = ending.end()
                done = at
        self._parse(data[done:stop])
        self._held = data[stop:]
        return self.take()

    def take(self) -> list[StoredElement | Declaration]:
        ready, self._ready = self._ready, []
        return ready

    def finish(self, last_line: int, entry: str | None = None) -> XmlDocument | None:
        """End the document, and describe it unless it is malformed."""
        self._parse(b"", last_line)
        if self.flaw:
            return None
        self.hidden += self._hiding if self._sentences else ()
        return XmlDocument(
            Span.at(self._line_offset + 1),
            self._vocabulary.sentence,
            self._sentences,
            self._external,
            entry,
        )

    def close(self) -> None:
        """Free the parser now. It and its handlers refer to each other."""
        del self._parser

    def _stands_alone(self, sentence: bytes) -> bool:
        if self._entities is not None and _OWN_ENTITY.search(sentence):
            return False
        return b"xmlns=" not in sentence and not any(map(sentence.__contains__, self._prefixes))

    def _cut(self, sentence: bytes, inside: int) -> bool:
        """Cut a sentence out, if what was just read, up to `inside`, has opened it."""
        if self._recorded is None:
            self._tries -= self._tries > 0
            return False
        if (
            self.flaw
            or self._recorded_start != self._fed - inside
            or not self._stands_alone(sentence)
        ):
            return False
        line, column, _, _ = self._recorded.spans[0]
        self._ready.append(ElementText(sentence, line, column))
        self._recorded = self._parser.CharacterDataHandler = None
        end = sentence.rindex(b"<")
        last = sentence[max(sentence.rfind(b"\n", 0, end) + 1, inside) : end]
        blank = b"\n" * sentence.count(b"\n", inside, end) + b" " * len(
            last.decode("utf-8", "replace")
        )
        self._parse(blank + sentence[end:])
        self._parser.CharacterDataHandler = self._text_outside
        return True

    def _parse(self, data: bytes, last_line: int | None = None) -> None:
        if len(data) > _LONGEST_CUT:
            for start in range(0, len(data), _LONGEST_CUT):
                self._parse(data[start : start + _LONGEST_CUT])
            return
        if self.flaw:
            return
        self._recent += data
        self._fed += len(data)
        try:
            self._parser.Parse(data, last_line is not None)
        except expat.ExpatError as error:
            line = error.lineno + self._line_offset
            is_past = last_line is not None and line > last_line
            at = Span.at(last_line or 1) if is_past else Span.at(line, error.offset + 1)
            self._malformed(expat.ErrorString(error.code), at)
        except (LookupError, ValueError):
            self._malformed("its declared encoding cannot be read", Span.at(self._line_offset + 1))
        else:
            if self._fed - self._recorded_start > limits.RECORD_BYTES:
                self._check_length()
            del self._recent[: max(len(self._recent) - (self._fed - self._recorded_start), 0)]

    def _check_length(self) -> None:
        if not self._recorded:
            self._recent.clear()
            if self._fed - self._parser.CurrentByteIndex <= limits.RECORD_BYTES:
                return
        elif any(
            type(each) is tuple and each[0] == self._vocabulary.sentence
            for each in self._recorded.events[1:]
        ):
            self._malformed("mismatched tag", self._here())  # it lost its end tag long ago
            return
        at = self._recorded.spans[0] if self._recorded else self._here()
        raise OverLimit(damage.record_too_long("element", at.line))

    def _malformed(self, reason: str, at: Span) -> None:
        from ucslint.formats.xml.causes import Excerpt, malformed

        start = len(self._recent) - (self._fed - self._recorded_start)
        text = self._recent[start:].decode(errors="replace") if start >= 0 else ""
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        excerpt = Excerpt(text, *self._recent_at[:2], self._recent_parent, *self._open[-1:])
        self.flaw = malformed(reason, at, excerpt, self._vocabulary, "the document")
        self._tries = 0

    def _here(self, length: int = 1) -> Span:
        parser = self._parser
        line = parser.CurrentLineNumber + self._line_offset
        return Span.at(line, parser.CurrentColumnNumber + 1, length)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if "}" in tag:
            tag = ":".join(tag.split("}")[:0:-1])  # as it is written
        span, vocabulary = self._here(len(tag) + 1), self._vocabulary
        if self._recorded is None:
            if tag == vocabulary.sentence or tag in vocabulary.declarations:
                self._start_recording(tag, span)
            elif tag in vocabulary.parents and not self._hiding_depth:
                self._note_hidden(tag, span)
            elif "external" in attributes:
                self._not_read(attributes["external"])
        if self._recorded is not None:
            self._recorded.events.append((tag, attributes))
            self._recorded.spans.append(span)
        self._open.append((tag, span))
        if len(self._open) > limits.DEPTH:
            self._too_deep()

    def _start_recording(self, tag: str, span: Span) -> None:
        self._recorded, self._recorded_depth = ElementEvents([], [], []), len(self._open) + 1
        self._recorded_start = self._parser.CurrentByteIndex
        self._recent_at, self._recent_parent = span, self._open[-1][0] if self._open else ""
        self._parser.CharacterDataHandler = self._text
        if tag == self._vocabulary.sentence:
            self._sentences += 1
            if self._open:
                self._holder = self._open[-1][1]
                self.hidden += self._loose_text.pop(self._holder, ())
            self._sentence_depth = self._recorded_depth
            self.hidden += self._hiding  # so they were no sign of a lost start tag
            self._hiding = []

    def _text(self, text: str) -> None:
        assert self._recorded is not None
        self._recorded.events.append(text)
        if "/>" in text and (match := self._vocabulary.lost_tag.match(text)):
            line, column, _, _ = self._here()
            span = Span.at(line, column + match.start(1), len(match[1].split()[0]))
            self._recorded.lost_tags.append(LostTag(match[1], span))

    def _text_outside(self, text: str) -> None:
        """Only the first text after an end tag is reported."""
        if self._has_loose_text or text.isspace() or not self._open:
            return
        self._has_loose_text = True
        line, column, _, _ = self._here()
        span = Span.at(line, column + len(text) - len(text.lstrip()))
        message = f"text stands outside any <{self._vocabulary.sentence}>"
        advice = "restore the sentence that it replaces, or remove it"
        flaw, element = Flaw("stray", Finding(message, span, help=advice)), self._open[-1][1]
        if element == self._holder:
            self.hidden.append(flaw)
        else:
            self._loose_text.setdefault(element, []).append(flaw)

    def _end(self, _: str) -> None:
        depth = len(self._open)
        tag, span = self._open.pop()
        self._loose_text.pop(span, None)
        self._has_loose_text = False
        if depth == self._hiding_depth:
            self._hiding_depth = 0
        if self._recorded is not None:
            self._recorded.events.append(None)
            if depth == self._recorded_depth:
                recorded = self._recorded._replace(data=self._recorded_text())
                self._ready.append(
                    recorded if tag == self._vocabulary.sentence else Declaration(recorded)
                )
                self._recorded, self._parser.CharacterDataHandler = None, self._text_outside

    def _recorded_text(self) -> bytes:
        """From the recorded element's start tag to where the parser stands."""
        forgotten = self._fed - len(self._recent)
        start, end = self._recorded_start - forgotten, self._parser.CurrentByteIndex - forgotten
        return bytes(self._recent[start:end]) if start >= 0 else b""

    def _note_hidden(self, tag: str, span: Span) -> None:
        """Blame the element that stands for a sentence, if there is one and not just a wrapper."""
        sentence, depth = self._vocabulary.sentence, len(self._open)
        stand_in = min(self._sentence_depth or depth, depth)
        if (
            stand_in > 1
            and stand_in >= self._sentence_depth
            and self._open[stand_in - 1][0] != "body"
        ):
            self._hiding_depth, (name, span) = stand_in, self._open[stand_in - 1]
            message = f"<{name[:40]}> holds <{tag}> but is no <{sentence}>, so it is not read"
            advice = f"write <{sentence}>"
        else:
            self._hiding_depth = depth + 1
            message = f"<{tag}> stands outside any <{sentence}>, so it is not read"
            advice = "move it into its sentence"
        self._hiding.append(Flaw("syntax", Finding(message, span, help=advice)))

    def _too_deep(self) -> NoReturn:
        raise OverLimit(damage.too_deep("the elements", self._here()))

    def _bind(self, prefix: str | None, _: str | None) -> None:
        if prefix:
            self._prefixes.add(f"{prefix}:".encode())
            if len(self._prefixes) > _FALSE_STARTS:
                self._tries = 0

    def _start_doctype(self, *_: object) -> None:
        self._entities = Entities()
        parser = self._parser
        parser.EntityDeclHandler = self._declare_entity
        parser.ExternalEntityRefHandler = lambda _, __, system, ___: self._not_read(system or "")
        parser.SkippedEntityHandler = lambda name, _: self._not_read(f"&{name};")

    def _declare_entity(self, name: str, is_parameter: bool, value: str | None, *_: object) -> None:
        assert self._entities is not None
        if long := self._entities.declare("%" * is_parameter + name, value or ""):
            what = (
                f"the entity {quote(long)} expands to more than {limits.ENTITY_LENGTH:,} characters"
            )
            raise OverLimit(damage.over_limit(what, self._here()))

    def _not_read(self, what: str) -> int:
        self._external.append((what, self._here()))
        return 1


def _check_declaration(version: str, encoding: str | None, standalone: int) -> None:
    if encoding is not None:
        codecs.lookup(encoding)
