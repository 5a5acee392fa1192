"""Parsing the text of a request, with a helpful message for each syntax error."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedInput, UnexpectedToken

from ucslint.patterns.errors import PatternError
from ucslint.patterns.grew.clauses import request_of
from ucslint.patterns.grew.request import Request
from ucslint.wording import listing, quote

_LONGEST = 100_000

_COMMAND_START = re.compile(r"\s*(?:%|[\w$'-]+\.|[a-z]+_[a-z]+|shift\b)")
_CLOSERS = {"{": "}", "[": "]", "(": ")", "-[": "]->", "-[^": "]->"}
_TERMINALS = {
    "KEYWORD": "pattern, with, without, global",
    "NAME": "a name",
    "FEATURE": "the name of a feature",
    "FIELD": "a feature such as X.upos",
    "LABEL": "a relation",
    "STRING": "a value",
    "SIGN": "a sign such as =",
}
# Special messages. Each key is an expression that is matched at the place of the error.
_UNSUPPORTED = {
    r"(commands|rule|strat|package)\b": "rewriting is not supported; see the key suggest",
    r"del_edge\b": "del_edge is not needed: a token has one head, and add_edge replaces it",
    r"(shift(_in|_out)?|(add|del)_node|(ap|pre)pend_feats|unorder|insert)\b": (
        "this command is not supported; there are =, del_feat and add_edge"
    ),
    r"#BEGIN": "lexicons are not supported; list the values with |",
    r"#|//": "a comment starts with %",
    r'(re)?"([^"\\]|\\.)*+\Z': 'this string is not closed with "',
    r"[^\x00-\x7f]": "a value with this character must stand in quotes",
}


@lru_cache(1024)
def parse(text: str) -> Request:
    return request_of(_tree(text, "start"))


def parse_commands(text: str) -> list[Any]:
    if not _COMMAND_START.match(text):
        message = "expected a command such as X.upos = ADJ, e.label = obj, del_feat or add_edge"
        raise PatternError(message, len(text) - len(text.lstrip()))
    return _tree(text, "commands").children


def _tree(text: str, start: str) -> Tree[Any]:
    if len(text) > _LONGEST:
        raise PatternError(f"a pattern has at most {_LONGEST:,} characters", _LONGEST)
    parser = _parser().parse_interactive(text, start)
    opened: list[Token] = []
    last: Token | None = None
    try:
        for last in parser.iter_parse():
            if last in _CLOSERS:
                opened.append(last)
            elif opened and last == _CLOSERS[opened[-1]]:
                opened.pop()
        tree: Tree[Any] = parser.feed_eof(last)  # type: ignore[no-untyped-call]
    except UnexpectedInput as error:
        raise _syntax_error(error, text, parser.accepts(), opened) from None  # type: ignore[no-untyped-call]
    return tree


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grew.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["start", "commands"])


def _syntax_error(
    error: UnexpectedInput, text: str, expected: set[str], opened: list[Token]
) -> PatternError:
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        if opened:
            message = f"this {opened[-1]} is not closed with {_CLOSERS[opened[-1]]}"
            return PatternError(message, opened[-1].start_pos)
        return PatternError(f"the text ends where it needs {_wanted(expected)}", len(text.rstrip()))
    offset = error.pos_in_stream or 0
    rest = text[offset:]
    for start, message in _UNSUPPORTED.items():
        if re.match(start, rest, re.S):
            return PatternError(message, offset)
    if layered := re.match(r"\[([0-9a-z]+)\]", rest):
        return PatternError(f"a layered feature is written as in Number__{layered[1]}", offset)
    found = re.match(r"\w+|.", rest, re.S)
    message = f"expected {_wanted(expected)}, not {quote(found[0] if found else '')}"
    if opened and opened[-1] == "[" and offset and text[offset - 1] not in " [":
        message += "; a value that is not a plain word must stand in quotes"
    return PatternError(message, offset)


def _wanted(expected: set[str]) -> str:
    """The terminals that the parser expected, as a list for a message."""
    terminals = {each.name: each.pattern for each in _parser().terminals}
    patterns = (terminals[name] for name in expected & terminals.keys())
    signs = sorted(quote(each.value) for each in patterns if each.type == "str")
    return listing([*(word for name, word in _TERMINALS.items() if name in expected), *signs], "or")
