"""From the answers to a question to findings, each beside a place that has the usual value."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import polars as pl
from polars import col

from ucslint import Finding, Related, Span, Suggestion
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.model.sentence import Deferred, Field, Sentence
from ucslint.model.trees.tree import Tree
from ucslint.plugins.declaration import Remark
from ucslint.wording import listing, plural, quote

from ._corpus import Corpus, Options
from ._questions import Question
from ._suspects import suspects

Findings = Iterator[Deferred | Remark]

# A file with suspects at more than 2% of its nodes, and more than 15 in all, probably follows other
# guidelines.
_MAX_SHARE, _FEW_SUSPECTS = 0.02, 15
_PROBABILITY_TO_SUGGEST = 0.9
_COLUMNS: dict[Field | None, Column] = {
    "lemma": Column.LEMMA,
    "tag": Column.UPOS,
    "fine tag": Column.XPOS,
    "features": Column.FEATS,
    "head": Column.HEAD,
    "relation": Column.DEPREL,
}


@dataclass(frozen=True)
class Suspect:
    """A node or token whose `value` should probably be the `usual` one.

    `evidence` gives the counts as a clause of the message. `columns` is the node's whole row.
    """

    sentence: Sentence
    index: int
    value: str
    usual: str
    evidence: str
    columns: Mapping[str, Any]

    @property
    def word(self) -> str:
        """Its word in quotes, or its label if it is a phrase."""
        if isinstance(self.sentence, DependencySentence):
            return quote(self.sentence.forms[self.index])
        assert isinstance(self.sentence, Tree)
        tree, forms = self.sentence, self.sentence.finding("").view.forms()  # type: ignore[union-attr]
        own = (form for form, node in zip(forms, tree.owners, strict=True) if node == self.index)
        return quote(next(own, tree.labels[self.index]))

    def finding(self, claim: str, help: str, field: Field | None = None, **more: Any) -> Finding:
        """A finding with the message "`claim`, but `evidence`".

        The caret is on the `field`, and the usual value is suggested for it, unless `more` has a
        `span` or a `suggestion` of its own.
        """
        if field is not None:
            more = {"span": self.span_of(field), "suggestion": self._suggestion(field)} | more
        message = f"{claim}, but {self.evidence}" if self.evidence else claim
        return self.sentence.finding_at(self.index, message, help=help, **more)

    def label_finding(self, claim: str, field: Field, help: str) -> Finding:
        """A `finding` on a label. It suggests a value only if that is clearly the right one."""
        if self.columns["probability"] >= _PROBABILITY_TO_SUGGEST:
            return self.finding(claim, help, field)
        help = f"correct the {field}, or what stands around it"
        return self.finding(claim, help, field, suggestion=None)

    def span_of(self, field: Field) -> Span:
        sentence = self.sentence
        if isinstance(sentence, DependencySentence):
            return sentence.span_of(self.index, _COLUMNS.get(field, Column.ID))
        assert isinstance(sentence, Tree)
        if field == "lemma" and self.index in sentence.owners:
            return sentence.word_span(sentence.owners.index(self.index))
        return sentence.node_span(self.index)

    def _suggestion(self, field: Field) -> Suggestion | None:
        sentence, usual = self.sentence, self.usual
        if not usual or field in ("head", "features"):
            return None
        if (
            field in ("tag", "label")
            and isinstance(sentence, Tree)
            and sentence.functions is not None
        ):
            # The audit has joined the category and the function, which are two fields here.
            category, function = sentence.labels[self.index], sentence.functions[self.index]
            if usual.startswith(f"{category}-"):
                field, usual = "function", usual.removeprefix(f"{category}-")
            elif usual.endswith(f"-{function}") or not (function.strip("-") or "-" in usual):
                field, usual = "category", usual.removesuffix(f"-{function}")
            else:
                return None
        return sentence.suggest(self.index, field, usual)


Describe = Callable[[Suspect], Finding]


def ask(corpus: Corpus, question: Question, options: Options, describe: Describe) -> Findings:
    """A finding for each node whose value is unlikely enough for the depth of the audit."""
    return findings(corpus, answers(corpus, question, options), describe)


def answers(corpus: Corpus, question: Question, options: Options) -> pl.DataFrame:
    """The suspects that are certain enough, each with its `evidence`."""
    found = suspects(corpus, question)
    if found is None:
        return pl.DataFrame()
    found = found.filter(col("certainty") >= options.least)
    evidence = [_evidence(question, row) for row in found.iter_rows(named=True)]
    return found.with_columns(evidence=pl.Series(evidence, dtype=pl.String))


def findings(corpus: Corpus, found: pl.DataFrame, describe: Describe) -> Findings:
    """`found` has a `place`, an `example`, a `certainty` and the fields of a `Suspect`."""
    if not found.height:
        return
    found = found.sort("place")
    paths = corpus.sentences["path"][found["place"] // 2**32]
    sizes = corpus.file_sizes
    crowded = [
        path
        for path, count in paths.value_counts().iter_rows()
        if count > max(_MAX_SHARE * sizes[path], _FEW_SUSPECTS)
    ]
    if crowded:
        yield Remark(
            f"the audit left out suspects in {listing(sorted(crowded))}: they are at over "
            f"{_MAX_SHARE:.0%} of the nodes, so other guidelines are probably followed there"
        )
    for row in found.filter(~paths.is_in(crowded)).iter_rows(named=True):
        sentence, index = divmod(row["place"], 2**32)
        first, *others = (
            _deferred(corpus, describe, row, each, index)
            for each in (sentence, *corpus.copies(sentence))
        )
        yield replace(first, _alternatives=tuple(others))


def with_example(finding: Finding, example: Finding, path: str | None) -> Finding:
    """Point at a second place, and draw its sentence. `path` is that of another file."""
    related = Related(example.span, example.message, path)
    return replace(finding, related=(related,), counterpart=example.view)


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")


def _deferred(
    corpus: Corpus, describe: Describe, row: Mapping[str, Any], sentence: int, index: int
) -> Deferred:
    places = [
        (sentence, index),
        *([] if row["example"] is None else [divmod(row["example"], 2**32)]),
    ]
    addresses = tuple(corpus.address(each) for each, _ in places)
    elsewhere = addresses[-1].path if addresses[-1].path != addresses[0].path else None
    indices = tuple(each for _, each in places)
    return Deferred(addresses, partial(_finding, describe, row, indices, elsewhere))


def _finding(
    describe: Describe,
    row: Mapping[str, Any],
    indices: tuple[int, ...],
    elsewhere: str | None,
    *sentences: Sentence,
) -> Finding:
    suspect = Suspect(sentences[0], indices[0], row["value"], row["usual"], row["evidence"], row)
    finding = replace(describe(suspect), certainty=row["certainty"])
    if len(sentences) == 1:
        return finding
    return with_example(finding, sentences[1].finding_at(indices[1], "the usual way"), elsewhere)


def _evidence(question: Question, row: Mapping[str, Any]) -> str:
    context = question.contexts[row["context"]]
    says = context.says.format_map({name: quote(str(row[name])) for name in context.columns})
    usual, others = plural(row["usual_times"], "other place"), row["times"] - 1
    own = f"{question.show(row['value'])} in {format(others, ',') if others else 'none'}"
    return f"{says} {question.show(row['usual'])} in {usual} and {own}"
