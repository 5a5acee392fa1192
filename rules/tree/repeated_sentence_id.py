from collections.abc import Iterator

from ucslint import Convention, Fault, Finding, Span, rule
from ucslint.model.ids import checksum, repeated_id_findings
from ucslint.model.trees.tree import LinkedTree

from ..export._examples import CLAUSE, HUNT, OWLS, VALID, sentence

_CURE = "disco-dop refuses the file or loses sentences: renumber them"
_RESTARTED = Convention("the sentence ids start again", _CURE, severity="warning", found_in="any")
_REPEATED = Fault("most sentences have the id of an earlier one", _CURE)


def _id_of(tree: LinkedTree) -> tuple[str, int, Span] | None:
    return None if tree.id is None else (tree.id, checksum(tree.words), tree.span)


@rule(
    "tree/repeated-sentence-id",
    on=LinkedTree,
    formats=["export", "tiger", "ftb"],
    gather=_id_of,
    valid=VALID,
    invalid=sentence(OWLS, HUNT, CLAUSE, after="#EOS 1\n#BOS 1\nYes→UH→--→--→0\n#EOS 1", at=(6, 1)),
)
def check(sentences: list[tuple[str, int, Span]]) -> Iterator[Finding]:
    """No two sentences of a file have the same id.

    disco-dop keeps sentences by their id, and refuses the file or loses one of the two. Ids that
    start again with other sentences, as where files were joined, are one warning.
    """
    yield from repeated_id_findings(
        sentences, "give this sentence an id of its own", _REPEATED, _RESTARTED
    )
