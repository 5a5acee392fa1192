from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence

_ADVICE = "that suits a parser's input; add HEAD and DEPREL to train or evaluate on it"
_HABIT = Convention("the tokens have six columns and no heads", _ADVICE, found_in="any")


@rule(
    "conll/blind",
    on=ConllSentence,
    formats=["conll"],
    severity="note",
    valid=Example("a.conll", "1→Yes→_→UH→UH→_→0→root"),
    invalid=Example("a.conll", "1→Yes→_→UH→UH→_", at=(1, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The tokens have the columns HEAD and DEPREL.

    A blind test set stops after FEATS on every line. Its columns and ids are still checked.
    """
    if sentence.relations is None:
        yield sentence.finding("this sentence has no heads", help=_ADVICE, habit=_HABIT)
