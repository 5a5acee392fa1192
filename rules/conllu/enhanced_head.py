from collections.abc import Iterator

from ucslint import Fault, Finding, Related, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ._examples import HEADER, HUNT, conllu


@rule(
    "conllu/enhanced-head",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 nsubj 2:nsubj _", HUNT),
    invalid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 nsubj 2.1:nsubj _", HUNT, at=(3, 29)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Each head in DEPS is 0, or another word or empty node of the sentence.

    A head that is missing is one finding, however many words have it.
    """
    if not sentence.has_sound_nodes:
        return
    for head, (row, *others) in sentence.stray_edges().items():
        if head is None:
            advice = "give it another head in DEPS, or 0"
            for each in (row, *others):
                message = f"{each.id} is its own enhanced head"
                habit = Fault("words are their own enhanced heads", advice)
                yield sentence.finding_on(each, Column.DEPS, message, help=advice, habit=habit)
            continue
        kind = "an empty node" if "." in head else "a word"
        advice = f"restore the line of {head}, or correct DEPS"
        yield sentence.finding_on(
            row,
            Column.DEPS,
            f"the enhanced head {head} is not {kind} of this sentence",
            help=advice,
            related=[Related(each.span(Column.DEPS), "also here") for each in others[:3]],
            habit=Fault(f"DEPS names {kind} that is lost", "correct DEPS"),
        )
