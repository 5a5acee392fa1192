"""The index of an Alpino compact corpus, with the documents that it should point at."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ucslint.findings.finding import Span

__all__ = ["CompactIndex", "Document", "IndexEntry", "StoredDocument"]


class IndexEntry(NamedTuple):
    """A line of the index. The numbers count bytes of the unpacked data."""

    name: str
    offset: int
    size: int
    line: int
    fields: Sequence[str]

    def span(self, field: int) -> Span:
        return Span.of_fields(self.line, self.fields, field)


class Document(NamedTuple):
    """A document in the data. `least_size` leaves out the white space after it."""

    offset: int
    size: int
    least_size: int
    line: int


@dataclass(frozen=True)
class StoredDocument:
    """The bytes of a well-formed document, the line of the data it starts at, and its name."""

    data: bytes
    line: int
    entry: str | None


@dataclass(frozen=True)
class CompactIndex:
    """`documents` is None if the data is missing or damaged."""

    entries: Sequence[IndexEntry]
    is_all_read: bool
    documents: Sequence[Document] | None = None
    lacks_data: bool = False

    @property
    def is_whole(self) -> bool:
        return self.documents is not None

    def misfits(self) -> Iterator[tuple[IndexEntry, Document | None]]:
        """Each entry with the wrong size for its document, or with no document of its own.

        Editing a document shifts all later ones. Their entries are not blamed for that.
        """
        if self.documents is None:
            return
        free = {document.offset: document for document in self.documents}
        offsets = {entry.offset for entry in self.entries}
        shift = 0
        # A repeated line is skipped, since the rule on duplicate names reports it.
        distinct = {entry[:3]: entry for entry in reversed(self.entries)}.values()
        for entry in sorted(distinct, key=lambda entry: (entry.offset, entry.line)):
            document = free.get(entry.offset + shift) or free.get(entry.offset)
            if document is None or not document.least_size <= entry.size <= document.size:
                yield entry, document
                if document is not None and entry.offset + entry.size in offsets:
                    shift = document.offset + document.size - entry.offset - entry.size
            else:
                del free[document.offset]

    def unlisted(self) -> list[Document]:
        """The documents without an entry, if all entries are right."""
        if self.documents is None or not self.is_all_read or any(self.misfits()):
            return []
        offsets = {entry.offset for entry in self.entries}
        return [document for document in self.documents if document.offset not in offsets]
