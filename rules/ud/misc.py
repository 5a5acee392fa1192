from collections.abc import Iterator
from functools import lru_cache

from ucslint import Fault, Finding, Suggestion, rule
from ucslint.model.dependencies.conll import ConllSentence, Row
from ucslint.model.dependencies.dependency import Column
from ucslint.model.dependencies.surface import tokens_of
from ucslint.wording import quote

from ..conllu._examples import HEADER, OWLS, VALID, conllu
from ..conllu._suggestions import changing_misc
from ._labels import SHARED_ATTRIBUTES


@lru_cache(maxsize=1 << 12)
def _fault(misc: str) -> tuple[str, str] | None:
    items = misc.split("|")
    for item in items:
        if item.startswith(("SpaceAfter=", "NoSpaceAfter=")) and item != "SpaceAfter=No":
            return f"MISC has {quote(item)}", "write SpaceAfter=No, or leave it out"
    names = [item.partition("=")[0] for item in items]
    twice = [name for name in SHARED_ATTRIBUTES if names.count(name) > 1]
    return (f"MISC has {twice[0]} twice", "remove one of the two") if twice else None


def _respacing(row: Row) -> Suggestion | None:
    items = row.fields[Column.MISC].split("|")
    if "NoSpaceAfter=Yes" in items and "SpaceAfter=No" not in items:
        return changing_misc(row, remove="NoSpaceAfter", add="SpaceAfter=No")
    is_needless = "SpaceAfter=Yes" in items and "SpaceAfter=No" not in items
    return changing_misc(row, remove="SpaceAfter") if is_needless else None


@rule(
    "ud/misc",
    on=ConllSentence,
    enabled=False,
    valid=VALID,
    invalid=conllu(HEADER, OWLS, "2 hunt hunt VERB _ _ 0 root _ SpaceAfter=Yes", at=(4, 31)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """`SpaceAfter` is `No` and stands on a token, and no shared attribute of MISC is given twice.

    The words of a multiword token and empty nodes are not in the text, so no space can follow them.
    The shared attributes are `SpaceAfter`, `Lang`, `Translit`, `LTranslit`, `Gloss`, `LId`,
    `LDeriv` and `Ref`. Anything else is allowed in MISC.
    """
    has_others = sentence.ranges or sentence.empty_nodes
    if not has_others and not any(map(_fault, set(sentence.misc or ()))):
        return
    tokens = {row.line for row in tokens_of(sentence) or ()}
    faults = [(row, _fault(row.fields[-1])) for row in sentence.rows if row.fields[-1] != "_"]
    for row, fault in faults:
        suggestion = _respacing(row) if fault else None
        if tokens and row.line not in tokens and "SpaceAfter=No" in row.fields[-1].split("|"):
            kind = "an empty node" if "." in row.id else "a word of a multiword token"
            fault = f"{kind} has SpaceAfter=No", "move it to the token, or remove it"
            suggestion = changing_misc(row, remove="SpaceAfter")
        if fault and sentence.is_whole and row.fields[-1] == row.fields[-1].strip():
            habit = Fault(*fault)
            yield sentence.finding_on(
                row, Column.MISC, fault[0], help=fault[1], habit=habit, suggestion=suggestion
            )
