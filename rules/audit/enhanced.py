from polars import col

from ucslint import Finding
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._deps import with_basic_edge
from ._examples import sentences
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

_QUESTION = Question(
    "enhanced",
    (
        Context("for a {relation} it", "relation"),
        Context("for a {relation} under a {head_relation} it", "relation", "head_relation"),
        Context("for this word as {relation} it", "relation", "word"),
    ),
    unless=col("enhanced") == "repeats them",
    show=str,
    kind="rule",
)
_USUAL = "the/DT/2/det owls{}/NNS/3/nsubj hunt/VBP/0/root"
_ODD = "the/DT/2/det/_/3:det bats/NNS/3/nsubj hunt/VBP/0/root"


@audit_rule(
    "audit/enhanced",
    formats=["conllu"],
    valid=sentences(_USUAL, has_deps=True),
    invalid=sentences(_USUAL, _ODD, at=(1, "deps"), has_deps=True),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """DEPS repeats HEAD and DEPREL wherever it does so elsewhere.

    When a head or a relation is corrected, its copy in DEPS is easily forgotten. Where the two
    differ on purpose is learnt from the corpus. A relative pronoun with `ref` is not judged, nor is
    a sentence with empty nodes. Make the two agree.
    """
    return ask(corpus, _QUESTION, options, _describe)


def _describe(suspect: Suspect) -> Finding:
    sentence, token = suspect.sentence, suspect.index
    assert isinstance(sentence, DependencySentence)
    basic = f"{sentence.heads[token]}:{suspect.columns['relation']}"
    return suspect.finding(
        f"DEPS of {suspect.word} lacks {quote(basic)} from HEAD and DEPREL",
        "correct DEPS, or else HEAD and DEPREL",
        span=sentence.span_of(token, Column.DEPS),
        suggestion=with_basic_edge(sentence, token),
    )
