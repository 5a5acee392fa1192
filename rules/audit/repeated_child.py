from polars import col

from ucslint import Finding
from ucslint.wording import quote

from ._columns import either
from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

_COLUMNS = {"rank": either(col("is_second"), "a second", "the first")}
_OF_TOKENS = Question(
    "rank",
    (
        Context("under its head a {relation} is", "relation"),
        Context("under such a head a {relation} is", "relation", "head_tag"),
    ),
    unless=~col("is_second"),
    columns=_COLUMNS,
    show=str,
    kind="structure",
)
_OF_TREES = Question(
    "rank",
    (
        Context("under such a parent a {label} is", "label", "parent_label"),
        Context("under its parent a {label} is", "label"),
    ),
    unless=~col("is_second") | col("is_indexed"),
    columns=_COLUMNS,
    show=str,
    kind="structure",
)
_USUAL = "(S (NP-SBJ (JJ wise) (JJ old) (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/repeated-child",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP-SBJ (NNS bats)) (VP (VBP hunt)) (NP-SBJ (NNS mice)))", at=40),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A label that the corpus never repeats under one parent is not repeated there.

    Two subjects in a clause are the usual case: one of them has another function, or belongs to
    another clause. Correct one of the two, or accept the finding into the baseline.
    """
    return ask(corpus, _OF_TOKENS if corpus.is_dependency else _OF_TREES, options, _describe)


def _describe(suspect: Suspect) -> Finding:
    if relation := suspect.columns.get("relation"):
        claim = f"{suspect.word} is a second {quote(relation)} of its head"
        help = "give one of the two another relation or another head"
        return suspect.finding(claim, help, "relation", suggestion=None)
    claim = f"this is a second {quote(suspect.columns['label'])} under its parent"
    return suspect.finding(claim, "give one of the two another label or another parent")
