from collections.abc import Iterator

from ucslint import Finding, rule
from ucslint.model.trees.markup import XmlTree

from ..tiger._examples import CLAUSE, graph


@rule(
    "xml/lost-bracket",
    on=XmlTree,
    severity="warning",
    essential=True,
    valid=graph(CLAUSE),
    invalid=graph(CLAUSE.removesuffix("</nt>"), 'secedge idref="s1_1"/></nt>', at=(6, 1)),
)
def check(tree: XmlTree) -> Iterator[Finding]:
    """No node or edge has lost the `<` of its tag.

    What is left is text, and so well-formed, but no program sees the element. If its loss breaks
    the tree, the rule for that reports an error at this place instead.
    """
    for text, span in tree.lost_tags:
        if not tree.misses(text):
            yield tree.finding(
                f'the tag {text.split()[0]}> has no "<", and so is only text',
                span=span,
                help='add the "<"',
            )
