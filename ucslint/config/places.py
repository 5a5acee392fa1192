"""Where a setting stands in the text of a configuration, since `tomllib` keeps no positions."""

import re
import tomllib
from collections.abc import Iterator
from itertools import islice

from ucslint.config.convert import Keys, SettingError

_TOKEN = re.compile(
    r'''"""(?:[^\\]|\\.)*?"{3,5}|"(?:[^"\\]|\\.)*"|'{3}.*?'{3,5}|'[^']*'|\#[^\n]*|[\w-]+|\S|\n''',
    re.S,
)
# Group 1 is the text for one character of a string. A backslash at the end of a line gives none.
_BASIC = re.compile(r"\\\s+|(\\(?:x..|u.{4}|U.{8}|.)|\r\n|.)", re.S)
_LITERAL = re.compile(r"(\r\n|.)", re.S)


def place_of(error: SettingError, text: str, table: Keys) -> str:
    """The line, and for a fault inside a string also the column. The settings are in `table`."""
    wanted = (*table, *error.keys)
    at, depth_matched = 0, 0
    for keys, token, is_value in _entries(text):
        if keys[:-1] == wanted and error.word is not None:
            if error.word in (keys[-1], token[0].strip("\"'")):
                at = token.start()
                break
        elif keys == wanted and is_value and error.offset is not None:
            at = _offset_in_text(token, error.offset)
            break
        elif len(keys) > depth_matched and keys == wanted[: len(keys)]:
            at, depth_matched = token.start(), len(keys)
    line, column = text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at)
    return f"{line}" if error.offset is None else f"{line}:{column}"


def _entries(text: str) -> Iterator[tuple[Keys, re.Match[str], bool]]:
    """Each key and each value of valid TOML, with the keys and indices that lead to it."""
    table: Keys = ()
    keys: Keys = ()
    last_index: dict[Keys, int] = {}  # of each array of tables, such as [[overrides]]
    opened: list[Keys] = []  # the keys of each inline table, or of an array's current item
    are_arrays: list[bool] = []
    brackets, is_value = 0, False
    for token in _TOKEN.finditer(text):
        lexeme = token[0]
        if lexeme[0] in "#.":
            continue
        if lexeme == "\n":
            if not opened:
                table = keys if brackets else table
                keys, brackets, is_value = table, 0, False
        elif lexeme == "=":
            is_value = True
        elif lexeme == ",":
            is_value = are_arrays[-1]
            if is_value:
                opened[-1] = (*opened[-1][:-1], int(opened[-1][-1]) + 1)
            keys = opened[-1]
        elif lexeme in ("]", "}") and opened:
            del opened[-1], are_arrays[-1]
        elif is_value:
            yield keys, token, True
            if lexeme in ("[", "{"):
                is_value = lexeme == "["
                keys = (*keys, 0) if is_value else keys
                opened.append(keys)
                are_arrays.append(is_value)
        elif lexeme == "[":
            keys, brackets = (), brackets + 1
        elif lexeme == "]":
            if brackets == 2:
                last_index[keys] = last_index.get(keys, -1) + 1
                keys, brackets = (*keys, last_index[keys]), 1
                yield keys, token, False
        else:
            keys = (*keys, last_index[keys]) if brackets and keys in last_index else keys
            keys = (*keys, *tomllib.loads(f"{lexeme} = 0"))
            yield keys, token, False


def _offset_in_text(string: re.Match[str], offset: int) -> int:
    """Where a character of a string's value is written."""
    opening = re.match(r"""(["'])\1\1(?:\r?\n)?|.""", string[0])
    assert opening is not None
    units = (_BASIC if string[0][0] == '"' else _LITERAL).finditer(string[0], opening.end())
    unit = next(islice((each for each in units if each[1]), offset, None), None)
    return string.start() + (unit.start() if unit else 0)
