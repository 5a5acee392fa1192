from collections.abc import Iterator

from polars import col

from ucslint.model.sentence import Deferred

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._evidence import Question, Witness
from ._examples import trees
from ._findings import Facts, ask

_WORD = Witness(("word",), "the word is")
_RELATION = Witness(("relation",), "{relation} is")
_OF_TOKENS = (
    Question("tag", (_WORD, _RELATION), odds=1e4),
    Question("fine_tag", (_WORD, _RELATION), odds=2e5),
    Question("tag", (Witness(("fine_tag",), "{fine_tag} is"),), odds=200),
    Question(
        "tag",
        (Witness(("relation", "dependents"), "{relation} with such dependents is"),),
        odds=200,
    ),
)
_OF_TREES = (
    Question(
        "label",
        (
            Witness(("below",), "the word is"),
            Witness(("above",), "under {above} stands"),
            Witness(("parent", "left", "right"), "between these sisters"),
        ),
        odds=2e7,
    ),
    Question("label", (Witness(("parent", "category"), "under {parent} stands"),), odds=70),
)
_USUAL = "(S (NP (DT the) (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/tag",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP (VBP the) (NNS bats)) (VP (VBP hunt)))", at=8),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """A word has a tag that the corpus gives it, and that fits its place.

    A rare reading alone is not enough: another tag must be far more usual both for the word and in
    its place, which is its parent and sisters, or its relation. Where a file has two tags for each
    word, they must also go together. Correct the tag, or accept the finding into the baseline.
    """
    for corpus in corpora:
        if corpus.is_dependency:
            yield from ask(corpus, _OF_TOKENS, _wording, options)
        else:
            yield from ask(
                corpus, _OF_TREES, _wording, options, col("is_tag") & col("below").is_not_null()
            )


def _wording(facts: Facts) -> tuple[str, str]:
    message = "{word} is probably {rival}, not {value}: {evidence}"
    return message.format_map(facts), f"if the usual case is like this one, tag it {facts['rival']}"
