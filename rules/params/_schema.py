"""The keys of each section of the parser parameters, and what each one takes."""

import re
from codecs import lookup
from collections.abc import Callable, Iterator
from typing import NamedTuple
from warnings import catch_warnings

from ucslint.model.settings.params import Computed, Section, SetItems, Setting
from ucslint.wording import listing, nearest


class Kind(NamedTuple):
    """What a key accepts: a description, a test, and the strings to suggest."""

    description: str
    accepts: Callable[[object], bool]
    choices: tuple[str, ...] = ()


def _number(least: int, most: int | None = None, *, whole: bool = True) -> Kind:
    types = (int,) if whole else (int, float)
    bounds = f"of at least {least}" if most is None else f"from {least} to {most}"
    return Kind(
        f"{'an integer' if whole else 'a number'} {bounds}",
        lambda data: isinstance(data, types) and data >= least and (most is None or data <= most),
    )


def _one_of(*choices: str) -> Kind:
    return Kind(listing(map(repr, choices), "or"), lambda data: data in choices, choices)


def _or_none(kind: Kind) -> Kind:
    """For a key that the parser compares with None, so that False will not do."""
    return kind._replace(
        description=f"{kind.description}, or None",
        accepts=lambda data: data is None or kind.accepts(data),
    )


def _optional(kind: Kind) -> Kind:
    """For a key that the parser uses only if its value is true."""
    return _or_none(kind)._replace(
        accepts=lambda data: data in (None, False, "", []) or kind.accepts(data)
    )


def _list_of(kind: Kind, description: str, least: int = 0) -> Kind:
    return Kind(
        description,
        lambda data: (
            isinstance(data, list)
            and len(data) >= least
            and all(not item.is_known or kind.accepts(item.data) for item in data)
        ),
    )


def _is_collapse(data: object) -> bool:
    kinds = (_one_of("ptb", "negra", "alpino"), _number(0, 2))
    return (
        isinstance(data, list)
        and len(data) == 2
        and all(
            not item.is_known or kind.accepts(item.data)
            for item, kind in zip(data, kinds, strict=True)
        )
    )


def _is_pattern(data: object) -> bool:
    try:
        with catch_warnings(action="ignore"):
            return isinstance(data, str) and re.compile(data) is not None
    except (re.error, OverflowError, RecursionError):
        return False


def _is_codec(data: object) -> bool:
    try:
        return isinstance(data, str) and lookup(data) is not None
    except (LookupError, ValueError):
        return False


_ANY = Kind("anything", lambda _: True)
_STRING = Kind("a string", lambda data: isinstance(data, str))
_FLAG = Kind(
    "True or False", lambda data: data is None or (isinstance(data, int) and data in (0, 1))
)
_OFF = Kind("False, as it is no longer supported", lambda data: not data)
_SECTION = Kind("a dictionary", lambda data: isinstance(data, Section))
_LABELS = _list_of(_STRING, "a sequence of strings")
_SET = Kind("a set of strings", lambda data: isinstance(data, SetItems) and _LABELS.accepts(data))
_COUNT = _number(0)
_POSITIVE = Kind("a number above 0", lambda data: isinstance(data, int | float) and data > 0)
_TAGGERS = ("treetagger", "stanford", "frog")

_CORPUS = {
    "path": _STRING,
    "encoding": Kind("the name of a codec", _is_codec),
    "maxwords": _number(1, whole=False),
    "numsents": _POSITIVE,
    "skip": _COUNT,
}
SCHEMA: dict[str, dict[str, Kind]] = {
    "top level": {
        "stages": _list_of(_SECTION, "a list of one or more dictionaries", 1),
        **dict.fromkeys(("traincorpus", "testcorpus", "binarization"), _SECTION),
        "postagging": _or_none(_SECTION),
        "relationalrealizational": _optional(_SECTION),
        "corpusfmt": _one_of(
            "export", "bracket", "discbracket", "tiger", "alpino", "alpinocompact", "ftb"
        ),
        **dict.fromkeys(("removeempty", "predictfunctions"), _FLAG),
        **dict.fromkeys(("ensureroot", "evalparam"), _optional(_STRING)),
        "punct": _or_none(_one_of("no", "move", "moveall", "remove", "removeall", "prune", "root")),
        "functions": _or_none(_one_of("leave", "add", "replace", "remove", "between")),
        "morphology": _or_none(_one_of("no", "add", "replace", "between")),
        "transformations": _optional(_LABELS),
        "verbosity": _number(0, 4),
        "numproc": _or_none(_number(1)),
        "top": _STRING,
    },
    "traincorpus": _CORPUS,
    "testcorpus": {**_CORPUS, "skiptrain": _FLAG},
    "binarization": {
        "method": _or_none(_one_of("default", "optimal", "optimalhead")),
        "factor": _one_of("left", "right"),
        "headrules": _optional(_STRING),
        **dict.fromkeys(("h", "v", "revh"), _COUNT),
        **dict.fromkeys(("markhead", "leftmostunary", "rightmostunary", "dot", "direction"), _FLAG),
        "fanout_marks_before_bin": _FLAG,
        "tailmarker": _optional(_STRING),
        "markovthreshold": _optional(_COUNT),
        "filterlabels": _LABELS,
        "labelfun": _or_none(Kind("a function", lambda data: data is Computed.FUNCTION)),
    },
    "stage": {
        "name": _STRING,
        "mode": _one_of("pcfg", "plcfrs", "dop-rerank", "mc-rerank"),
        "prune": Kind(
            "a stage's name, True or False",
            lambda data: isinstance(data, str) or data is True or not data,
        ),
        **dict.fromkeys(("split", "markorigin", "packedgraph", "splitprune", "kbest"), _FLAG),
        **dict.fromkeys(("k", "mcplambda"), _number(0, whole=False)),
        "beam_beta": _POSITIVE,
        **dict.fromkeys(("m", "sldop_n"), _number(1)),
        **dict.fromkeys(("maxdepth", "maxfrontier", "beam_delta"), _COUNT),
        "dop": _optional(_one_of("reduction", "doubledop", "dop1", "ostag")),
        "estimator": _one_of("rfe", "ewe", "bon"),
        "objective": _one_of("mpp", "mpd", "mcp", "shortest", "sl-dop", "sl-dop-simple"),
        "estimates": _optional(_one_of("SX", "SXlrgaps")),
        "collapse": _optional(
            Kind("a pair of 'ptb', 'negra' or 'alpino' and a level from 0 to 2", _is_collapse)
        ),
        "neverblockre": _optional(Kind("a regular expression", _is_pattern)),
        "mcplabels": _or_none(_SET),
        **dict.fromkeys(("sample", "iterate", "complement"), _OFF),
        "binarized": Kind("True, as nothing else is supported", bool),
    },
    "postagging": {
        "method": _one_of("unknownword", *_TAGGERS),
        "model": _ANY,
        "unknownthreshold": _number(1),
        "openclassthreshold": _COUNT,
        **dict.fromkeys(("retag", "simplelexsmooth"), _ANY),
    },
    "relationalrealizational": {
        "morphlevels": _optional(_COUNT),
        "percolatefeatures": _ANY,
        "adjunctionlabel": _optional(_STRING),
        **dict.fromkeys(("ignorefunctions", "ignorecategories"), _LABELS),
        **dict.fromkeys(("adjleft", "adjright"), _FLAG),
    },
}
UNKNOWN_WORD_MODEL = _one_of("4", "6", "base", "ftb")
# The sections in which the parser refuses an unknown key. Elsewhere it ignores one.
STRICT = ("stage", "postagging", "relationalrealizational")


def required(kind: str, section: Section) -> tuple[str, ...]:
    if kind == "top level":
        return ("stages", "traincorpus", "testcorpus", "binarization")
    if kind == "relationalrealizational" and section.settings:
        return ("adjunctionlabel", "ignorefunctions", "ignorecategories")
    if kind != "postagging":
        return ()
    if section.literal("method") == "unknownword":
        return ("method", "model", "unknownthreshold", "openclassthreshold")
    return ("method", "model") if section.literal("method") in _TAGGERS else ("method",)


def unknown_keys(kind: str, section: Section) -> Iterator[tuple[Setting, str | None]]:
    """Each setting that the parser does not know, with the key that was probably meant."""
    for key, setting in section.settings.items():
        if key not in SCHEMA[kind]:
            yield setting, nearest(key, SCHEMA[kind].keys() - section.settings.keys())
