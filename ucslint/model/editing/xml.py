"""Edits in Tiger, Alpino and FTB XML, which keep the quotes and the layout of each tag."""

import re
from collections.abc import Iterator
from html import unescape
from itertools import islice

from ucslint.findings.finding import Span
from ucslint.findings.suggestion import Edit
from ucslint.model.editing.values import is_one_field, replaced
from ucslint.model.sentence import Field
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.model.trees.ftb import FtbSentence
from ucslint.model.trees.markup import XmlTree

# By format, the attributes that can hold a field; the first one that an element has is edited.
# Compact corpora are left out, since an edit would shift the offsets in their index.
_ATTRIBUTES: dict[str, dict[Field, tuple[str, ...]]] = {
    "tiger": {
        "word": ("word",),
        "lemma": ("lemma",),
        "tag": ("pos", "cat"),
        "category": ("cat", "pos"),
        "features": ("morph",),
        "function": ("label",),
    },
    "alpino": {
        "word": ("word",),
        "lemma": ("lemma", "root"),
        "tag": ("cat", "pt", "pos"),
        "category": ("cat", "pt", "pos"),
        "fine tag": ("postag",),
        "function": ("rel",),
    },
    "ftb": {
        "lemma": ("lemma",),
        "tag": ("cat", "catint"),
        "category": ("cat", "catint"),
        "fine tag": ("subcat",),
        "features": ("mph",),
        "function": ("fct",),
    },
}
_MARKUP = re.compile(
    r"""<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>"""
    r"""|<(?P<closes>/?)(?P<name>[^\s/>]++)(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""",
    re.S | re.ASCII,
)
_ATTRIBUTE = re.compile(r"""\s([^\s=]++)\s*+=\s*+(["'])(.*?)\2""", re.S | re.ASCII)
_ELEMENT_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*")
_NOT_IN_A_VALUE = re.compile("[\0-\x1f\ud800-\udfff\ufffe\uffff]")
_CUSTOM_ENTITY = re.compile(r"&(?!#|(?:amp|lt|gt|quot|apos);)")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;"}

Tag = re.Match[str]


def edits(
    tree: XmlTree | FtbSentence, node: int, field: Field, value: str, old: str | None
) -> list[Edit]:
    if tree.format not in _ATTRIBUTES or not tree._written or _NOT_IN_A_VALUE.search(value):
        return []
    text = _SentenceXml(tree._written(), tree.span)
    is_on_edge = tree.format == "tiger" and field == "function"
    tag = _edge_to(tree, node, text) if is_on_edge else text.tag_at(tree.node_span(node))
    if tag is None or not value.strip():
        return []
    if isinstance(tree, FtbSentence) and field == "word":
        return _replace_content(text, tag, value, old) if node in tree.owners else []
    if isinstance(tree, FtbSentence) and field in ("tag", "category") and tree.tags[node] != "w":
        return _rename(text, tag, replaced(tag["name"], value, old)) if node else []
    attributes = text.attributes(tag)
    names = _ATTRIBUTES[tree.format].get(field, ())
    found = next((attributes[name] for name in names if name in attributes), None)
    if found is None or (new := _replaced(found[3], value, old)) is None:
        return []
    edit = text.edit(*found.span(3), _escaped(new, found[2]))
    if isinstance(tree, AlpinoTree) and field == "word":
        # Alpino splits its sentence at spaces.
        is_one_token = is_one_field(new) and is_one_field(unescape(found[3]))
        return sorted([edit, *_sentence_edits(tree, node, text, new)]) if is_one_token else []
    return [edit]


class _SentenceXml:
    """A sentence as it is written, which starts at `start` in its file."""

    def __init__(self, written: str, start: Span) -> None:
        self.written = written
        self._line, self._margin = start.line, start.column - 1

    def tag_at(self, span: Span) -> Tag | None:
        """The tag that starts at a place. There is none if the element comes from an entity."""
        *before, _ = self.written.split("\n", span.line - self._line)
        line_start = sum(map(len, before)) + len(before) if before else -self._margin
        tag = _MARKUP.match(self.written, line_start + span.column - 1)
        return tag if tag and tag["name"] else None

    def tags_in(self, opening: Tag) -> Iterator[Tag]:
        """The tags that follow a start tag, up to and with its end tag."""
        depth = 0 if opening[0].endswith("/>") else 1
        for tag in _MARKUP.finditer(self.written, opening.end()):
            if not depth:
                return
            if tag["name"]:
                depth += -1 if tag["closes"] else not tag[0].endswith("/>")
                yield tag

    def attributes(self, tag: Tag) -> dict[str, re.Match[str]]:
        """By name. Group 2 is the quote, and group 3 the value as it is written."""
        return {each[1]: each for each in _ATTRIBUTE.finditer(self.written, *tag.span())}

    def edit(self, start: int, end: int, new: str) -> Edit:
        return Edit(*self._place(start), *self._place(end), new)

    def _place(self, offset: int) -> tuple[int, int]:
        breaks = self.written.count("\n", 0, offset)
        column = offset - self.written.rfind("\n", 0, offset)
        return self._line + breaks, column if breaks else column + self._margin


def _replaced(written: str, value: str, old: str | None) -> str | None:
    """Leave a value with a custom entity alone, since its expansion is not known here."""
    return None if _CUSTOM_ENTITY.search(written) else replaced(unescape(written), value, old)


def _escaped(value: str, quote: str = "") -> str:
    return re.sub(f"[&<>{quote}]", lambda special: _ESCAPES[special[0]], value)


def _edge_to(tree: XmlTree | FtbSentence, node: int, text: _SentenceXml) -> Tag | None:
    """In Tiger, a node's function is the label of an edge in its parent's element."""
    parent = tree.parents[node]
    opening = text.tag_at(tree.node_span(parent)) if parent >= 0 else None
    for tag in text.tags_in(opening) if opening else ():
        target = text.attributes(tag).get("idref")
        if tag["name"] == "edge" and target and unescape(target[3]) == tree.ids[node]:
            return tag
    return None


def _rename(text: _SentenceXml, opening: Tag, name: str | None) -> list[Edit]:
    if name is None or not _ELEMENT_NAME.fullmatch(name) or name in ("w", "SENT"):
        return []
    closing = list(text.tags_in(opening))[-1:]
    return [text.edit(*tag.span("name"), name) for tag in (opening, *closing)]


def _plain_content(text: _SentenceXml, opening: Tag) -> tuple[int, str] | None:
    """Where an element's content starts and how it is written, if it is nothing but text."""
    closing = next(text.tags_in(opening), None)
    if closing is None or not closing["closes"]:
        return None
    content = text.written[opening.end() : closing.start()]
    return None if "<" in content else (opening.end(), content)


def _replace_content(text: _SentenceXml, opening: Tag, value: str, old: str | None) -> list[Edit]:
    if (plain := _plain_content(text, opening)) is None:
        return []
    start, content = plain
    word = content.strip(" \t\n")
    start += content.index(word)
    new = _replaced(word, value.strip(), old)
    return [text.edit(start, start + len(word), _escaped(new))] if new else []


def _sentence_edits(tree: AlpinoTree, node: int, text: _SentenceXml, word: str) -> list[Edit]:
    """The same change in `<sentence>`, if that has the old word in its place."""
    opening = text.tag_at(tree.text_span) if tree.texts else None
    if not opening or tree.begins[node] < 0 or not (plain := _plain_content(text, opening)):
        return []
    start, content = plain
    position = tree.positions[tree.owners.index(node)] if tree.has_steps else tree.begins[node]
    tokens = re.finditer(r"\S+", content, re.ASCII)
    token = next(islice(tokens, position, None), None)
    if token is None or unescape(token[0]) != tree.attributes[node]["word"]:
        return []
    return [text.edit(start + token.start(), start + token.end(), _escaped(word))]
