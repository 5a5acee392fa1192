from collections.abc import Iterator

from polars import col

from ucslint.model.sentence import Deferred

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._evidence import Question, Witness
from ._examples import sentences
from ._findings import Facts, ask

_RELATION = (Witness(("relation",), "{relation}"),)
_OF_TOKENS = (
    Question("head_follows", _RELATION, odds=50),
    Question("is_leaf", _RELATION, odds=100),
    Question("head_tag", _RELATION, odds=800),
)
_OF_WORDS = (Question("above", (Witness(("category",), "{category} stands under"),), odds=200),)
_OF_PHRASES = (Question("above", (Witness(("label",), "it stands under"),), odds=200),)
_MESSAGES = {
    "head_follows": "stands {side} its head {own}, and on the other side {usual}",
    "is_leaf": "has {dependents} {own}, and {no_dependents} {usual}",
    "head_tag": "has {value} for its head {own}, and {rival} {usual}",
}
_USUAL = "the/DT/2/det owls{}/NNS/3/nsubj hunt/VBP/0/root mice/NNS/3/obj"


@audit_rule(
    "audit/attachment",
    valid=sentences(_USUAL),
    invalid=sentences(_USUAL, "bats/NNS/2/nsubj hunt/VBP/0/root the/DT/1/det", at=3),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """A word or phrase is attached as its like usually are.

    In a tree, it has a kind of parent that its label has elsewhere. Most
    dependency relations point one way, to heads of a few tags, and many never have dependents.
    Correct the attachment or the parent's label, or accept the finding into the baseline.
    """
    for corpus in corpora:
        if corpus.is_dependency:
            yield from ask(corpus, _OF_TOKENS, _wording, options)
        else:
            yield from ask(corpus, _OF_WORDS, _in_tree, options, col("is_tag"))
            yield from ask(corpus, _OF_PHRASES, _in_tree, options, ~col("is_tag"))


def _in_tree(facts: Facts) -> tuple[str, str]:
    message = "this {label} probably belongs under {rival}, not {value}: {evidence}"
    return message.format_map(facts), "correct its parent, or add the phrase that is missing"


def _wording(facts: Facts) -> tuple[str, str]:
    kinds = ("no dependents", "some") if facts["holds"] is True else ("dependents", "none")
    facts = {**facts, "dependents": kinds[0], "no_dependents": kinds[1]}
    message = "{word} is probably attached wrongly: {relation} " + _MESSAGES[facts["asked"]]
    return message.format_map(facts), "correct its head or its relation, or its dependents' heads"
