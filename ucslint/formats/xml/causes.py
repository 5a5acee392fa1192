"""Finding the cause of malformed XML, which a parser may notice many lines later.

The tags up to the parser's place are read again, for the first sign of a lost or doubled one: text
that is a tag but for its `<`, an element where the format has none, or a break in the indentation.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ucslint.findings.finding import Finding, Related, Span
from ucslint.formats.xml.vocabulary import Vocabulary
from ucslint.model.file import Flaw

_TOKEN = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)|<\?.*?(?:\?>|\Z)"
    r"""|<(?P<end>/?)(?P<name>[\w:.-]++)(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>"""
    r"|(?P<text>[^<]++)",
    re.S,
)
_BARE_TAG = re.compile(
    r"""(?:/|(?<![\w:./-]))([\w:.-]++)(?:\s++[\w:.-]++=(?:"[^"]*+"|'[^']*+'))*+\s*+>"""
)
_CUT_SHORT = ("no element found", "unclosed token", "unclosed CDATA section", "partial character")
_ADVICE = {
    "mismatched tag": "close each element before its parent",
    "not well-formed (invalid token)": 'in text, write &amp; &lt; and &quot; for & < and "',
    "junk after document element": "a file has one root element; were two files joined?",
    "unbound prefix": 'declare the prefix with xmlns:PREFIX="..." on the root, or remove it',
    "duplicate attribute": "remove one of the two",
    "undefined entity": "write the character itself, or declare the entity",
    "XML or text declaration not at start of entity": "let <?xml start the file, and only once",
    "its declared encoding cannot be read": 'correct the name, as in encoding="UTF-8"',
    **dict.fromkeys(_CUT_SHORT, "the file may be cut short: restore its end"),
}


class Excerpt(NamedTuple):
    """Text with the fault in it, where it starts, and in which element.

    `innermost` is the element that was open at the fault, if the parser says so.
    """

    text: str
    line: int
    column: int
    parent: str = ""
    innermost: tuple[str, Span] | None = None

    def span(self, offset: int, length: int = 1) -> Span:
        start = self.text.rfind("\n", 0, offset)
        column = self.column + offset if start < 0 else offset - start
        return Span.at(self.line + self.text.count("\n", 0, offset), column, length)

    def offset(self, span: Span) -> int:
        if span.line == self.line:
            return span.column - self.column
        before = self.text.split("\n", span.line - self.line)[:-1]
        return sum(map(len, before)) + len(before) + span.column - 1


class _Tag(NamedTuple):
    """`indent` is None unless the tag starts its line. `text` is what stands before it."""

    name: str
    kind: str
    start: int
    end: int
    indent: int | None
    text: str


class _Cause(NamedTuple):
    message: str
    help: str
    offset: int
    length: int
    opened: _Tag | None = None


def malformed(reason: str, at: Span, excerpt: Excerpt, vocabulary: Vocabulary, scope: str) -> Flaw:
    """The flaw for what the parser says at `at`. The rest of `scope` goes unread."""
    stop = min(excerpt.offset(at), len(excerpt.text))
    cause, innermost, group = None, excerpt.innermost, reason
    advice = _ADVICE.get(reason, "correct the markup")
    if reason in ("mismatched tag", "junk after document element", "no element found"):
        tags = list(_tags(excerpt.text, stop))
        if len(tags) > 1 and not tags[0].start and excerpt.column <= (tags[1].indent or 0):
            tags[0] = tags[0]._replace(indent=excerpt.column - 1)
        if opened := _open_at(tags, stop):
            innermost = opened.name, excerpt.span(opened.start, len(opened.name) + 1)
        suspects = {innermost[0] if innermost else "", *(tag.name for tag in tags[-1:])}
        if reason != "mismatched tag":
            suspects = set() if reason in _CUT_SHORT else {vocabulary.sentence}
        cause = next(_causes(tags, excerpt, vocabulary, suspects), None)
    elif reason not in _CUT_SHORT:
        cause = _unended_tag(excerpt.text, stop)
    related: tuple[Related, ...] = ()
    if cause is not None:
        span = excerpt.span(cause.offset, cause.length)
        if cause.opened:
            start = excerpt.span(cause.opened.start, len(cause.opened.name) + 1)
            related = (Related(start, "opened here"),)
        elif span.line != at.line:
            related = (Related(at, "a parser stops here"),)
        reason, advice, at = cause.message, cause.help, span
    elif innermost and reason in ("mismatched tag", "no element found"):
        related = (Related(innermost[1], f"<{innermost[0][:40]}> is still open"),)
        reason = reason.replace("no element found", "it ends inside an element")
    finding = Finding(
        f"the XML is malformed: {reason}",
        at,
        help=f"{advice}. The rest of {scope} is not checked.",
        related=related,
        group=group,
    )
    return Flaw("malformed", finding)


def _unended_tag(text: str, stop: int) -> _Cause | None:
    """A parser reads on in a tag without its `>` up to the next tag, or into the text after it."""
    start = text.rfind("<", 0, stop)
    tag = re.match(r"</?[\w:.-]+|<\?xml", text[start:stop]) if start >= 0 else None
    if tag is None or text[stop : stop + 1] != "<":
        return None
    if (whole := _TOKEN.match(text, start)) and whole.end() <= stop:
        return None
    written = text[start:stop].rstrip()
    if written.count('"') % 2:
        if "\n" not in text[start + written.rindex('"') : stop]:
            return None  # more likely a raw < in a value
        message, advice = f"a value in {tag[0][:40]}> has no closing quote", 'add the "'
        return _Cause(message, advice, start + written.rindex('"'), 1)
    return _Cause(f'the tag {tag[0][:40]} has no ">"', 'add the ">"', start + len(written) - 1, 1)


def _tags(text: str, stop: int) -> Iterator[_Tag]:
    """The tags up to and with the one at `stop`."""
    before = ""
    for token in _TOKEN.finditer(text):
        if token.start() > stop:
            return
        if name := token["name"]:
            kind = "end" if token["end"] else "empty" if token[0].endswith("/>") else "start"
            _, newline, margin = before.rpartition("\n")
            indent = len(margin.expandtabs()) if newline and not margin.strip() else None
            yield _Tag(name[:40], kind, *token.span(), indent, before)
        before = token["text"] or ""


def _open_at(tags: list[_Tag], stop: int) -> _Tag | None:
    opened: list[_Tag] = []
    for tag in tags:
        if tag.end <= stop and tag.kind == "start":
            opened.append(tag)
        elif tag.end <= stop and tag.kind == "end":
            del opened[-1:]
    return opened[-1] if opened else None


def _causes(
    tags: list[_Tag], excerpt: Excerpt, vocabulary: Vocabulary, suspects: set[str]
) -> Iterator[_Cause]:
    """Signs of a fault, the best first. Only the format's own count unless one of `suspects`."""
    for tag in tags:
        for bare in _BARE_TAG.finditer(tag.text) if ">" in tag.text else ():
            if bare[1] in suspects or vocabulary.knows(bare[1]):
                name, offset = bare[0].split()[0].rstrip(">")[:40], tag.start - len(tag.text)
                message = f'the tag {name}> has no "<"'
                yield _Cause(message, 'add the "<"', offset + bare.start(), len(name))
    is_indented = _is_indented(tags)
    opened: list[_Tag] = []
    for index, tag in enumerate(tags):
        parent = opened[-1] if opened else None
        if tag.kind == "end":
            is_suspect = tag.name in suspects or (parent and parent.name in suspects)
            if is_suspect and (cause := _at_end(tags, index, parent, is_indented)):
                yield cause
            del opened[-1:]
            continue
        if cause := _misplaced(tag, parent, opened, excerpt, vocabulary, suspects):
            yield cause
        if parent and parent.name in suspects:
            if tag.text.strip() and parent is tags[index - 1]:
                end = tag.start - len(tag.text) + len(tag.text.rstrip())
                yield _unclosed(parent, tag, excerpt)._replace(offset=end - 1, length=1)
            is_outside = is_indented and _step(parent, tag) in range(-999, 1)
            if is_outside or (
                tag.name == parent.name and _is_flat(tag.name, vocabulary, is_indented)
            ):
                yield _unclosed(parent, tag, excerpt)
        if tag.kind == "start":
            opened.append(tag)


def _step(outer: _Tag, inner: _Tag) -> int | None:
    return None if outer.indent is None or inner.indent is None else inner.indent - outer.indent


def _is_indented(tags: list[_Tag]) -> bool:
    """Whether most first children stand deeper than their parents."""
    steps = [_step(a, b) for a, b in pairwise(tags) if a.kind == "start" and b.kind != "end"]
    known = [step for step in steps if step is not None]
    return 2 * sum(step > 0 for step in known) >= len(known) > 0


def _is_flat(name: str, vocabulary: Vocabulary, is_indented: bool) -> bool:
    """Whether an element is not to be expected in itself. Any phrase of the FTB may be."""
    return not is_indented and not vocabulary.knows(name) and all(vocabulary.parents.values())


def _misplaced(
    tag: _Tag,
    parent: _Tag | None,
    opened: list[_Tag],
    excerpt: Excerpt,
    vocabulary: Vocabulary,
    suspects: set[str],
) -> _Cause | None:
    around = parent.name if parent else excerpt.parent
    if vocabulary.allows(tag.name, around):
        return None
    homes = vocabulary.parents.get(tag.name, ())
    if parent and (not homes or any(each.name in homes for each in opened[-9:])):
        return _unclosed(parent, tag, excerpt)
    return _unopened(homes[-1], tag) if homes and homes[-1] in suspects else None


def _at_end(tags: list[_Tag], index: int, parent: _Tag | None, is_indented: bool) -> _Cause | None:
    tag, previous = tags[index], tags[index - 1]
    step = _step(parent, tag) if parent and is_indented else None
    is_mismatch = parent is None or parent.name != tag.name
    if not step and not is_mismatch:
        return None
    if index and previous[:2] == tag[:2] and previous.indent == tag.indent and (step or 1) > 0:
        message = f"the end tag </{tag.name}> is one too many"
        return _Cause(message, "remove it, or restore its start tag", tag.start, len(tag.name) + 3)
    if parent and step and step < 0:
        message = f"<{parent.name}> is not closed before </{tag.name}>"
        return _Cause(message, f"add </{parent.name}>", tag.start, len(tag.name) + 3, parent)
    if step and tag.indent is not None:
        first = index
        for earlier in range(index - 1, -1, -1):
            if (indent := tags[earlier].indent) is not None:
                if indent <= tag.indent:
                    break
                first = earlier
        if first < index or is_mismatch:
            return _unopened(tag.name, tags[first])
    return None


def _unclosed(parent: _Tag, tag: _Tag, excerpt: Excerpt) -> _Cause:
    text, length = excerpt.text, len(tag.name) + 1
    if text[parent.start : parent.end] == text[tag.start : tag.end] and (
        parent.end + len(tag.text) == tag.start
    ):
        return _Cause(f"the start tag <{tag.name}> is there twice", "remove one", tag.start, length)
    message = f"<{parent.name}> is not closed before <{tag.name}>"
    return _Cause(
        message, f'add </{parent.name}>, or end its tag in "/>"', tag.start, length, parent
    )


def _unopened(name: str, tag: _Tag) -> _Cause:
    message = f"the start tag <{name}> is missing before this"
    return _Cause(message, "restore it", tag.start, len(tag.name) + 1)
