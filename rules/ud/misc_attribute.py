from collections.abc import Iterator
from functools import lru_cache

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..conllu._examples import HEADER, HUNT, conllu
from ..conllu._suggestions import rewriting
from ._labels import SHARED_ATTRIBUTES

_SPELLINGS = {name.lower(): name for name in SHARED_ATTRIBUTES}


def _tidy(item: str) -> str:
    name, sign, value = (part.strip() for part in item.partition("="))
    return _SPELLINGS.get(name.lower(), name) + sign + value


@lru_cache(maxsize=1 << 12)
def _fault(misc: str) -> tuple[str, str] | None:
    """What is wrong, and with which item. White space around the field has its own rule."""
    for item in misc.strip().split("|") if misc.strip() else ():
        if not item.partition("=")[0].strip():
            return "without a name", item
        if _tidy(item) != item:
            is_spacing = len(_tidy(item)) < len(item)
            return "with needless white space" if is_spacing else "with wrong capitals", item
    return None


@rule(
    "ud/misc-attribute",
    on=ConllSentence,
    enabled=False,
    severity="warning",
    valid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 nsubj _ Gloss=owl", HUNT),
    invalid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 nsubj _ gloss=owl", HUNT, at=(3, 31)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """Each attribute in MISC has a name, and no white space around its name or value.

    Programs look an attribute up by its exact name, so those that treebanks share, such as
    `SpaceAfter`, `Gloss` and `Translit`, also need their usual capitals.
    """
    has_others = sentence.ranges or sentence.empty_nodes
    if not has_others and not any(map(_fault, set(sentence.misc or ()))):
        return
    for row in sentence.rows:
        if (misc := row.fields[-1]) != "_" and row.is_read and (fault := _fault(misc)):
            right = "|".join(filter(None, map(_tidy, misc.split("|")))) or "_"
            is_plain = _fault(right) is None
            advice = f"write {right}" if is_plain else "give it a name, or remove it"
            yield sentence.finding_on(
                row,
                Column.MISC,
                f"MISC has the attribute {quote(fault[1])}, {fault[0]}",
                help=advice,
                habit=Fault(f"MISC has attributes {fault[0]}", "write Name=Value, with | between"),
                suggestion=rewriting(row, {Column.MISC: right}, advice) if is_plain else None,
            )
