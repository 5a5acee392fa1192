from polars import col

from ucslint import Finding
from ucslint.model.file import TREE_FORMATS
from ucslint.wording import quote

from . import FORMATS
from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

_LABEL = Question(
    "label",
    (
        Context("a phrase with these children is", "children"),
        Context("a phrase that starts with {first_child} is", "first_child"),
        Context("a phrase that starts with this word is", "first_word"),
        Context("a phrase under this parent is", "parent_label"),
        Context("a phrase with this parent and left sister is", "parent_label", "left"),
        Context("a phrase with this parent and right sister is", "parent_label", "right"),
        Context("a phrase with this parent and these sisters is", "parent_label", "left", "right"),
    ),
    among=~col("is_tag") & (col("label") != ""),
    unless=col("is_indexed"),
)
_USUAL = "(S (NP (DT the) (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/phrase",
    formats=[name for name in FORMATS if name in TREE_FORMATS],
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (PP (DT the) (NNS bats)) (VP (VBP hunt)))", at=4),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A phrase has a label that fits its children, its parent and its sisters.

    This finds a production that is unlike any other, where one change of label would make it an
    ordinary one. The fault may also be that the phrase hangs in the wrong place. Correct the label
    or the attachment, or accept the finding into the baseline.
    """
    return ask(corpus, _LABEL, options, _describe)


def _describe(suspect: Suspect) -> Finding:
    help = f"label it {quote(suspect.usual)}, unless its children or its parent are wrong"
    return suspect.label_finding(f"this phrase is labelled {quote(suspect.value)}", "label", help)
