"""What a file's own name and first lines say about its format."""

import os
import re

from ucslint.formats.names import stem_and_suffix
from ucslint.formats.sniff import guesses
from ucslint.formats.sniff.unwrapping import unwrapped
from ucslint.model.formats import NEIGHBOURS, OURS, UNKNOWN, Format
from ucslint.source import damage
from ucslint.source.source import Source

BY_SUFFIX = {suffix: format for format in OURS for suffix in format.all_suffixes}
_BY_NAME = {format.name: format for format in (*OURS, *NEIGHBOURS)}
_CONFLICT_MARKER = r"(?m)^(?:[<|>]{7}( .*)?|={7})\n"
_XML_STUB = r"\s*+(?:<\?xml[^>]*+>?)?\s*+(?:<[^>]*+)?"
# As Python and Java print it, after at most a few lines of a log.
_TRACEBACK = r"(?:.*+\n){0,20}?(?:Traceback \(most recent call last\):\n|Exception in thread \")"


class Content:
    """`named` is the format of the suffix. The text is `plain`ly in one format, or has some
    `possible` ones. If `thorough`, every sniffer is asked, whatever the suffix is.
    """

    def __init__(self, source: Source, thorough: bool = False) -> None:
        self._source = source
        self.suffix = stem_and_suffix(os.path.basename(source.path))[1]
        self.named = BY_SUFFIX.get(self.suffix)
        head = source.head
        if "<" in head and "<<<<<<<" in head:  # one character is found much faster
            head = re.sub(_CONFLICT_MARKER, "", head)
        self._has_conflict = len(head) < len(source.head)
        self.plain: Format | None = None
        self.possible: list[Format] = []
        for guess in guesses(head, self.named, thorough=thorough or self.has_our_suffix):
            if guess.is_plain:
                self.plain = _BY_NAME[guess.format]
                break
            self.possible.append(_BY_NAME[guess.format])

    @property
    def has_our_suffix(self) -> bool:
        return self.named is not None and self.suffix not in self.named.borrowed

    @property
    def has_corpus_suffix(self) -> bool:
        """Whether the suffix is mostly ours. Most `.rules`, `.lex` and `.prm` files are not."""
        if self.named is None or self.suffix not in self.named.shared:
            return self.has_our_suffix
        return self.named.kind not in ("grammar", "other")

    @property
    def is_unreadable(self) -> bool:
        """Whether it is a broken archive, or a Git LFS pointer to the data."""
        return self._source.breaks_early or damage.is_pointer(self._source.start)

    @property
    def is_xml_stub(self) -> bool:
        """Whether it is cut off before the end of its first tag."""
        head = self._source.head
        return "<" in head[:100] and len(head) < 1000 and re.fullmatch(_XML_STUB, head) is not None

    @property
    def is_false_xml(self) -> bool:
        return self.suffix == ".xml" and not self._source.head.lstrip().startswith("<")

    @property
    def is_traceback(self) -> bool:
        return re.match(_TRACEBACK, self._source.head) is not None

    @property
    def is_destroyed(self) -> bool:
        """Whether so little is left of the content that it says nothing against any format."""
        head = self._source.head
        return (
            self.is_unreadable
            or not head.strip(" \t\n\0")
            or damage.is_web_page(self._source.start)
            or self.is_xml_stub
            or (self._has_conflict and head.lstrip().startswith("<<<<<<<"))
            or self.is_traceback
        )

    @property
    def is_claimed_by_suffix(self) -> bool:
        """Whether the suffix is enough to make content that nothing recognises a file of ours."""
        if self.named is None or self.suffix in self.named.claimed_suffixes:
            return self.named is not None
        if not self.has_corpus_suffix and not self._source.head.strip():
            return self.has_our_suffix and self.is_unreadable  # projects keep empty settings
        return self.has_our_suffix and (self.is_destroyed or self._is_wrapped)

    @property
    def _is_wrapped(self) -> bool:
        """Whether it is plainly in the format of its suffix, but for quotes or the like."""
        assert self.named is not None
        if not self.has_corpus_suffix:
            return False
        found = guesses(unwrapped(self._source.head), self.named, thorough=False)
        formats = (_BY_NAME[guess.format] for guess in found if guess.is_plain)
        return any(format.sniffer == self.named.sniffer for format in formats)

    def is_named_for(self, format: Format) -> bool:
        """Whether the suffix is mostly found on this format or one of its dialects.

        Any program may write `.xml`, but none of them writes what is no XML at all.
        """
        named = self.named
        if self.is_false_xml:
            return format.kind == "xml"
        return named is not None and named.sniffer == format.sniffer and self.has_corpus_suffix

    def dialect_of(self, format: Format) -> Format | None:
        """The possible format that has the same sniffer as this one."""
        return next((each for each in self.possible if each.sniffer == format.sniffer), None)

    def shown(self) -> Format | None:
        """The format that the content is plainly in, or that it and the suffix agree on."""
        named = self.named
        if named and self.suffix in named.claimed_suffixes and not named.is_lines:
            return named  # a container, whose content is not text or is another format's
        return self.plain or (named and self.dialect_of(named)) or self._possible_neighbour()

    def _possible_neighbour(self) -> Format | None:
        """A format that is only possible overrules none of our suffixes, but those it borrows."""
        neighbours = (each for each in self.possible if not each.reader)
        return next((n for n in neighbours if not self.named or self.suffix in n.borrowed), None)

    def best_guess(self) -> Format | None:
        if self.named or self.possible:
            return self.named or self.possible[0]
        return UNKNOWN if self.is_destroyed or "\0" in self._source.head else None

    def other_than(self, format: Format) -> str | None:
        """What the file is, if it plainly holds nothing in this format. Completes "this is"."""
        if self.plain and self.plain.sniffer != format.sniffer:
            return f"in the format {self.plain.name}" if self.plain.reader else self.plain.name
        if not self.plain and not self.dialect_of(format) and self.is_traceback:
            return "a program's error message"
        return None
