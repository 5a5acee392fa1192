"""Turning TOML data into a dataclass, with a precise error where it does not fit."""

import dataclasses
import re
import types
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from ucslint.wording import did_you_mean, listing, quote

T = TypeVar("T")
Keys = tuple[str | int, ...]

_TYPE_NAMES = {str: "a string", bool: "true or false", int: "an integer", float: "a number"}


class SettingError(Exception):
    """A key or value is not what the setting takes.

    `keys` lead to it from the top of the configuration. `word` is the item to point at in a list or
    table, and `offset` the character in a string.
    """

    def __init__(
        self, keys: Keys, message: str, word: str | None = None, offset: int | None = None
    ) -> None:
        super().__init__(message)
        self.keys = keys
        self.word = word
        self.offset = offset


def fields_by_key(kind: Any) -> dict[str, dataclasses.Field[Any]]:
    """The fields of a dataclass, of which `a_b` has the key `a-b`."""
    return {each.name.replace("_", "-"): each for each in dataclasses.fields(kind)}


def require_known_keys(given: Iterable[str], known: Collection[str], keys: Keys) -> None:
    for key in given:
        if key not in known:
            hint = did_you_mean(key, known, f"the keys are {listing(known)}")
            raise SettingError((*keys, key), f"unknown key {quote(key)}; {hint}")


def convert(kind: type[T], data: object, keys: Keys = ()) -> T:
    """Build the dataclass `kind` from a table."""
    table = _table(data, keys)
    fields = fields_by_key(kind)
    require_known_keys(table, fields, keys)
    hints = get_type_hints(kind)
    values = {}
    for key, value in table.items():
        name = fields[key].name
        values[name] = _value(hints[name], value, (*keys, key))
    for key, each in fields.items():
        if key not in table and each.default is each.default_factory is dataclasses.MISSING:
            raise SettingError(keys, f"the key {quote(key)} is missing")
    try:
        return kind(**values)
    except ValueError as error:
        raise SettingError(keys, str(error)) from error


def check_values(kind: type, table: Mapping[str, object], keys: Keys) -> None:
    """Check those values of a table for which a dataclass has fields. Others may be missing."""
    hints = get_type_hints(kind)
    for key, each in fields_by_key(kind).items():
        if key in table:
            _value(hints[each.name], table[key], (*keys, key))


def _value(kind: Any, value: object, keys: Keys) -> object:
    origin, arguments = get_origin(kind), get_args(kind)
    if kind is Any:
        return value
    if origin in (Union, types.UnionType):
        *others, last = (each for each in arguments if each is not type(None))
        if others and type(value) not in (*others, last):
            raise _wrong_type(
                keys,
                listing((_TYPE_NAMES.get(each, str(each)) for each in (*others, last)), "or"),
                value,
            )
        return value if others else _value(last, value, keys)
    if origin is Literal:
        if value not in arguments or type(value) not in map(type, arguments):
            raise _wrong_type(keys, listing(map(_as_in_toml, arguments), "or"), value)
        return value
    if origin in (tuple, frozenset):
        if not isinstance(value, list):
            raise _wrong_type(keys, "a list", value)
        return origin(_value(arguments[0], item, (*keys, n)) for n, item in enumerate(value))
    if origin is Mapping:
        items = _table(value, keys).items()
        return {key: _value(arguments[1], item, (*keys, key)) for key, item in items}
    if isinstance(kind, type) and dataclasses.is_dataclass(kind):
        return convert(kind, value, keys)
    if kind is Path:
        if not isinstance(value, str) or not value or "\0" in value:
            raise _wrong_type(keys, "a path", value)
        return Path(value)
    if re.Pattern in (kind, origin):
        return _pattern(value, keys)
    if type(value) is kind or (kind is float and type(value) is int):
        return value
    raise _wrong_type(keys, _TYPE_NAMES.get(kind, str(kind)), value)


def _pattern(value: object, keys: Keys) -> object:
    if not isinstance(value, str):
        raise _wrong_type(keys, "a regular expression", value)
    from ucslint.patterns.regexes import option_regex

    try:
        return option_regex(value)
    except ValueError as error:
        raise SettingError(keys, f"{quote(value)} is not a regular expression: {error}") from error


def _table(data: object, keys: Keys) -> Mapping[str, object]:
    if not isinstance(data, Mapping):
        raise _wrong_type(keys, "a table", data)
    return data


def _wrong_type(keys: Keys, expected: str, value: object) -> SettingError:
    key = next((each for each in reversed(keys) if isinstance(each, str)), "ucslint")
    return SettingError(keys, f"{key} takes {expected}, not {_as_in_toml(value)}")


def _as_in_toml(value: object) -> str:
    return quote(value) if isinstance(value, str) else str(value).lower()[:60]
