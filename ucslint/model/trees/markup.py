"""What the XML formats have in common."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ucslint.findings.finding import Finding, Span
from ucslint.model.trees.tree import LinkedTree
from ucslint.wording import quote

__all__ = ["XmlDocument", "XmlTree"]


@dataclass(frozen=True)
class XmlDocument:
    """A document that was read to its end, with the number of its `sentences`.

    `external` are the names of the entities and parts that are outside it, where they are used.
    `entry` is its name in the index of a compact corpus.
    """

    span: Span
    sentence_tag: str
    sentences: int
    external: Sequence[tuple[str, Span]]
    entry: str | None

    def finding(self, message: str, span: Span, **more: Any) -> Finding:
        """A finding that names the entry, if there is one."""
        return Finding(message + in_entry(self.entry), span, record=self.entry, **more)


class LostTag(NamedTuple):
    """An empty element that has lost its `<`, and so is only text."""

    text: str
    span: Span


@dataclass(slots=True, kw_only=True, eq=False)
class XmlTree(LinkedTree):
    """A sentence whose nodes are elements."""

    lost_tags: Sequence[LostTag] = ()
    # Gives the text of the sentence's element, for suggestions.
    _written: Callable[[], str] | None = None

    def misses(self, lost: str) -> bool:
        """Whether the tree refers to, or has a gap for, the lost element with this text."""
        return False


def in_entry(entry: str | None) -> str:
    """The end of a message about a document of a compact corpus."""
    return "" if entry is None else f" (in the entry {quote(entry)})"
