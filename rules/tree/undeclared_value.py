from collections.abc import Iterator
from functools import lru_cache

from ucslint import Convention, Fault, Finding, Habit, rule
from ucslint.model.trees.tree import LinkedTree
from ucslint.wording import did_you_mean, quote

from ..export._examples import CLAUSE, HUNT, OWLS, sentence

_LABELS = ("pos", "cat", "edgelabel", "secedgelabel", "WORDTAG", "NODETAG", "EDGETAG", "SECEDGETAG")
_TABLE = "#BOT WORDTAG\n1→NNS→Y→noun\n2→VBP→Y→verb\n#EOT WORDTAG"


@lru_cache(maxsize=1000)
def _advice(value: str, declared: frozenset[str]) -> str:
    return did_you_mean(value, declared, "correct it, or declare it")


def _habit(name: str, value: str) -> Habit:
    """An undeclared label is a fault. Lists of morphological tags are long and often outdated."""
    what = f"the value {quote(value)} of {name} is" if name in _LABELS else f"values of {name} are"
    misread = "TIGERSearch and Annotate go by the declared values: complete the list"
    return (Fault if name in _LABELS else Convention)(f"{what} used but not declared", misread)


@rule(
    "tree/undeclared-value",
    on=LinkedTree,
    severity="warning",
    formats=["export", "tiger"],
    valid=sentence(OWLS, HUNT, CLAUSE, before=_TABLE),
    invalid=sentence(OWLS, "hunt VPB -- HD 500", CLAUSE, before=_TABLE, at=(7, 1)),
)
def check(tree: LinkedTree) -> Iterator[Finding]:
    """Tags and labels are among those that the file declares.

    These are the tables of an export file and the `<head>` of Tiger XML. A missing or empty list
    allows anything, and `--` is always allowed. Correct the value, or declare it.
    """
    for name, declared, nodes, values in tree.features:
        if not declared.issuperset(values):
            for node, value in zip(nodes, values, strict=True):
                if value not in declared and value not in ("--", ""):
                    yield tree.finding(
                        f"{quote(value)} is not among the declared values of {name}",
                        node=node,
                        help=_advice(value, declared),
                        habit=_habit(name, value),
                    )
