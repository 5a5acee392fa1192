"""Comparing the tokens of a CoNLL-U sentence with its `# text`."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import Literal, NamedTuple
from unicodedata import normalize

from ucslint.findings.finding import Span
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column

__all__ = ["fitting_range", "mismatches", "tokens_of", "words_in"]

_FORM, _MISC = Column.FORM.value, Column.MISC.value
_FIELDS = attrgetter("fields")
_MOST_WORDS_IN_A_TOKEN = 10
_Kind = Literal["form", "space", "no space", "rest"]


class Mismatch(NamedTuple):
    """What is `found` at `span` in the text, where a token would have something else.

    That is another `form`, a `space` or `no space` after it, or a `rest` after the last.
    """

    kind: _Kind
    row: Row
    span: Span
    found: str


def tokens_of(sentence: ConllSentence) -> Sequence[Row] | None:
    """The multiword tokens, and the words that are in none. None if a range is wrong."""
    if not sentence.ranges:
        return sentence.words
    return _tokens(sentence, [row.id for row in sentence.ranges])


def fitting_range(sentence: ConllSentence, token: Row) -> str | None:
    """Another id for a multiword token, with which the tokens would spell the text."""
    comment, first = sentence.comment("text"), sentence.words_before(token) + 1
    text = _unspaced(comment.value) if comment else None
    for last in range(first + 1, first + _MOST_WORDS_IN_A_TOKEN) if text else ():
        id = f"{first}-{last}"
        tokens = _tokens(sentence, [id if row is token else row.id for row in sentence.ranges])
        if tokens and _unspaced("".join(row.fields[_FORM] for row in tokens)) == text:
            return id if id != token.id else None
    return None


def _unspaced(text: str) -> str:
    return normalize("NFC", "".join(text.split()))


def _tokens(sentence: ConllSentence, range_ids: Sequence[str]) -> list[Row] | None:
    tokens: list[Row] = []
    covered = 0
    for row, id in zip(sentence.ranges, range_ids, strict=True):
        before, last = sentence.words_before(row), id.partition("-")[2]
        if before < covered or not (last.isdecimal() and len(last) < 10):
            return None
        if id != f"{before + 1}-{int(last)}" or not before < int(last) <= sentence.length:
            return None
        tokens += (*sentence.words[covered:before], row)
        covered = int(last)
    return [*tokens, *sentence.words[covered:]]


def words_in(sentence: ConllSentence, token: Row) -> Sequence[Row]:
    """The words of a multiword token. There are none if a range is wrong."""
    if tokens_of(sentence) is None:
        return ()
    return sentence.words[sentence.words_before(token) : int(token.id.partition("-")[2])]


@lru_cache(1 << 10)
def _is_joined(misc: str) -> bool:
    return "SpaceAfter=No" in misc.strip().split("|")


def mismatches(sentence: ConllSentence) -> Iterator[Mismatch]:
    """The first form that differs, or else all wrong spaces. Nothing if lines or ids are wrong."""
    comment, tokens = sentence.comment("text"), tokens_of(sentence)
    if comment is None or not tokens or not sentence.is_whole or sentence.misnumbered():
        return
    pieces = [
        fields[_FORM] if fields[_MISC] != "_" and _is_joined(fields[_MISC]) else fields[_FORM] + " "
        for fields in map(_FIELDS, tokens)
    ]
    if "".join(pieces).rstrip() == comment.value or set(sentence.forms) == {"_"}:
        return
    if sentence.heads_out_of_range():
        return
    # Another rule reports composed against decomposed letters, so ignore that difference here.
    text, at = normalize("NFC", comment.value), 0
    start = len(comment.text.rstrip()) - len(comment.value) + 1
    spacing: list[Mismatch] = []

    def mismatch(kind: _Kind, row: Row, length: int) -> Mismatch:
        return Mismatch(
            kind, row, Span.at(comment.line, start + at, length), text[at : at + length]
        )

    for row in (*tokens, None):
        form = "" if row is None else normalize("NFC", row.fields[_FORM].strip())
        if not text.startswith(form, at) or (row is None and at < len(text)):
            if spacing and spacing[-1].kind == "no space" and spacing[-1].span.column == start + at:
                # The real mismatch is the previous form, which is only the start of a longer word
                # in the text.
                row = spacing[-1].row
                form = normalize("NFC", row.fields[_FORM].strip())
                at -= len(form)
            more = text[at + len(form) :].partition(" ")[0] if row else text[at:]
            yield mismatch("form" if row else "rest", row or tokens[-1], len(form + more))
            return
        at += len(form)
        if row and form and at < len(text):
            is_joined = _is_joined(row.fields[_MISC])
            if is_joined == text[at].isspace():
                spacing.append(mismatch("space" if is_joined else "no space", row, 1))
        while text[at : at + 1].isspace():
            at += 1
    yield from spacing
