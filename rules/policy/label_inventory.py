from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS
from ucslint.model.labels.inventory import TOKEN_FIELDS, TOKEN_KINDS, Inventory
from ucslint.model.sentence import Columns
from ucslint.model.trees.nodes import Nodes
from ucslint.model.trees.roles import with_roles
from ucslint.wording import quote

_CONFIG = """
[options."policy/label-inventory"]
tags = ["NNS", "VBP"]
categories = ["S", "NP", "VP"]
functions = ["SBJ"]
"""


@rule(
    "policy/label-inventory",
    on=Columns,
    enabled=False,
    options=Inventory,
    formats=(*TREE_FORMATS, *DEPENDENCY_FORMATS),
    valid=Example("a.mrg", "(S (NP-SBJ-1 (NNS Owls)) (VP (VBP hunt)))", config=_CONFIG),
    invalid=Example(
        "a.mrg", "(S (NP-SBJ-1 (NNS Owls)) (VP (VPB hunt)))", config=_CONFIG, at=(1, 30)
    ),
)
def check(block: Columns, inventory: Inventory) -> Iterator[Finding]:
    """Tags, categories, functions and relations come from your project's lists.

    `ucslint --init` learns the lists. Trees have `tags`, `categories` and `functions`. Dependency
    files have `tags` (CPOSTAG or UPOS), `fine-tags` (POSTAG or XPOS) and `relations`. A list that
    is left out allows anything. Put the usual labels first, and they are suggested first.

    In the bracket formats a label that is not listed whole is split at `-` and `=` into a category
    and its functions. Numbers among those are co-indices, and a name such as `;{REF}` is skipped.
    The function `--` and the `_` of an empty column are always allowed.

    A set that is too large to list is `open`. With `open = { tags = "pieces" }` the list has what
    stands between the punctuation of a tag such as `NN.Nom.Sg`, and with `open = { tags = 2 }` its
    first two characters.
    """
    import polars as pl

    if isinstance(block, Nodes):
        frames = [with_roles(block, inventory.doubts(block.labels).__contains__)]
    else:
        frames = [
            block.frame.select("row", role=pl.lit(kind), label=column, function=pl.lit(""))
            for column, kind in TOKEN_KINDS.items()
        ]
    for frame in frames:
        labels = frame.drop_nulls("label").group_by("role", "label", "function").agg("row")
        faults = [
            (row, kind, name, advice, guesses[:1])
            for number, label in enumerate(labels.drop("row").iter_rows())
            for kind, name in inventory.strangers(*label)
            for advice in [inventory.advice(kind, name, *label)]
            for guesses in [inventory.replacements(kind, name, *label)]
            for row in labels["row"][number]
        ]
        # In the order of the rows, each tree is built once.
        for row, kind, name, advice, guess in sorted(faults):
            place = {} if isinstance(block, Nodes) else {"column": TOKEN_FIELDS[kind]}
            message = f"the {kind} {quote(name)} is not in the inventory"
            sentence, index = block.locate(row)
            edits = (sentence.suggest(index, field, new, old=old) for field, old, new in guess)
            yield block.finding(row, message, help=advice, suggestion=next(edits, None), **place)
