from collections.abc import Iterator

from ucslint import Example, Finding, rule, throughout
from ucslint.model.file import BRACKET_FORMATS
from ucslint.model.trees.brackets import TreeTexts


@rule(
    "policy/one-tree-a-line",
    on=TreeTexts,
    enabled=False,
    formats=BRACKET_FORMATS,
    fold=throughout,
    valid=Example("a.mrg", "(S (NP Owls) (VP hunt))"),
    invalid=Example("a.mrg", "(S (NP Owls)\n   (VP hunt))", at=(1, 1)),
)
def check(trees: TreeTexts) -> Iterator[Finding]:
    """Each tree takes one line, and has it to itself.

    That is the format as disco-dop's manual defines it. Its corpus reader and EVALB read a line at
    a time, and refuse a tree that goes on in the next.
    """
    for index, text in enumerate(trees.texts):
        if breaks := text.strip().count(b"\n"):
            message, advice = f"the tree takes {breaks + 1:,} lines", "join them into one"
        elif index in trees.crowded:
            message, advice = "the line has several trees", "start each on a new line"
        else:
            continue
        group = "wrapped" if breaks else "crowded"
        yield Finding(message, trees.span(index), help=advice, record=trees.id(index), group=group)
