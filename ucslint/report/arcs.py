"""The tokens of a dependency sentence that a drawing shows, and the arcs between them."""

from typing import NamedTuple

from ucslint.findings.views import ArcView
from ucslint.report.focus import MOST_NODES, Focus, Omitted, phrase, shortened
from ucslint.report.outline import Outline

_LONGEST_FIELD = 20
_LONGEST_PHRASE = 60


class Token(NamedTuple):
    """A token, or a count of omitted ones, which has no `number`.

    `head` is a place in the list of tokens, or None where the arc comes from outside the drawing.
    `words` are those of the subtree folded into it. `fault` says what is odd about its arc.
    `name` is what the finding calls it, if it is one of several tokens that the finding is about.
    """

    number: int | None
    form: str
    head: int | None
    tag: str = ""
    relation: str = ""
    words: tuple[str, ...] = ()
    is_marked: bool = False
    fault: str = ""
    name: str = ""

    @property
    def named_form(self) -> str:
        return f"{self.name}={self.form}" if self.name else self.form

    def phrase(self, room: int = _LONGEST_PHRASE) -> str:
        return phrase(self.words, room)


def fitted(outline: Outline, most: int) -> Focus:
    """The whole sentence if it has at most `most` tokens, or else that many around the mark."""
    if outline.root <= most:
        return Focus(outline, MOST_NODES)
    for keep in range(most, 0, -1):
        focus = Focus(outline, 0, keep)
        if len(focus.shown) + len(focus.omitted) - (focus.top == outline.root) <= most:
            break
    return focus


def tokens_of(view: ArcView, focus: Focus) -> list[Token]:
    """In the order of the sentence."""
    outline = focus.outline
    entries: list[int | Omitted] = [*focus.shown[focus.top == outline.root :], *focus.omitted]
    entries.sort(key=lambda each: each.first if isinstance(each, Omitted) else each)
    places = {entry: place for place, entry in enumerate(entries)}
    tokens = []
    for entry in entries:
        if isinstance(entry, Omitted):
            tokens.append(Token(None, entry.text, places.get(entry.parent)))
            continue
        head = view.heads[entry]
        form, tag, relation = (
            shortened(column[entry] if entry < len(column) else "", _LONGEST_FIELD)
            for column in (view.words, view.tags, view.relations)
        )
        fault = "no head" if head is None else ""
        if entry in outline.cuts:
            fault = f"its head {outline.cuts[entry] + 1} closes a cycle"
        words = tuple(outline.forms_in(outline.runs(entry))) if focus.is_folded(entry) else ()
        place = None if head is None else places.get(head)
        name = shortened(outline.named.get(entry, ""), _LONGEST_FIELD)
        tokens.append(
            Token(entry + 1, form, place, tag, relation, words, entry == view.marked, fault, name)
        )
    return tokens
