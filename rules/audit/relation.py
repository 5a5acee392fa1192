from collections.abc import Iterator

from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.model.sentence import Deferred

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._evidence import Question, Witness
from ._examples import sentences
from ._findings import Facts, ask

_QUESTIONS = (
    Question(
        "relation",
        (
            Witness(("word",), "the word is"),
            Witness(("tag", "head_tag", "head_follows"), "{tag} {side} its head {head_tag} is"),
            Witness(("dependents",), "with such dependents"),
        ),
        odds=1e8,
    ),
    Question("relation", (Witness(("tag",), "{tag} is"),), odds=250),
    Question(
        "relation",
        (Witness(("pair",), "between the same two words stands"), Witness(("tag",), "{tag} is")),
        odds=2e2,
    ),
)
_USUAL = "the/DT/2/det owls{}/NNS/3/nsubj hunt/VBP/0/root"


@audit_rule(
    "audit/relation",
    formats=DEPENDENCY_FORMATS,
    valid=sentences(_USUAL),
    invalid=sentences(_USUAL, "the/DT/2/amod bats/NNS/3/nsubj hunt/VBP/0/root", at=1),
)
def check(corpora: list[Corpus], options: Options) -> Iterator[Deferred]:
    """A word has a relation that fits it, its tag, its head and its dependents.

    This includes the same two words with another relation than elsewhere. Correct the relation, or
    the tag if that is what is wrong, or accept the finding into the baseline.
    """
    for corpus in corpora:
        yield from ask(corpus, _QUESTIONS, _wording, options)


def _wording(facts: Facts) -> tuple[str, str]:
    message = "the relation of {word} is probably {rival}, not {value}: {evidence}"
    return message.format_map(facts), f"write {facts['rival']}, unless the tag or the head is wrong"
