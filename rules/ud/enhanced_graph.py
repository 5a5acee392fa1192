from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HEADER, OWLS, conllu

_ADVICE = "DEPS is a whole graph, which repeats the basic dependencies that it keeps"
_HABIT = Fault("DEPS does not connect the words", _ADVICE)


@rule(
    "ud/enhanced-graph",
    on=ConllSentence,
    enabled=False,
    valid=conllu(
        HEADER, "1 Owls owl NOUN _ _ 2 nsubj 2:nsubj _", "2 hunt hunt VERB _ _ 0 root 0:root _"
    ),
    invalid=conllu(HEADER, OWLS, "2 hunt hunt VERB _ _ 0 root 0:root _", at=(3, 29)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Where a sentence has enhanced dependencies, they lead from 0 to each word and empty node.

    A parser's graph is scored as a whole. One word of the disconnected part is reported.
    """
    if not sentence.is_enhanced or not sentence.has_sound_nodes or sentence.stray_edges():
        return
    row = sentence.unreached()
    # `conllu/empty-node` reports an empty node without DEPS.
    if row is not None and ("." not in row.id or row.fields[Column.DEPS] != "_"):
        message = f"no enhanced dependencies lead from 0 to {row.id}"
        advice = f"give it a head in DEPS that is connected to 0; {_ADVICE}"
        yield sentence.finding_on(row, Column.DEPS, message, help=advice, habit=_HABIT)
