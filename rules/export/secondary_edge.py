from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.trees.export import ExportSentence

from ._examples import CLAUSE, HUNT, OWLS, sentence


@rule(
    "export/secondary-edge",
    on=ExportSentence,
    valid=sentence(f"{OWLS} OA 500", HUNT, CLAUSE),
    invalid=sentence(OWLS, HUNT, f"{CLAUSE} OC 500", at=(4, 1)),
)
def check(tree: ExportSentence) -> Iterator[Finding]:
    """A secondary edge leads to another node, not back to its own.

    disco-dop does not look at secondary edges. One to a node that does not exist is
    `tree/dangling-reference`, and half of one is `export/columns`.
    """
    for node, parent in tree.secondary_edges:
        if parent == node:
            yield tree.finding(
                f"the node {tree.name(node)} is its own secondary parent",
                node=node,
                help="correct the number, or remove the edge",
            )
