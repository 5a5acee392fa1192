"""What a schema lists of a token's features, and of the columns that CoNLL-U Plus adds.

The policies that check these lists and `--init`, which learns them, take a field apart here.
"""

import re
from collections.abc import Iterator, Sequence

from ucslint.model.dependencies.dependency import attributes_of
from ucslint.model.labels import is_plain_slip, is_slip

_NAME_IN_COLUMN = re.compile(r"[^;:|,]+")


def features_in(field: str) -> Iterator[tuple[str, list[str]]]:
    """The name and the values of each feature in FEATS. In CoNLL-X it may have no value."""
    for name, values in attributes_of(field).items():
        yield name, values.split(",") if values else []


def with_feature_replaced(field: str, name: str, old: str, new: str, *, is_sorted: bool) -> str:
    """FEATS with a `new` name for a feature, or else with that in the place of its `old` value."""
    order = sorted if is_sorted else lambda items, key: list(items)
    items = []
    for own, values in features_in(field):
        if own == name and old in values:
            values = order(dict.fromkeys(new if v == old else v for v in values), key=str.lower)
        elif own == name:
            own = new
        items.append(f"{own}={','.join(values)}" if values else own)
    return "|".join(order(items, key=str.lower))


def names_in_column(value: str) -> list[re.Match[str]]:
    """The names in a value: VID and LVC.full in `1:VID;2:LVC.full`. Numbers and `*` are none."""
    parts = _NAME_IN_COLUMN.finditer(value)
    return [each for each in parts if not each[0].isdecimal() and each[0] not in ("*", "_")]


def likeliest(typo: str, allowed: Sequence[str]) -> str | None:
    """The name that was meant, if any is one slip away. Of several, the first is likeliest."""
    near = [each for each in allowed if is_slip(typo, each)]
    return min(near, key=lambda each: not is_plain_slip(typo, each), default=None)
