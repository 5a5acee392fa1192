"""Parsing the text of a TGrep2 pattern into a `Term`."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from lark import Lark, Token, Transformer
from lark.exceptions import UnexpectedInput, UnexpectedToken

from ucslint.patterns.dialects import from_posix, python_sets_in
from ucslint.patterns.errors import PatternError
from ucslint.patterns.tgrep.relations import CHILD, RELATIONS
from ucslint.patterns.tgrep.terms import ANYTHING, All, Either, Named, Not, Nth, Related, Term
from ucslint.wording import quote, visible

if TYPE_CHECKING:
    from ucslint.patterns.regexes import Regex

_LONGEST = 100_000
_DEEPEST = 30
_MOST_RELATIONS = 500

_SIGNS = {
    sign: (it, bool(side)) for pair, it in RELATIONS.items() for side, sign in enumerate(pair)
}
_POSITIONS = {",": (1,), "-": (-1,), "`": (-1,), ":": (1, -1)}
_ALL_SIGNS = "< > << >> <, <- <N <: <<, <<` and their converses, . , .. ,, $ $. $, $.. $,,"
_APOSTROPHE_NAME = re.compile(r"'[^\s(!]")
_QUOTE_IT = "put a name that has this character in quotes"
_UNSUPPORTED = {
    "=": f"named nodes are not supported; nest the relations in ( ), or {_QUOTE_IT}",
    ":": f"segmented patterns are not supported; nest the relations in ( ), or {_QUOTE_IT}",
    "@": "macros and i@ are not supported; write the names out, or /(?i)name/ for either case",
    ";": f"several patterns in one are not supported; give each its own entry, or {_QUOTE_IT}",
    "#": f"comments are not supported; {_QUOTE_IT}",
    "`": f"marks for printing are not supported, since the first node is reported; {_QUOTE_IT}",
    "?": f"optional relations are not supported; {_QUOTE_IT}",
    "~": f"the relation ~ is not supported; {_QUOTE_IT}",
    "/": "this regular expression is not closed with /",
    '"': 'this name is not closed with "',
}


@lru_cache(1024)
def parse(text: str) -> Term:
    if len(text) > _LONGEST:
        raise PatternError(f"a pattern has at most {_LONGEST:,} characters", _LONGEST)
    parser = _parser().parse_interactive(text)
    opened: list[Token] = []
    last: Token | None = None
    negations = relations = 0
    try:
        for last in parser.iter_parse():
            if last.type == "RELATION" and _APOSTROPHE_NAME.match(text, (last.end_pos or 1) - 1):
                message = "TGrep2 reads this ' as the start of a name; put the name in quotes, "
                raise PatternError(f"{message}or a blank after the relation", last.start_pos)
            if last in ("(", "["):
                opened.append(last)
            elif last in (")", "]"):
                del opened[-1:]
            negations = negations + 1 if last == "!" else 0
            relations += last.type == "RELATION"
            if negations > 1:
                raise PatternError("two negations cancel out; drop both", last.start_pos)
            if len(opened) > _DEEPEST or relations > _MOST_RELATIONS:
                limits = f"{_MOST_RELATIONS} relations and {_DEEPEST} levels of brackets"
                raise PatternError(f"a pattern has at most {limits}", last.start_pos)
        term: Term = parser.feed_eof(last)  # type: ignore[no-untyped-call]
    except UnexpectedInput as error:
        raise _syntax_error(error, text, last, opened) from None
    return term


def remarks_on(text: str) -> Iterator[str]:
    """Warn where TGrep2 reads a pattern differently. Users rely on our reading, so it stays."""
    for token in _parser().lex(text):
        if token in ('"*"', '"__"'):
            exact = re.escape(token[1:-1])
            yield f"{token} is literal text here, but any node in TGrep2; write /^{exact}$/"
        for each in python_sets_in(token[1:-1]) if token.type == "REGEX" else ():
            yield (
                f"{visible(each)} has an escape here, but a plain backslash in TGrep2; write "
                "[:alnum:] or [:digit:] for a class, - last and ] first"
            )


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("tgrep.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", transformer=_Terms())


def _syntax_error(
    error: UnexpectedInput, text: str, last: Token | None, opened: list[Token]
) -> PatternError:
    expected = error.expected if isinstance(error, UnexpectedToken) else set()
    wanted = "a name, a /regular expression/ or *" if "NAME" in expected else "a relation"
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        if opened and last is not None and last.type in ("NAME", "QUOTED", "REGEX", "RPAR", "RSQB"):
            return PatternError(f"this {opened[-1]} is not closed", opened[-1].start_pos)
        message = f"the pattern ends where it needs {wanted}"
        if last is not None and last.type == "RELATION" and last[0] not in "<>":
            message += f"; if {last} belongs to a name, put that in quotes"
        return PatternError(message, len(text.rstrip()))
    offset = error.pos_in_stream or 0
    found = str(error.token) if isinstance(error, UnexpectedToken) else text[offset]
    if found in _UNSUPPORTED:
        return PatternError(_UNSUPPORTED[found], offset)
    if not expected:
        return PatternError(f"{quote(found)} has no meaning here; {_QUOTE_IT}", offset)
    if found in (")", "]") and not opened:
        return PatternError(f"this {found} closes nothing", offset)
    advice = "; put a name with any of . , $ : in quotes" if "NAME" in expected else ""
    return PatternError(f"expected {wanted}, not {quote(found)}{advice}", offset)


class _Terms(Transformer[Token, Term]):
    def start(self, parts: list[Term]) -> Term:
        return parts[0]

    def pattern(self, parts: list[Term | None]) -> Term:
        return _all(*(each for each in parts if each is not None))

    def both(self, parts: list[Term]) -> Term:
        return _all(*parts)

    def either(self, parts: list[Term]) -> Term:
        return Either(tuple(parts))

    def negation(self, parts: list[Term]) -> Term:
        return Not(parts[0])

    def names(self, tokens: list[Token]) -> Term:
        names, regexes = set(), []
        for token in tokens:
            if token.type == "REGEX":
                regexes.append(_regex(token))
            elif token.type == "QUOTED":
                names.add(re.sub(r'\\(["@])', r"\1", token[1:-1]))
            elif "*" in token and token != "*":
                message = "* is no wildcard inside a name; write /^NP/, or put the name in quotes"
                raise PatternError(message, token.start_pos)
            else:
                names.add(str(token))
        if any(token in ("*", "__") for token in tokens):
            return ANYTHING
        return Named(frozenset(names), tuple(regexes))

    def related(self, parts: tuple[Token, Term]) -> Term:
        written, other = parts
        sign = written.replace("'", "`")  # NLTK's spelling of "last"
        if sign in _SIGNS:
            return Related(*_SIGNS[sign], other)
        numbers = _POSITIONS.get(sign[1:])
        if re.fullmatch(r"-?[1-9][0-9]{0,8}", sign[1:]):
            numbers = (int(sign[1:]),)
        if sign[0] not in "<>" or numbers is None:
            message = f"the relation {quote(written)} is not supported; there are {_ALL_SIGNS}"
            raise PatternError(message, written.start_pos)
        if sign[0] == "<":
            return Related(CHILD, False, _all(other, *map(Nth, numbers)))
        return _all(*map(Nth, numbers), Related(CHILD, True, other))


def _all(*terms: Term) -> Term:
    flat = [each for term in terms for each in (term.terms if type(term) is All else (term,))]
    return flat[0] if len(flat) == 1 else All(tuple(flat))


def _regex(token: Token) -> "Regex":
    try:
        return _compiled(token[1:-1])
    except ValueError as error:
        message = f"{quote(token[1:-1])} is not a regular expression: {error}"
        raise PatternError(message, token.start_pos) from error


@lru_cache(1024)
def _compiled(pattern: str) -> "Regex":
    """Equal expressions are one object, so that all patterns share its cached results."""
    from ucslint.patterns.regexes import Regex

    return Regex(from_posix(pattern), written=pattern)
