import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from ucslint import Fault, Finding, rule
from ucslint.model.dependencies.conll import ConllSentence, edges_of
from ucslint.model.dependencies.dependency import Column
from ucslint.wording import quote

from ..conllu._examples import HEADER, HUNT, conllu
from ._labels import RELATIONS, advice_for

_KNOWN = RELATIONS | {"ref"}
# After the universal part: a subtype, a case marker and a case. L stands for any other letter.
_FORM = re.compile("[a-z]+(:[a-z]+)?(:[a-zL]+(_[a-zL]+)*)?(:[a-z]+)?")
_LETTERS = ("Ll", "Lm", "Lo", "Mn", "Mc", "Me")


def _shape(relation: str) -> str:
    return "".join(
        c if c in "_:" or "a" <= c <= "z" else "L" if unicodedata.category(c) in _LETTERS else "?"
        for c in relation
    )


@lru_cache(maxsize=1 << 12)
def _fault_of_relation(relation: str) -> tuple[str, str] | None:
    if (universal := relation.partition(":")[0]) not in _KNOWN:
        advice = advice_for(universal, _KNOWN, "write one of the 37 universal relations, or ref")
        return f"{quote(universal)} is not a universal relation", advice
    if not _FORM.fullmatch(_shape(relation)):
        advice = "write relation:subtype:marker:case in lower-case letters, with _ between words"
        return f"the enhanced relation {quote(relation)} is malformed", advice
    return None


def _fault(deps: str) -> tuple[str, str] | None:
    for _, relation in edges_of(deps) or ():
        if fault := _fault_of_relation(relation):
            return fault
    return None


@rule(
    "ud/enhanced-relation",
    on=ConllSentence,
    enabled=False,
    valid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 obl 2:obl:out_of _", HUNT),
    invalid=conllu(HEADER, "1 Owls owl NOUN _ _ 2 obl 2:obl:Out _", HUNT, at=(3, 27)),
)
def check(sentence: ConllSentence) -> Iterator[Finding]:
    """A relation in DEPS is universal or `ref`, and may add a subtype, a case marker and a case.

    The marker may be in any script, as in `obl:в_течение:gen`. No part has capitals or digits.
    """
    for row, (message, advice) in sentence.faults(Column.DEPS, _fault):
        if row.fields[Column.DEPREL].partition(":")[0] in (*RELATIONS, "_"):
            habit = Fault(message, advice)
            yield sentence.finding_on(row, Column.DEPS, message, help=advice, habit=habit)
