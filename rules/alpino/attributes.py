import re
from collections.abc import Iterator
from itertools import islice

from ucslint import Convention, Fault, Finding, Habit, rule
from ucslint.model.trees.alpino import AlpinoTree
from ucslint.wording import quote

from ._examples import UILEN, VALID, document


@rule(
    "alpino/attributes",
    on=AlpinoTree,
    valid=VALID,
    invalid=document(UILEN, 'id="2" word="jagen" pt="ww" end="2"', at=(4, 1)),
)
def check(tree: AlpinoTree) -> Iterator[Finding]:
    """A node has a `rel`, a number each for `id`, `begin` and `end`, and a `word` or children.

    A node with children has a `cat`, and a document has one top node. A node with only an `index`
    may go without both `begin` and `end`.
    """
    ids = "".join([id or "-" for id in tree.ids])
    is_numbered = -1 not in tree.begins and -1 not in tree.ends and ids.isdigit() and ids.isascii()
    if not is_numbered or not all(tree.functions or ()):
        for node in range(len(tree.attributes)):
            yield from islice(_faults(tree, node), 1)
    for node in set(tree.parents) - {-1}:
        if "word" in tree.attributes[node]:
            yield tree.finding(
                "this node has both a word and children",
                node=node,
                help="put the word in a node of its own",
            )
        elif "cat" not in tree.attributes[node]:
            yield tree.finding(
                "this node has children but no cat", node=node, help="add its category"
            )
    if tree.parents.count(-1) > 1:
        yield tree.finding(
            "the document has a second top node",
            node=tree.roots()[1],
            help="put it under the first",
        )


def _faults(tree: AlpinoTree, node: int) -> Iterator[Finding]:
    attributes = tree.attributes[node]
    is_placed = "begin" in attributes or "end" in attributes or not tree.is_reference(node)
    for name in ("id", "begin", "end") if is_placed else ("id",):
        if (value := attributes.get(name)) is None:
            yield _lacking(tree, node, name)
        elif not re.fullmatch("[0-9]{1,18}", value):
            message = f"{name} must be a number, but is {quote(value)}"
            yield tree.finding(message, node=node, help="write a whole number, counting from 0")
    if not attributes.get("rel"):
        yield _lacking(tree, node, "rel")


def _lacking(tree: AlpinoTree, node: int, name: str) -> Finding:
    habit: Habit | None = None
    if name not in tree.attribute_names():
        what = f"no node has the attribute {name}"
        misread = f'Alpino\'s tools and queries go by it: add {name}="..." to each'
        # Only the ids can be made anew. The others hold the word order and the relations.
        habit = Fault(what, misread)
        if name == "id":
            habit = Convention(what, misread, severity="warning", found_in="nearly all")
    return tree.finding(
        f"this node has no {name}", node=node, help=f'add {name}="..."', habit=habit
    )
