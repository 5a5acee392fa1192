from collections.abc import Iterator

from polars import col

from ucslint.model.file import TREE_FORMATS
from ucslint.model.sentence import Deferred

from . import FORMATS
from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._evidence import Question, Witness
from ._examples import trees
from ._findings import Facts, ask

_QUESTIONS = (
    Question(
        "label",
        (
            Witness(("below",), "over these children stands"),
            Witness(("above",), "under {above}"),
            Witness(("parent", "left", "right"), "between these sisters"),
        ),
        odds=5e8,
    ),
    Question("label", (Witness(("parent", "category"), "under {parent} stands"),), odds=70),
)
_USUAL = "(S (NP (DT the) (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/phrase",
    formats=[name for name in FORMATS if name in TREE_FORMATS],
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (PP (DT the) (NNS bats)) (VP (VBP hunt)))", at=4),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """A phrase has a label that fits its children, its parent and its sisters.

    This finds a production that is unlike any other, where one change of label would make it an
    ordinary one. The fault may also be that the phrase hangs in the wrong place. Correct the label
    or the attachment, or accept the finding into the baseline.
    """
    for corpus in corpora:
        if not corpus.is_dependency:
            yield from ask(corpus, _QUESTIONS, _wording, options, ~col("is_tag"))


def _wording(facts: Facts) -> tuple[str, str]:
    message = "this {value} is probably {rival}: {evidence}"
    return message.format_map(facts), f"label it {facts['rival']}, or attach it elsewhere"
