from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ucslint import Finding, Related
from ucslint.model.dependencies.conll import ConllSentence, edges_of
from ucslint.model.dependencies.dependency import Column

from ..conllu._examples import sentence_of
from ._declaration import guideline

_ADVICE = "attach each orphan in DEPS to an empty node for the missing predicate"
_START = (
    "1 Owls owl NOUN _ _ 2 nsubj 2:nsubj _",
    "2 hunt hunt VERB _ _ 0 root 0:root _",
    "2.1 hunt hunt VERB _ _ _ _ 2:conj _",
    "3 bats bat NOUN _ _ 2 conj 2.1:nsubj _",
)


class _Gapping(NamedTuple):
    """Possible findings in a sentence. They are reported only if the file has both kinds."""

    empty_nodes: list[Finding]
    orphans: list[Finding]


def _has_orphan(deps: str) -> bool:
    return any(relation.partition(":")[0] == "orphan" for _, relation in edges_of(deps) or ())


def _gather(sentence: ConllSentence) -> _Gapping | None:
    if not sentence.empty_nodes and "orphan" not in "".join(sentence.deps or ()):
        return None
    message = "this is an empty node, but the enhanced graphs before it have orphans"
    empty_nodes = [
        sentence.finding_on(row, Column.ID, message, help=_ADVICE)
        for row in sentence.empty_nodes[:1]
    ]
    message = "this is an orphan in DEPS, but the file has empty nodes"
    orphans = [
        sentence.finding_on(row, Column.DEPS, message, help=_ADVICE)
        for row, _ in sentence.faults(Column.DEPS, _has_orphan)
    ]
    return _Gapping(empty_nodes, orphans) if empty_nodes or orphans else None


@guideline(
    "ud-guidelines/enhanced-orphan",
    gather=_gather,
    valid=sentence_of(*_START, "4 moths moth NOUN _ _ 3 orphan 2.1:obj _"),
    invalid=sentence_of(*_START, "4 moths moth NOUN _ _ 3 orphan 3:orphan _", at=(7, 32)),
)
def check(sentences: list[_Gapping]) -> Iterator[Finding]:
    """A file with empty nodes has no `orphan` in DEPS.

    They are two analyses of a missing predicate, and a treebank keeps to one. The orphans before
    the first empty node are one finding, at that node.
    """
    first = next((node for each in sentences for node in each.empty_nodes), None)
    if first is None:
        return
    orphans = [orphan for each in sentences for orphan in each.orphans]
    if earlier := [Related(each.span, "an orphan") for each in orphans if each.span < first.span]:
        yield replace(first, related=tuple(earlier[:5]))
    for orphan in orphans[len(earlier) :]:
        yield replace(orphan, related=(Related(first.span, "the first empty node"),))
