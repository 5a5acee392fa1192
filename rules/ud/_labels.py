"""The universal tags and relations of version 2, and the names that they had before."""

import re

from ucslint.wording import did_you_mean, quote

_TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
_RELATIONS = """
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum root vocative xcomp
"""
TAGS, RELATIONS = frozenset(_TAGS.split()), frozenset(_RELATIONS.split())
RELATION = re.compile("[a-z]+(:[a-z]+)?")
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


def cure(label: str, known: frozenset[str], otherwise: str) -> str:
    if _RENAMED.get(label, "").partition(":")[0] in known:
        return f"that is of version 1; version 2 has {quote(_RENAMED[label])}"
    return did_you_mean(label, known, otherwise)
