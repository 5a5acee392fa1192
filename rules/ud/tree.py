from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import HEADER, HUNT, VALID, conllu


@rule(
    "ud/tree",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu(HEADER, "1 Owls owl NOUN _ _ 0 nsubj _ _", HUNT, at=(3, 21)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Each word has a head and a relation, and just one has the head 0.

    The basic dependencies of a sentence are one tree.
    """
    lacks_head = None in sentence.heads and sentence.has_column(Column.HEAD)
    if lacks_head or "_" in (sentence.relations or ()):
        column = Column.HEAD if lacks_head else Column.DEPREL
        tokens = [token for token, word in enumerate(sentence.words) if word.fields[column] == "_"]
        message, advice = (
            f"a word has no {column.name}",
            "attach each word, with the relation dep if no other fits",
        )
    else:
        tokens, column = sentence.extra_roots(), Column.HEAD
        message, advice = "a second word has the head 0", "attach all but one to another word"
    if tokens and sentence.is_sound:
        habit = Fault(message, advice)
        yield sentence.finding(message, token=tokens[0], column=column, help=advice, habit=habit)
