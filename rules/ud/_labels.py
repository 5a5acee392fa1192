"""The tags, relations and MISC attributes of UD version 2, and their names in version 1."""

import re
from functools import lru_cache

from ucslint.model.labels.published_labels import UNIVERSAL_RELATIONS, UNIVERSAL_TAGS
from ucslint.wording import did_you_mean, nearest, quote

TAGS, RELATIONS = frozenset(UNIVERSAL_TAGS.split()), frozenset(UNIVERSAL_RELATIONS.split())
RELATION = re.compile("[a-z]+(:[a-z]+)?")
SHARED_ATTRIBUTES = ("SpaceAfter", "Lang", "Translit", "LTranslit", "Gloss", "LId", "LDeriv", "Ref")
_RENAMED = {
    "CONJ": "CCONJ",
    "auxpass": "aux:pass",
    "csubjpass": "csubj:pass",
    "dobj": "obj",
    "foreign": "flat:foreign",
    "mwe": "fixed",
    "name": "flat",
    "neg": "advmod",
    "nsubjpass": "nsubj:pass",
    "remnant": "orphan",
}


@lru_cache(maxsize=1 << 10)
def meant(label: str, known: frozenset[str]) -> str | None:
    """The label's name in version 2, or else the one that it is probably a misspelling of."""
    renamed = _RENAMED.get(label, "")
    return renamed if renamed.partition(":")[0] in known else nearest(label, known)


def advice_for(label: str, known: frozenset[str], otherwise: str) -> str:
    if _RENAMED.get(label, "").partition(":")[0] in known:
        return f"that is from UD version 1; version 2 has {quote(_RENAMED[label])}"
    return did_you_mean(label, known, otherwise)
