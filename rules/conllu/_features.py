"""How FEATS is written."""

import re
from collections.abc import Mapping

from ucslint import Suggestion
from ucslint.model.conll import Row
from ucslint.model.dependency import Column, attributes_of

_VALUE = "[A-Z0-9][A-Za-z0-9]*"
FEATURE = re.compile(rf"[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?={_VALUE}(?:,{_VALUE})*")


def written(features: Mapping[str, str]) -> str:
    """The field with these features, sorted and without repeats."""
    pairs = (
        f"{name}={','.join(sorted(dict.fromkeys(values.split(',')), key=str.lower))}"
        for name, values in features.items()
    )
    return "|".join(sorted(pairs, key=str.lower)) or "_"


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
