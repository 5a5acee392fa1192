from collections.abc import Iterator

from ucslint import Finding, rule, throughout
from ucslint.model.dependencies.conll import ConllSentence

from ..dependency._examples import HUNT, OWLS, conll
from ..dependency._lines import id_faults


@rule(
    "conll/token-id",
    on=ConllSentence,
    formats=["conll"],
    fold=throughout,
    valid=conll(OWLS, HUNT),
    invalid=conll(OWLS, "3 hunt 0", at=(2, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The tokens of a sentence are numbered 1, 2, 3 and so on.

    Heads refer to these numbers, and many readers just count lines. A gap is a lost token.
    """
    yield from id_faults(sentence, "token")
