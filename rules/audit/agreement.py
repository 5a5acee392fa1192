from collections import Counter
from dataclasses import replace
from functools import partial

import polars as pl
from polars import col

from ucslint import Finding
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.file import DEPENDENCY_FORMATS

from ._columns import either, of_parent
from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import sentences
from ._features import Features, shown, suggestion
from ._findings import Findings, Suspect, answers, findings
from ._questions import Context, Question

_CONTEXTS = (
    Context("such a {relation}", "relation", "tag", "head_tag"),
    Context("such a {relation} on this side", "relation", "tag", "head_tag", "head_follows"),
    Context("such a {relation} with such dependents", "relation", "tag", "head_tag", "dependents"),
    Context("as {relation} this word", "relation", "word"),
    Context("a {relation} of this head", "relation", "head_word"),
)
_USUAL = "la/D/2/det/Gender=Fem casa/N/0/root/Gender=Fem n{}/X/2/dep"
_ODD = "la/D/2/det/Gender=Masc casa/N/0/root/Gender=Fem"


@audit_rule(
    "audit/agreement",
    formats=DEPENDENCY_FORMATS,
    valid=sentences(_USUAL),
    invalid=sentences(_USUAL, _ODD, at=(1, "features")),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A word agrees with its head in the features in which similar words nearly always do.

    Which relations agree, and in which features, is learnt from the corpus. The finding stands at
    the word that has the other value more often elsewhere. Correct the feature, or the attachment.
    """
    features = Features(corpus)
    for name in features.names:
        value = features.single_value(name)
        question = Question(
            "agreement",
            _CONTEXTS,
            unless=col("agreement") == "agrees",
            columns={"agreement": either(value == of_parent(value), "agrees", "differs")},
            show=str,
            kind="rule",
        )
        if (found := answers(corpus, question, options)).height:
            counts = features.by_word(name, pl.concat([found["word"], found["head_word"]]))
            yield from findings(corpus, found, partial(_describe, name, counts))


def _describe(name: str, counts: Counter[tuple[str, str, str]], suspect: Suspect) -> Finding:
    sentence, known = suspect.sentence, suspect.columns
    assert isinstance(sentence, DependencySentence)
    head = replace(suspect, index=sentence.parents[suspect.index] or 0)
    own, heads = (sentence.features_of(each.index)[name] for each in (suspect, head))
    claim = f"{suspect.word} has {shown(name, own)} and its head {head.word} {shown(name, heads)}"

    def share(word: str, tag: str, right: str, wrong: str) -> float:
        return counts[word, tag, right] / max(
            counts[word, tag, right] + counts[word, tag, wrong], 1
        )

    for_dependent = share(known["word"], known["tag"], heads, own)
    for_head = share(known["head_word"], known["head_tag"], own, heads)
    blamed, right = (head, own) if for_head > for_dependent else (suspect, heads)
    edit = suggestion(sentence, blamed.index, name, right) if for_head != for_dependent else None
    help = "correct one of the two features, or the attachment"
    return blamed.finding(claim, help, "features", suggestion=edit)
