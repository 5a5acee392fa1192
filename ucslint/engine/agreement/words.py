"""The words of a file's sentences, normalized so that different formats can be compared."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple
from unicodedata import normalize

from ucslint.engine.sentences import models_of
from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.findings.finding import Span
from ucslint.formats.unbuilt import UnbuiltTrees
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.model.dependencies.surface import tokens_of
from ucslint.model.dependencies.tokens import TokenLine
from ucslint.model.file import Flaw
from ucslint.model.sentence import Sentence
from ucslint.model.trees.brackets import FailedParse
from ucslint.model.trees.tree import MARKUP, LinkedTree, Tree
from ucslint.source.source import Source

_BRACKETS = {"LRB": "(", "RRB": ")", "LSB": "[", "RSB": "]", "LCB": "{", "RCB": "}"}
_SPELLINGS = {
    **{f"{mark}{name}{mark}": sign for name, sign in _BRACKETS.items() for mark in "-#*"},
    **{f"-{name.lower()}-": sign for name, sign in _BRACKETS.items()},
    **dict.fromkeys(("``", "''", "\u201c", "\u201d", "\u201e"), '"'),
    **dict.fromkeys(("`", "\u2018", "\u2019"), "'"),
    "\\/": "/",
    "\\*": "*",
}
_SPELLING = re.compile("|".join(map(re.escape, _SPELLINGS)))
_EMPTY = re.compile(r"0|\*(?:[^*]*\*)?(?:[-=].*)?")
# Under these tags, a 0 or a * is a real word and not an empty element.
_LITERAL = ("NUM", "CD", "CARD", "SYM", "LS", "NFP", "PUNCT")
_NON_WORD_TAGS = frozenset({"-NONE-", *MARKUP, "lemma", "LEMMA"})
WITH_LEMMAS, WITHOUT_LEMMAS = 3, 4


class Record(NamedTuple):
    """A sentence. Each of its `readings` has a text for every word, which may be empty.

    Files differ in what they take for a word, so there are six readings: (0) without the words
    tagged as empty elements or markup; (1) the same, with multiword tokens whole; (2) like 0, and
    without words that look like traces; (3) like 2, with the words that CorpusSearch's marks split
    joined again; (4) like 3, without lemmas; (5) all words. `place` gives the span of a word.
    """

    span: Span
    id: str | None
    readings: Sequence[Sequence[str]]
    place: Callable[[int], Span]


class Hole(NamedTuple):
    """A record that could not be read. It may have held up to this many `sentences`."""

    span: Span
    sentences: float = math.inf


def text_of(words: Sequence[str]) -> str:
    text = _SPELLING.sub(lambda found: _SPELLINGS[found[0]], normalize("NFC", " ".join(words)))
    return " ".join(text.split()).replace("\0 \0", "").replace("\0", "")


def records_of(session: Session, target: Target, source: Source) -> Iterator[Record | Hole]:
    """The sentences and unreadable records of a file, not always in the order of the file."""
    assert target.format is not None
    format = target.format.name
    wanted = UnbuiltTrees, DependencySentence, TokenLine
    for model in models_of(session, target, *wanted, source=source):
        if isinstance(model, UnbuiltTrees):
            yield from map(partial(_of_text, model), range(len(model.texts)), model.starts())
        elif isinstance(model, Tree):
            is_lost = isinstance(model, LinkedTree) and not model.is_readable
            yield Hole(model.span, 1) if is_lost else _of_tree(model)
        elif isinstance(model, DependencySentence):
            yield _of_tokens(model) if model.is_whole else Hole(model.span)
        elif isinstance(model, TokenLine):
            yield _of_line(model, format == "wordpos")
        elif isinstance(model, FailedParse):
            yield Hole(model.span, 1)
        elif isinstance(model, Flaw):
            yield Hole(model.finding.span)


def record_of(sentence: Sentence) -> Record:
    if isinstance(sentence, Tree):
        return _of_tree(sentence)
    assert isinstance(sentence, DependencySentence)
    return _of_tokens(sentence)


def _of_text(trees: UnbuiltTrees, index: int, start: tuple[int, int]) -> Record:
    if (tagged := trees.tagged_words(index)) is None:
        return _of_tree(trees.tree(index))
    words, tags = tagged
    readings = _readings(words, tags)
    id = words[-1] if tags[-1] == "ID" and not readings[0][-1] else None
    return Record(Span.at(*start, 1), id, readings, lambda n: trees.tree(index).word_span(n))


def _of_tree(tree: Tree) -> Record:
    order = sorted(range(tree.length), key=tree.positions.__getitem__)
    tags = [tree.labels[tree.owners[word]] for word in order]
    if tree.functions is None and "METADATA" in tree.labels:
        for word in tree.words_under(tree.labels.index("METADATA")):
            tags[word] = "CODE"
    readings = _readings([tree.words[word] for word in order], tags)
    return Record(tree.span, tree.id, readings, lambda n: tree.word_span(order[n]))


def _of_tokens(sentence: DependencySentence) -> Record:
    readings = _readings(sentence.forms, sentence.fine_tags or sentence.tags)
    if isinstance(sentence, ConllSentence) and sentence.ranges and tokens_of(sentence):
        forms = readings[1] = list(readings[1])
        for row in sentence.ranges:
            first, last = map(int, row.id.split("-"))
            forms[first - 1 : last] = [row.fields[Column.FORM], *[""] * (last - first)]
    return Record(sentence.span, sentence.id, readings, lambda n: sentence.span_of(n, Column.FORM))


def _of_line(line: TokenLine, is_tagged: bool) -> Record:
    words = line.text.split()
    tags = [""] * len(words)
    if is_tagged:
        tags = [word.rpartition("/")[2] for word in words]
        words = [word.rpartition("/")[0] or word for word in words]

    def place(index: int) -> Span:
        return line.span(list(re.finditer(r"\S+", line.text))[index])

    return Record(Span.at(line.line, 1, len(line.text)), None, _readings(words, tags), place)


def _readings(words: Sequence[str], tags: Sequence[str]) -> list[Sequence[str]]:
    """The six readings that `Record` lists. Equal ones mostly share one list, to save work."""
    spoken = words
    if not _NON_WORD_TAGS.isdisjoint(tags):
        spoken = [
            "" if tag in _NON_WORD_TAGS else word for word, tag in zip(words, tags, strict=True)
        ]
    overt, text = spoken, " ".join(spoken)
    if "*" in text or "0" in spoken:
        overt = [
            "" if _EMPTY.fullmatch(word) and not tag.startswith(_LITERAL) else word
            for word, tag in zip(spoken, tags, strict=True)
        ]
    joined = plain = _without_split_marks(overt)
    if "-" in text and 2 * sum("-" in word[1:] for word in overt) > sum(map(bool, overt)):
        plain = _without_split_marks([_without_lemma(word) for word in overt])
    return [spoken, spoken, overt, joined, plain, words]


def _without_split_marks(words: Sequence[str]) -> Sequence[str]:
    text = "".join(words)
    if "$" not in text and "@" not in text:
        return words
    return [re.sub(r"^[$@](?=[^\W\d])|(?<=\w)[$@]$", "\0", word) for word in words]


def _without_lemma(word: str) -> str:
    """Cut `form-lemma` at the middle hyphen, since a form's own hyphens recur in its lemma."""
    if "-" not in word:
        return word
    parts = word.split("-")
    return "-".join(parts[: len(parts) // 2]) or word[:1]
