"""The values, regular expressions and edge labels that a request writes."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import TYPE_CHECKING, Any

from lark import Token, Tree

from ucslint.patterns.dialects import from_ocaml_str, from_pcre
from ucslint.patterns.errors import PatternError
from ucslint.patterns.grew.features import ENHANCED_PREFIX, LABEL_PARTS, as_number
from ucslint.patterns.grew.request import DEFINED, UNDEFINED, Labels, Values
from ucslint.wording import listing, quote, visible

if TYPE_CHECKING:
    from ucslint.patterns.regexes import Regex

REGEXES = ("STR_REGEX", "PCRE")

_MOST_ALTERNATIVES = 500
# A character of several bytes in a set, or before a repeat.
_DEPENDS_ON_BYTES = re.compile(r"(?<!\\)\[[^\[\]]*[^\0-\x7f]|[^\0-\x7f][*+?]")


def text_of(token: Token) -> str:
    """A value as Grew reads it: in Unicode NFC, and `1.50` as `1.5` unless it stands in quotes."""
    if token.type == "FIELD":
        message = f"{token} would name a lexicon, and those are not supported; put it in quotes"
        raise PatternError(
            f"{message}, or compare features in a clause of its own", token.start_pos
        )
    if token.type == "NUMBER":
        return f"{float(token):.12g}"
    return _unescaped(token[1:-1]) if token.type == "STRING" else str(token)


def values_of(sign: Token, tokens: Sequence[Any], *, is_numeric: bool = False) -> Values:
    """The values that `=` or `<>` accepts, given the tokens after it."""
    first = tokens[0]
    if sign not in ("=", "<>") or not isinstance(first, Token):
        raise PatternError("expected = or <>, and then a value", sign.start_pos)
    if first.type == "STAR":
        if sign != "=":
            raise PatternError("write ! before a feature that must not be there", sign.start_pos)
        return DEFINED
    if first.type in REGEXES:
        return Values(regex=_regex(first), is_negated=sign == "<>")
    listed = [number_of(each) if is_numeric else text_of(each) for each in tokens]
    return Values(frozenset(listed), is_negated=sign == "<>")


def number_of(token: Token) -> float:
    if (number := as_number(text_of(token))) is None:
        raise PatternError(f"expected a number, not {quote(token)}", token.start_pos)
    return number


def labels_of(arrow: Tree[Any]) -> Labels:
    """The edges that an arrow stands for. Enhanced ones count only if it mentions them."""
    if arrow.data == "any_label":
        return Labels()
    if arrow.data == "label_parts":
        tests = tuple(map(_part_test, arrow.children))
        asks = any(part == "enhanced" and values.accepts("yes") for part, values in tests)
        return Labels(tests, asks)
    child: Any = arrow.children[0]
    if arrow.data == "label_regex":
        asks = re.search(r"E:|(?<![A-Za-z])E(?![A-Za-z])", child) is not None
        return Labels((("label", Values(regex=_regex(child))),), asks)
    listed = frozenset(map(text_of, child.children))
    values = Values(listed, is_negated=arrow.data == "none_of_labels")
    return Labels((("label", values),), any(each.startswith(ENHANCED_PREFIX) for each in listed))


def require_part(name: str, known: Sequence[str], offset: int | None) -> None:
    if name not in known:
        message = f"the edge feature {quote(name)} is not supported; there are {listing(known)}"
        raise PatternError(message, offset)


def remarks_on(token: Token) -> Iterator[str]:
    """Where Grew's way of running an expression gives another result than ours."""
    pattern, ignores_case = _translated(token)
    written = visible(token)
    if _may_stop_early(pattern):
        yield (
            f"{written} tries all alternatives here, but Grew takes only the first that "
            "fits the value's start; end each alternative with $ to get the same in both"
        )
    if not pattern.isascii() and (ignores_case or _DEPENDS_ON_BYTES.search(pattern)):
        yield (
            f"{written} is matched by characters here, but by bytes in Grew; write the letters "
            "that are not ASCII as alternatives in a group"
        )


def _may_stop_early(pattern: str) -> bool:
    """Grew takes the first match, and fails if that stops before the end of the value.

    So `a|an` misses "an" there, and `.*ed|.*ing` misses "feeding".
    """
    shape = re.sub(r"\\.|\[\^?.[^\]]*\]", ".", pattern)
    if shape.endswith("$") and "|" not in re.sub(r"\(.*\)", "", shape).replace("$|", ""):
        return False
    if re.search(r"[*+?]\?", shape):
        return True
    last = re.search(r"\((?:\?:)?([^()]*)\)[*+?]?\Z", shape)
    options = (last[1] if last else re.sub(r"\(.*\)", ".", shape)).split("|")[:_MOST_ALTERNATIVES]
    # Two alternatives do not compete if their first plain letters differ.
    starts = [re.split(r".[*?{]|[.+$]", each.lstrip("^"))[0] for each in options]
    return any(
        (later.startswith(earlier) or (earlier.startswith(later) and later != later_option))
        and not option.endswith(("$", ".*"))
        for (earlier, option), (later, later_option) in combinations(
            zip(starts, options, strict=True), 2
        )
    )


def _part_test(part: Any) -> tuple[str, Values]:
    name, *rest = part.children
    require_part(name, LABEL_PARTS[1:], name.start_pos)
    if not rest:
        return str(name), UNDEFINED
    sign, right = rest
    return str(name), values_of(sign, right.children if isinstance(right, Tree) else [right])


def _unescaped(text: str) -> str:
    return unicodedata.normalize("NFC", re.sub(r'\\(["\\])', r"\1", text))


def _translated(token: Token) -> tuple[str, bool]:
    """An expression in Python's syntax, and whether it ignores case."""
    if token.type == "STR_REGEX":
        return from_ocaml_str(_unescaped(token[3:-1])), False
    body, _, flags = token[1:].rpartition("/")
    return from_pcre(_unescaped(body)), flags == "i"


def _regex(token: Token) -> "Regex":
    try:
        pattern, ignores_case = _translated(token)
        return _compiled(f"(?i){pattern}" if ignores_case else pattern, str(token))
    except ValueError as error:
        message = f"{visible(token[:60])} is not a regular expression: {error}"
        raise PatternError(message, token.start_pos) from error


@lru_cache(1024)
def _compiled(pattern: str, written: str) -> "Regex":
    from ucslint.patterns.regexes import Regex

    return Regex(pattern, is_whole=True, written=written)
