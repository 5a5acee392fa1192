from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model import Tree


@rule(
    "example/straight-quote",
    on=Tree,
    severity="warning",
    valid=Example("a.mrg", "(S (`` ``) (UH Yes) ('' ''))"),
    invalid=Example("a.mrg", "(S (`` \") (UH Yes) ('' ''))", at=(1, 8)),
)
def check(tree: Tree) -> Iterator[Finding]:
    """A quotation mark shows whether it opens or closes.

    Our tagger has never seen a straight one.
    """
    for word, text in enumerate(tree.words):
        if text == '"':
            yield tree.finding("a straight quotation mark", word=word, help="write `` or ''")
