"""The tags, relations and attributes of MISC in version 2, and the names from before."""

import re
from functools import lru_cache

from ucslint.wording import did_you_mean, nearest, quote

_TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
_RELATIONS = """
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum root vocative xcomp
"""
TAGS, RELATIONS = frozenset(_TAGS.split()), frozenset(_RELATIONS.split())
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


def cure(label: str, known: frozenset[str], otherwise: str) -> str:
    if _RENAMED.get(label, "").partition(":")[0] in known:
        return f"that is of version 1; version 2 has {quote(_RENAMED[label])}"
    return did_you_mean(label, known, otherwise)
