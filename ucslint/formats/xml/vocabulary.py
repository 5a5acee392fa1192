"""Which elements of an XML format hold its data, and where they stand."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Vocabulary:
    """`parents` has the elements of a sentence, each with those it may stand in; none for any.

    An unknown element that has a set of `typical_attributes` is a misspelt one of these.
    `declarations` are the elements outside the sentences that the reader wants.
    """

    sentence: str
    parents: Mapping[str, tuple[str, ...]]
    typical_attributes: tuple[frozenset[str], ...] = ()
    declarations: tuple[str, ...] = ()

    def knows(self, tag: str) -> bool:
        return tag == self.sentence or tag in self.parents

    def allows(self, tag: str, parent: str) -> bool:
        if tag == self.sentence:
            return not self.knows(parent)
        return parent in (self.parents.get(tag) or (parent,))

    @cached_property
    def opening(self) -> re.Pattern[bytes]:
        return re.compile(rf"<{self.sentence}[\s>]".encode())

    def ending(self, data: bytes, start: int, stop: int) -> re.Match[bytes] | None:
        """The sentence's end tag, as group 1, or whatever could keep that from being its own."""
        while (match := self._ending.search(data, start, stop)) and match[2]:
            start = match.end()
        return match

    @cached_property
    def _ending(self) -> re.Pattern[bytes]:
        name = self.sentence
        # `re` rejects an alternative fastest if it starts with a plain character.
        return re.compile(rf"<(?:/({name}\s*>)|{name}[\s/>]|!(--.*?-->)?|\?)".encode())

    @cached_property
    def lost_tag(self) -> re.Pattern[str]:
        """An empty element without its `<`, which is well-formed as text."""
        return re.compile(rf"""(?:^|>)\s*((?:{"|".join(self.parents)})\s+\w+=["'][^<>]*/>)""")
