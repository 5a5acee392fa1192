"""How FEATS is written."""

import re
from collections.abc import Mapping

from ucslint import Suggestion
from ucslint.model.dependencies.conll import Row
from ucslint.model.dependencies.dependency import Column, attributes_of

_VALUE = "[A-Z0-9][A-Za-z0-9]*"
PAIRS = re.compile(r"\w[^=|'\"]*=[^=|]+(?:\|[^=|]+=[^=|]+)*")
FEATURE = re.compile(rf"[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?={_VALUE}(?:,{_VALUE})*")
_START_OF_A_PART = re.compile(r"(?<![^|=,])[a-z]")


def written(features: Mapping[str, str]) -> str:
    """The field with these features, sorted and without repeats."""
    pairs = (
        f"{name}={','.join(sorted(dict.fromkeys(values.split(',')), key=str.lower))}"
        for name, values in features.items()
    )
    return "|".join(sorted(pairs, key=str.lower)) or "_"


def mended(text: str) -> str | None:
    """The field in its right form, if it is only unsorted, repeats itself or lacks capitals."""
    with_capitals = _START_OF_A_PART.sub(lambda letter: letter[0].upper(), text)
    features, items = attributes_of(with_capitals), set(with_capitals.split("|"))
    is_plain = len(features) == len(items) and all(map(FEATURE.fullmatch, items))
    return written(features) if is_plain else None


def changing_features(row: Row, title: str, changes: Mapping[str, str | None]) -> Suggestion | None:
    """A suggestion that sets some features, and removes those that are None.

    There is none if the field is malformed, since writing it anew could lose something.
    """
    text = row.fields[Column.FEATS]
    old = attributes_of(text)
    if written(old) != text:
        return None
    new = {name: value for name, value in {**old, **changes}.items() if value is not None}
    return Suggestion.replacing(row.span(Column.FEATS), written(new), title)
