from collections.abc import Iterator

from ucslint.model.sentence import Deferred

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._evidence import Question, Witness
from ._examples import trees
from ._findings import Facts, ask

_OF_TOKENS = Question("is_second", (Witness(("relation",), "{relation}"),), odds=100)
_OF_TREES = Question("is_second", (Witness(("parent", "label"), "{label}"),), odds=200)
_USUAL = "(S (NP-SBJ (JJ wise) (JJ old) (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/repeated-child",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP-SBJ (NNS bats)) (VP (VBP hunt)) (NP-SBJ (NNS mice)))", at=40),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """What stands once under a parent throughout the corpus does not stand there twice.

    Two subjects in a clause are the usual case: one of them has another function, or belongs to
    another clause. Correct one of the two, or accept the finding into the baseline.
    """
    for corpus in corpora:
        question = _OF_TOKENS if corpus.is_dependency else _OF_TREES
        yield from ask(corpus, [question], _wording, options)


def _wording(facts: Facts) -> tuple[str, str]:
    what = "{label} under {parent}" if "label" in facts else "{relation} of one head"
    message = f"a second {what}: the corpus has a second {{own}}, and a first {{usual}}"
    return message.format_map(facts), "give one of the two another label or another parent"
