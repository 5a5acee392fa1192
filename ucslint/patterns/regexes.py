"""Regular expressions from a configuration, which may have been written to hang the run."""

import re
import time
import warnings
from collections.abc import Callable, Set
from functools import lru_cache, partial
from typing import Any

import regex

from ucslint.errors import TooCostly
from ucslint.wording import quote

# An expression has a credit of CPU time, in seconds, and each search adds a little to it. So a
# quick one never runs out, however large the corpus, but one that is slow on every word does.
_MOST_CREDIT = 2.0
_EARNED_A_SEARCH = 50e-6
_EARNED_A_CHARACTER = 1e-6

_REMEMBERED = 20_000
_LONGEST = 100_000
_MOST_STEPS = 5_000
_STEPS_A_CHARACTER = 10
_COUNT = re.compile(r"\{[0-9]*,?[0-9]*\}")
_TOKEN = re.compile(rf"\[\^?\]?(?:\[:\^?[\w =]+:\]|\\.|[^\]])*+\]|\\.|{_COUNT.pattern}|.", re.S)
# A comment, or the flag x, under which blanks and comments may stand even inside a count.
_COMMENTED = re.compile(r"\(\?(?:#|[a-zA-Z0-9]*x)")
# Recursion and full case folding, which `re` lacks, and which fill the memory.
_REFUSED = re.compile(r"(?:^|[^\\])(?:\\\\)*\(\?(?:R|[-+]?[0-9]|&|P[>&]|[a-zA-Z0-9]*[fV])")
# No repeat, and at most two groups or options.
_HARMLESS = re.compile(r"(?:[^\\(?*+{]|\\.)*(?:[(?](?:[^\\(?*+{]|\\.)*){0,2}")
_SEARCHES = ("search", "match", "fullmatch", "findall", "finditer", "split", "sub", "subn")


class Regex:
    """An expression whose searches raise `TooCostly` once they have used up their time.

    One that `is_whole` must match all of a text. `written` is how the user wrote it, if that was
    in another syntax.

    Raises:
        ValueError: The text is no regular expression, or compiling it would take too much memory.
    """

    def __init__(self, pattern: str, *, is_whole: bool = False, written: str = "") -> None:
        self.pattern = pattern
        self._method = "fullmatch" if is_whole else "search"
        self._written = written or pattern
        self._credit = _MOST_CREDIT
        if len(pattern) > _LONGEST:
            raise ValueError(f"it has more than {_LONGEST:,} characters")
        if _REFUSED.search(pattern):
            raise ValueError("recursion and the flags f and V are not supported")
        steps = _steps(pattern)
        if steps > _MOST_STEPS + _STEPS_A_CHARACTER * len(pattern):
            raise ValueError("its repeats are too large")
        try:
            compiled = _compile(pattern)
        except RecursionError as error:
            raise ValueError("it is nested too deeply") from error
        except Exception as error:  # not only regex.error, for flags that clash
            raise ValueError(getattr(error, "msg", None) or str(error)) from error
        # Thousands of short expressions with long programs must not all be held.
        self._compiled = compiled if steps <= _STEPS_A_CHARACTER * len(pattern) else None
        # Reading the clock takes longer than the search for such an expression.
        self._is_harmless = len(pattern) < 100 and _HARMLESS.fullmatch(pattern) is not None
        self._tried: set[str] = set()
        self._found: set[str] = set()

    def found_in(self, texts: Set[str]) -> Set[str]:
        """Those of some texts that it matches. They recur, so each is searched once."""
        if len(self._tried) > _REMEMBERED:
            self._tried, self._found = set(), set()
        if new := texts - self._tried:
            search: Callable[[str], object] = partial(self._timed, self._method)
            if self._is_harmless and self._compiled:
                search = getattr(self._compiled, self._method)
            self._found.update(filter(search, new))
            self._tried |= new
        return texts & self._found

    def _timed(self, method: str, *arguments: Any, **more: Any) -> Any:
        texts = [each for each in (*arguments, *more.values()) if isinstance(each, str)]
        earned = _EARNED_A_SEARCH + _EARNED_A_CHARACTER * sum(map(len, texts))
        credit = min(self._credit, _MOST_CREDIT) + earned
        start = time.process_time()
        try:
            if credit <= 0:
                raise TimeoutError
            compiled = self._compiled or _compile(self.pattern)
            result = getattr(compiled, method)(*arguments, **more, timeout=credit)
            if method == "finditer":
                result = iter(list(result))
        except (TimeoutError, MemoryError) as error:
            self._credit = _MOST_CREDIT
            raise TooCostly(
                f"the regular expression {quote(self._written)} takes too long on "
                f"{quote(texts[-1])}; use fewer repeats, and none inside another"
            ) from error
        self._credit = credit - (time.process_time() - start)
        return result


class OptionRegex(Regex):
    """A `Regex` that passes for the `re.Pattern` which a rule's options ask for."""

    def __init__(self, pattern: str) -> None:
        try:
            with warnings.catch_warnings(action="ignore"):
                plain = re.compile(pattern)
        except (re.error, OverflowError, RecursionError) as error:
            raise ValueError(str(error)) from error
        super().__init__(pattern)
        self.flags, self.groups, self.groupindex = plain.flags, plain.groups, plain.groupindex
        for name in _SEARCHES:
            setattr(self, name, partial(self._timed, name))

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """With this, `isinstance` and the functions of `re` accept it."""
        return re.Pattern

    def __reduce__(self) -> tuple[Any, ...]:
        return option_regex, (self.pattern,)


@lru_cache(256)
def option_regex(pattern: str) -> OptionRegex:
    return OptionRegex(pattern)


@lru_cache(32)
def _compile(pattern: str) -> "regex.Pattern[str]":
    return regex.compile(pattern, cache_pattern=False)


def _steps(pattern: str) -> int:
    """About how long the program gets: `regex` writes out all that a repeat must match."""
    if _COMMENTED.search(pattern):
        return _steps_at_worst(pattern)
    groups = [0]  # the steps so far of each group that is open
    last = 0  # the steps of what a repeat would repeat
    for token in _TOKEN.findall(pattern):
        if token == "(":
            groups.append(0)
        elif token == ")" and len(groups) > 1:
            last = groups.pop()
            groups[-1] += last
        elif token == "+" or _COUNT.fullmatch(token):
            least = "1" if token == "+" else token[1:-1].partition(",")[0]
            added = last * int(least.lstrip("0")[:12] or 0)
            groups[-1] += added
            last += added
        elif token not in ("*", "?"):
            last = len(token)
            groups[-1] += last
        if groups[-1] > _LONGEST**2:
            break
    return sum(groups)


def _steps_at_worst(pattern: str) -> int:
    """Comments can hide where a group starts, so each repeat is taken to repeat all before it."""
    steps = len(pattern)
    for repeat in re.finditer(r"\+|\{((?:[0-9\s]|#.*)*)", pattern):
        count = "1" if repeat[0] == "+" else re.sub(r"#.*|\s", "", repeat[1]).lstrip("0")
        steps = min(steps * (1 + int(count[:12] or 0)), _LONGEST**2)
    return steps
