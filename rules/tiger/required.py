from collections.abc import Iterator

from ucslint import Convention, Fault, Finding, Habit, rule
from ucslint.model.trees.tiger import TigerGraph

from ._examples import CLAUSE, graph

_REFUSED = "disco-dop and TIGERSearch refuse that"
# The edges show which node is the root, so a corpus may leave that out.
_NO_ROOT = Convention("<graph> has no root", _REFUSED, severity="warning", found_in="nearly all")


def _habit(what: str, *, is_lost: bool) -> Habit:
    return Fault(what, _REFUSED) if is_lost else Convention(what, _REFUSED, severity="warning")


@rule(
    "tiger/required",
    on=TigerGraph,
    essential=True,
    valid=graph(CLAUSE),
    invalid=graph(CLAUSE, terminal='id="s1_2" pos="VBP"', at=(3, 1)),
)
def check(tree: TigerGraph) -> Iterator[Finding]:
    """Each element has its required attributes, and each sentence one `<graph>`.

    These are `id` on `<s>`, `<t>` and `<nt>`, `root` on `<graph>`, `word` on `<t>` and `idref` on
    edges; and `pos` and `cat`, where the head declares them or other nodes have them. A corpus
    that has its words in another attribute, such as `form`, gets one warning.
    """
    if not tree.id:
        advice = "add an id that no other sentence has"
        yield tree.finding("<s> has no id", help=advice, habit=Fault("<s> has no id", _REFUSED))
    if tree.graphs != 1:
        message = f"<s> has {tree.graphs} <graph> elements"
        yield tree.finding(
            message, help="give it exactly one", habit=_habit(message, is_lost=not tree.graphs)
        )
    for tag, name, span in tree.lacking:
        message, advice = f"<{tag}> has no {name}", f'add {name}="..."'
        habit: Habit = _NO_ROOT if name == "root" else Fault(message, _REFUSED)
        if name == "word" and (other := tree.word_attributes.get(span)):
            advice = f"rename the attribute {other} to word"
            habit = _habit(f"the words stand in the attribute {other}", is_lost=False)
        yield tree.finding(message, span=span, help=advice, group=message, habit=habit)
    for span in tree.stray_edges:
        yield tree.finding(
            "<edge> stands outside any <nt>",
            span=span,
            help="move it into the nonterminal that it starts from",
            habit=_habit("edges start from words, as in a dependency graph", is_lost=False),
        )
