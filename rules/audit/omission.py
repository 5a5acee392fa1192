from polars import col

from ucslint import Finding
from ucslint.wording import quote

from ._columns import either
from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

_RANGE = Question(
    "range",
    (
        Context("these two words have", "word", "next_word"),
        Context("with these tags the two words have", "word", "next_word", "tag", "next_tag"),
    ),
    unless=col("starts_range"),
    columns={"range": either(col("starts_range"), "a range", "no range")},
    show=str,
)
_USUAL = "( (IP (N owls{0}) (V hunt)) (ID TALE,.{0}))"


@audit_rule(
    "audit/omission",
    formats=["bracket", "conllu"],
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "( (IP (N bats) (V hunt)))", at=1),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A tree has an ID, and a contraction a range line, if nearly all similar ones do.

    A bracketed tree has an `(ID ...)` if the others in its file have one. In CoNLL-U, two words
    have a range line such as `3-4` if they have one elsewhere. Add what is missing.
    """
    if corpus.is_dependency:
        return ask(corpus, _RANGE, options, _describe_range)
    has_id = either(col("id").is_not_null(), "an ID", "no ID")
    question = Question(
        "id",
        (Context("a tree of this file has", "path"),),
        among=(col("index") == 0) & col("length").is_not_null(),
        unless=col("id") == "an ID",
        columns={
            "id": corpus.of_sentence(has_id),
            "path": corpus.of_sentence("path"),
            "length": corpus.of_sentence("length"),
        },
        show=str,
        kind="rule",
    )
    return ask(corpus, question, options, _describe_id)


def _describe_range(suspect: Suspect) -> Finding:
    claim = f"{suspect.word} and {quote(suspect.columns['next_word'])} are in no range"
    return suspect.finding(claim, "add the range line, if the text writes them as one word")


def _describe_id(suspect: Suspect) -> Finding:
    return suspect.finding("this tree has no ID", "add an (ID ...) before its last bracket")
