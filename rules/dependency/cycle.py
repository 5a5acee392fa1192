from collections.abc import Iterator

from ucslint import Convention, Fault, Finding, Related, rule
from ucslint.model.dependencies.dependency import Column, DependencySentence
from ucslint.wording import listing

from ._examples import HUNT, OWLS, conll

_OWN_HEAD = Convention(
    "a token without a head is written as its own head",
    "most programs find no root then, or never stop; write 0 for the root and _ for no head",
    severity="warning",
    found_in="nearly all",
)
_OWN_HEADS = Fault("tokens are their own heads", "give each another token as its head")
_CYCLES = Fault("heads form cycles", "check whether the ids were changed without the heads")


@rule(
    "dependency/cycle",
    on=DependencySentence,
    valid=conll(OWLS, HUNT),
    invalid=conll(OWLS, "2 hunt 1", at=(1, 16)),
)
def check(sentence: DependencySentence) -> Iterator[Finding]:
    """Following the heads from any token leads to 0.

    Tokens in a cycle are in no tree, and a program that walks up from them never stops. Where
    every root is its own head, as spaCy has it, that is one warning.
    """
    cycles = sentence.cycles()
    has_root = bool(cycles and sentence.roots())
    for first, *others in cycles:
        numbers = listing(token + 1 for token in (first, *others))
        yield sentence.finding(
            f"the tokens {numbers} are each other's heads"
            if others
            else f"token {numbers} is its own head",
            token=first,
            column=Column.HEAD,
            help="give one of them a head outside the cycle, or 0"
            if others
            else "give it another token as its head, or 0",
            related=(Related(sentence.head_span(token), "in the cycle") for token in others[:3]),
            habit=_CYCLES if others else _OWN_HEADS if has_root else _OWN_HEAD,
        )
