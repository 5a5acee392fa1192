from collections.abc import Iterator

from ucslint import Example, Fault, Finding, rule
from ucslint.model.trees.brackets import HiddenTree

_CURE = "if it belongs to the corpus, put it on a line of its own; if not, remove it"
_HIDDEN = Fault("comments, ids or scores hold trees, which are not checked", _CURE)
_TREE = "(S (NP (N Owls)) (VP (V hunt)))"


@rule(
    "bracket/hidden-tree",
    on=HiddenTree,
    severity="warning",
    essential=True,
    valid=Example("a.mrg", f"{_TREE}\n{_TREE}"),
    invalid=Example("a.mrg", f"{_TREE}\n# checked{_TREE}", at=(2, 1)),
)
def check(hidden: HiddenTree) -> Iterator[Finding]:
    """No tree stands inside a comment, an id or a second column.

    Such a tree is neither checked nor counted. Either it was commented out, or a line end is lost.
    A comment that names what it quotes, such as `# predicted = (S ...)`, is fine.
    """
    yield Finding(
        f"{hidden.container} holds a tree, which is not checked",
        hidden.span,
        help=_CURE,
        group=hidden.group,
        size=hidden.lines,
        habit=_HIDDEN,
    )
