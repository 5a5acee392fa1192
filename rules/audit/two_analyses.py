from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import polars as pl
from polars import col

from ucslint import Example, Finding
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.labels import split_label
from ucslint.model.sentence import Deferred, Sentence
from ucslint.model.trees.tree import Tree
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._findings import times, with_example

# A shorter sentence can well mean two things.
_FEWEST_WORDS, _LONG = 3, 4
_Row = Mapping[str, Any]
_TREE = "(S (NP (DT the) (NNS owls)) (VP (VBP hunt) (NP (NNS mice))))\n"


@audit_rule(
    "audit/two-analyses",
    valid=Example("a.mrg", _TREE * 2),
    invalid=Example("a.mrg", _TREE * 2 + _TREE.replace("VBP", "VB"), at=(3, 33)),
)
def check(corpus: Corpus, options: Options) -> Iterator[Deferred]:
    """A sentence that occurs twice has the same analysis both times.

    The finding stands at the first difference, in the analysis that is rarer or comes later. A file
    that mostly repeats others and often differs is taken for a draft, and left out. Make the two
    agree.
    """
    sentences = corpus.sentences.with_row_index("sentence").filter(
        col("length") >= _FEWEST_WORDS, ~col("path").is_in(corpus.drafts)
    )
    differing = col("words").filter(col("is_judged") & ~col("is_counted"))
    analyses = (
        sentences.filter(col("words").is_in(differing.implode()))
        .with_columns(copies=pl.len().over("words", "analysis"))
        .filter("is_judged")
        .sort("copies", descending=True, maintain_order=True)
    )
    is_usual = col("words").is_first_distinct()
    # A short sentence may rightly have two analyses, so length adds to the certainty. What counts
    # as long grows with the corpus, since a larger one repeats longer formulas by chance.
    long = _LONG * max(corpus.size / 10_000, 1) ** 0.3
    majority = (col("copies").first().over("words") / col("copies")).log10()
    certainty = majority + (col("length") / long).log10()
    analyses = analyses.with_columns(certainty=certainty)
    usual = {row["words"]: row for row in analyses.filter(is_usual).iter_rows(named=True)}
    for row in analyses.filter(~is_usual, col("certainty") >= options.least).iter_rows(named=True):
        other = usual[row["words"]]
        # If the files are reordered, the finding may move to the other analysis, so a baseline may
        # have it there.
        first, *others = (
            _deferred(corpus, sentence, own, rival)
            for own, rival in ((row, other), (other, row))
            for sentence in (own["sentence"], *corpus.copies(own["sentence"]))
        )
        yield replace(first, _alternatives=tuple(others))


def _deferred(corpus: Corpus, sentence: int, own: _Row, other: _Row) -> Deferred:
    here, there = corpus.address(sentence), corpus.address(other["sentence"])
    return Deferred((here, there), partial(_finding, {**own, "path": here.path}, other))


def _finding(row: _Row, usual: _Row, *pair: Sentence) -> Finding:
    here, there = map(_analysis, pair)
    pairs = list(zip(here, there, strict=False))
    (index, *a), (twin, *b) = next(((a, b) for a, b in pairs if a[1:] != b[1:]), pairs[-1])
    differing = [(x, y) for x, y in zip(a, b, strict=True) if x != y and isinstance(x, str)]
    if differing:
        own, other = (quote(str(label)) for label in differing[0])
    else:
        own, other = _attachment(pair[0], index), _attachment(pair[1], twin)
    message = (
        f"this sentence has two analyses: {own} here ({times(row['copies'])}), "
        f"{'another structure' if other == own else other} in the other ({times(usual['copies'])})"
    )
    finding = pair[0].finding_at(index, message, help="make the two analyses agree")
    elsewhere = usual["path"] if usual["path"] != row["path"] else None
    finding = with_example(finding, pair[1].finding_at(twin, "the other analysis"), elsewhere)
    return replace(finding, certainty=row["certainty"])


def _attachment(sentence: Sentence, index: int) -> str:
    assert isinstance(sentence, Tree | DependencySentence)
    names = sentence.labels if isinstance(sentence, Tree) else sentence.forms
    parent = sentence.parents[index]
    place = "at the top" if parent is None or parent < 0 else f"under {quote(names[parent])}"
    return f"{quote(names[index])} {place}"


def _analysis(sentence: Sentence) -> list[tuple[Any, ...]]:
    """The index of each node or token, with what can differ in it."""
    if isinstance(sentence, DependencySentence):
        columns = (sentence.tags, sentence.fine_tags, sentence.relations)
        heads = [[head] for head in sentence.heads]
        return list(zip(range(sentence.length), *filter(None, columns), heads, strict=True))
    assert isinstance(sentence, Tree)
    nodes = [node for node in range(len(sentence.labels)) if not sentence.is_markup(node)]
    places = {node: place for place, node in enumerate(nodes)}
    return [
        (
            node,
            split_label(sentence.labels[node]).bare,
            sentence.functions[node] if sentence.functions else "",
            places.get(sentence.parents[node]),
        )
        for node in nodes
    ]
