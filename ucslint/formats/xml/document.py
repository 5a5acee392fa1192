"""Reading an XML file in batches of sentences."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from xml.etree.ElementTree import ParseError

from ucslint.formats.reading import Incomplete
from ucslint.formats.xml.elements import ElementText, ParsedElement, StoredElement
from ucslint.formats.xml.splitter import Declaration, OverLimit, Splitter
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.source.source import HEAD_SIZE, Source

_PROLOG = re.compile(rb'(?:<\?xml version="1.0" encoding="(?i:UTF-8|ISO-8859-1)"\?>\n)?(?=<)')


def lone_sentence(source: Source, vocabulary: Vocabulary) -> ParsedElement | None:
    """The sentence of a small file that has nothing else and is well-formed.

    A corpus may have a million such files, and a `Splitter` would take a tenth of their time.
    """
    if len(source.start) == HEAD_SIZE:
        return None
    data = b"".join([block.data for block in source.blocks()])
    prolog = _PROLOG.match(data)
    if not (source.whole and prolog and vocabulary.opening.match(data, prolog.end())):
        return None
    data = data[prolog.end() :]
    # Looking for one byte is many times faster than looking for two.
    if (b"!" in data and b"<!" in data) or (b"?" in data and b"<?" in data) or b"xmlns=" in data:
        return None
    try:
        return ParsedElement(ElementText(data, 1 + (prolog.end() > 0), 1), vocabulary)
    except ParseError:
        return None


def read_document(source: Source, vocabulary: Vocabulary) -> Iterator[object]:
    """Yield lists of stored sentences, each `Declaration`, and the models of the whole."""
    splitter = Splitter(vocabulary, "utf-8")
    line, data = 1, b""
    try:
        for line, data in source.blocks():  # noqa: B007 (the last block gives the last line)
            if not splitter.flaw:  # but read on, for damage that would explain it
                yield from _batched(splitter.feed(data))
        yield from _batched(splitter.feed(b"", is_last=True))
        if source.whole and (document := splitter.finish(line + data.count(b"\n") - 1)):
            yield document
    except OverLimit as over:
        yield from _batched(splitter.take())
        source.stop(over.reason)
    finally:
        splitter.close()
    yield from splitter.hidden
    if splitter.flaw:
        yield splitter.flaw
        yield Incomplete()


def _batched(found: Iterable[StoredElement | Declaration]) -> Iterator[object]:
    for is_declaration, some in groupby(found, lambda each: isinstance(each, Declaration)):
        batch = list(some)
        yield from batch if is_declaration else [batch]
