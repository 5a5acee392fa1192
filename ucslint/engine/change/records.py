"""Reading the sentences of a file so that those which have not changed cost little."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial

from ucslint.engine.change.annotation import Annotation
from ucslint.engine.change.states import State
from ucslint.engine.sentences import models_of
from ucslint.findings.finding import Span
from ucslint.formats.unbuilt import UnbuiltTrees
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.model.dependencies.tokens import TokenLine
from ucslint.model.file import Flaw
from ucslint.model.sentence import Sentence
from ucslint.model.trees.brackets import FailedParse
from ucslint.model.trees.tree import Tree

_SPACE_AT_BRACKETS = ((b" )", b")"), (b" (", b"("))


@dataclass(eq=False)
class Record:
    """A sentence that is built only if its `digest` has no match in the other state.

    Its `partners` are the sentences of the other state that have its words.
    """

    state: State
    start: tuple[int, int]
    digest: int
    build: Callable[[], Sentence]
    partners: list["Record"] = field(default_factory=list)

    @cached_property
    def annotation(self) -> Annotation:
        return Annotation(self.build(), self.state.name)


def records_of(state: State, unreadable: set[State]) -> Iterator[Record]:
    """Not in the order of the file. A file with text that is no sentence joins the `unreadable`."""
    wanted = UnbuiltTrees, DependencySentence, TokenLine
    for model in models_of(state.session, state.target, *wanted):
        if isinstance(model, TokenLine) and model.text.strip():
            model = _as_sentence(model, state.format.name)
        if isinstance(model, UnbuiltTrees):
            for index, (text, start) in enumerate(zip(model.texts, model.starts(), strict=True)):
                yield Record(state, start, hash(_without_layout(text)), partial(model.tree, index))
        elif isinstance(model, Sentence) and model.length:
            yield Record(state, _start(model), _digest(model), partial(_itself, model))
            if isinstance(model, DependencySentence) and not model.is_whole:
                unreadable.add(state)
        elif isinstance(model, Sentence | Flaw | FailedParse):
            unreadable.add(state)


def _start(sentence: Sentence) -> tuple[int, int]:
    """In CoNLL, comments and a multiword token may stand before the first word."""
    if isinstance(sentence, ConllSentence):
        return min([sentence.rows[0].line, *(each.line for each in sentence.comments)]), 1
    return sentence.span.line, sentence.span.column


def _itself(sentence: Sentence) -> Sentence:
    return sentence


def _without_layout(text: bytes) -> bytes:
    text = b" ".join(text.split())
    for spaced, tight in _SPACE_AT_BRACKETS:
        text = text.replace(spaced, tight)
    return text


def _digest(sentence: Sentence) -> int:
    if isinstance(sentence, ConllSentence):
        return hash(
            (*[each.text for each in sentence.comments], *[row.text for row in sentence.rows])
        )
    annotation = Annotation(sentence, "")
    links = tuple(sentence.parents) if isinstance(sentence, Tree) else ()
    fields = tuple(tuple(each.items()) for each in annotation.fields)
    return hash((sentence.id, tuple(annotation.words), tuple(annotation.owners), links, fields))


def _as_sentence(line: TokenLine, format: str) -> DependencySentence:
    """A line of text is compared as a sentence without heads."""
    tokens = list(re.finditer(r"\S+", line.text))
    pairs = [each[0].rpartition("/") if format == "wordpos" else ("", "", "") for each in tokens]

    def span_of(token: int, _: Column) -> Span:
        return line.span(tokens[token])

    return DependencySentence(
        format=format,
        id=None,
        span=Span.at(line.line, 1, len(line.text)),
        token_ids=None,
        forms=[word or token[0] for (word, _, _), token in zip(pairs, tokens, strict=True)],
        tags=[tag if word else "" for word, _, tag in pairs],
        heads=[None] * len(tokens),
        span_of=span_of,
    )
