"""Reading an Alpino compact corpus: the documents in its `.data.dz`, and its `.index`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ucslint.findings.finding import Finding, Span
from ucslint.formats.names import stem_and_suffix
from ucslint.formats.reading import Companion, Incomplete, Records, Request, SharedModel, Summary
from ucslint.formats.xml.alpino import VOCABULARY, tree_of
from ucslint.formats.xml.elements import read_sentences
from ucslint.formats.xml.splitter import Declaration, OverLimit, Splitter
from ucslint.model import limits
from ucslint.model.file import Flaw
from ucslint.model.trees.compact import CompactIndex, Document, IndexEntry, StoredDocument
from ucslint.model.trees.markup import in_entry
from ucslint.source import damage
from ucslint.source.compression import StreamCorrupt, StreamEndsEarly
from ucslint.source.source import Source
from ucslint.wording import quote

_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_NUMERAL = re.compile(r"[A-Za-z0-9+/]{1,11}")
_OPENING = re.compile(rb"<\?xml\s|<alpino_ds[\s>]")
_IN_UTF8 = re.compile(rb"""<\?xml[^>]*encoding=["']UTF-8["']""", re.I)


def read(source: Source, request: Request) -> Iterator[object]:
    suffix = stem_and_suffix(source.path)[1]
    is_data = suffix == ".data.dz" or source.compression or source.head.lstrip().startswith("<")
    if suffix == ".index" or not is_data:
        return _read_index(source)
    indices = (each for each in request.earlier if isinstance(each, CompactIndex))
    return _read_data(
        source, {entry.offset: entry.name for index in indices for entry in index.entries}
    )


def assemble_corpus(members: Sequence[Companion]) -> dict[str, SharedModel]:
    """Give the index its documents."""
    documents = next((each.summary for each in members if isinstance(each.summary, list)), None)
    return {
        each.source.path: replace(
            each.summary,
            documents=documents,
            lacks_data=len(members) == 1 and each.source.is_on_disk,
        )
        for each in members
        if isinstance(each.summary, CompactIndex)
    }


def _read_index(source: Source) -> Iterator[object]:
    entries, is_all_read = [], True
    for first, data in source.blocks():
        for line, text in enumerate(data.decode().split("\n")[:-1], first):
            fields = text.split("\t", 3)
            odd = [
                index
                for index in (1, 2)
                if len(fields) == 3 and not _NUMERAL.fullmatch(fields[index])
            ]
            if len(fields) == 3 and fields[0] and not odd:
                offset, size = (
                    sum(_DIGITS.index(d) << 6 * n for n, d in enumerate(reversed(each)))
                    for each in fields[1:]
                )
                entries.append(IndexEntry(fields[0], offset, size, line, fields))
                continue
            is_all_read = False
            message, span = (
                "this line is not a name, an offset and a size",
                Span.at(line, 1, len(text)),
            )
            if odd:
                message = f"the entry {quote(fields[0])} has {quote(fields[odd[0]])} for a number"
                span = Span.of_fields(line, fields, odd[0])
            advice = (
                "write name TAB offset TAB size, the numbers in the base-64 digits A-Z a-z 0-9 + /"
            )
            yield Flaw("index", Finding(message, span, help=advice, record=fields[0][:200] or None))
    yield Records(len(entries))
    if source.whole:
        yield Summary(CompactIndex(entries, is_all_read))


def _read_data(source: Source, names: dict[int, str]) -> Iterator[object]:
    documents: list[Document] = []
    offset, line = 0, 1
    try:
        for data in _documents(source):
            if len(data) > limits.RECORD_BYTES:
                raise OverLimit(damage.record_too_long("document", line))
            yield from _read_document(data, line, names.get(offset))
            documents.append(Document(offset, len(data), len(data.rstrip()), line))
            offset += len(data)
            line += data.count(b"\n") + data.count(b"\r") - data.count(b"\r\n")
    except OverLimit as over:
        source.stop(over.reason)
    except StreamEndsEarly:
        source.stop(damage.cut_short("dictzip", max(line - 1, 1)))
    except StreamCorrupt as error:
        source.stop(damage.corrupt("dictzip", str(error)))
    if source.whole and not documents:
        source.stop(damage.empty())
    yield Records(len(documents))
    if source.whole:
        yield Summary(documents)


def _documents(source: Source) -> Iterator[bytes]:
    """Cut where a document starts, so that one which lacks its end does not swallow the next."""
    if found := damage.at_start(source.start):
        raise OverLimit(found)
    held = b""
    for piece in source.unpacked():
        held += piece
        start, has_root = 0, False
        for opening in _OPENING.finditer(held):
            is_root = opening[0].startswith(b"<a")
            if (has_root or not is_root) and held[start : opening.start()].strip(
                b"\xef\xbb\xbf \t\r\n"
            ):
                yield held[start : opening.start()]
                start = opening.start()
            has_root = is_root
        held = held[start:]
        if len(held) > limits.RECORD_BYTES:
            break
    if held.strip():
        yield held


def _read_document(data: bytes, line: int, name: str | None) -> Iterator[object]:
    may_cut = b"\r" not in data and _IN_UTF8.match(data) is not None
    splitter = Splitter(VOCABULARY, None, line=line, may_cut=may_cut)
    try:
        found = splitter.feed(data, is_last=True)
        document = splitter.finish(line + data.rstrip().count(b"\n"), name)
    finally:
        splitter.close()
    sentences = [each for each in found if not isinstance(each, Declaration)]
    build = partial(tree_of, format="alpinocompact", entry=name)
    events = [*read_sentences(sentences, VOCABULARY, build), *splitter.hidden]
    events += [splitter.flaw, Incomplete()] if splitter.flaw else [document]
    for each in events:
        if type(each) is Flaw:
            message = each.finding.message + in_entry(name)
            yield Flaw(each.kind, replace(each.finding, message=message, record=name))
        elif type(each) is not Records:
            yield each
    if not any(type(each) is Incomplete for each in events):
        yield StoredDocument(data, line, name)
