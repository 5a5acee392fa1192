from collections.abc import Iterator

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ._conventions import notation
from ._examples import HEADER, HUNT, OWLS, conllu


@rule(
    "conllu/empty-node",
    on=ConllSentence,
    formats=["conllu"],
    valid=conllu(HEADER, OWLS, HUNT, "2.1 _ _ _ _ _ _ _ 2:conj _"),
    invalid=conllu(HEADER, OWLS, HUNT, "2.2 _ _ _ _ _ _ _ 2:conj _", at=(5, 1)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """The empty nodes after word 5 are 5.1, 5.2 and so on, and each has a head in DEPS.

    They belong only to the enhanced graph, so without DEPS they are attached to nothing. They stand
    before the range of the next word.
    """
    if not sentence.empty_nodes or not sentence.is_whole or sentence.misnumbered():
        return
    ranges = {row.line for row in sentence.ranges}
    has_deps = sentence.has_column(Column.DEPS)
    for row, id in sentence.empty_node_ids():
        if row.id != id:
            message = f"the empty node {quote(row.id)} stands where {id} belongs"
            advice = f"move it, or call it {id} here and in DEPS"
            yield sentence.finding_on(row, Column.ID, message, help=advice)
        elif row.line - 1 in ranges:
            message = f"the empty node {id} stands between a range and its first word"
            yield sentence.finding_on(row, Column.ID, message, help="move it above the range")
        elif has_deps and row.fields[Column.DEPS] == row.fields[Column.HEAD] == "_":
            advice = "give it a head and a relation in DEPS, or remove it"
            what = "empty nodes have no DEPS"
            is_lost = any(each != "_" for each in sentence.deps or ())
            yield sentence.finding_on(
                row,
                Column.DEPS,
                f"the empty node {id} has no enhanced head",
                help=advice,
                habit=Fault(what, advice) if is_lost else notation(sentence, what, advice),
            )
