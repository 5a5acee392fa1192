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

# An expression has a budget of CPU time, in seconds, and each search adds a little to it. So a
# quick one never runs out, however large the corpus, but one that is slow on every word does.
_MAX_BUDGET = 2.0
_BUDGET_PER_SEARCH = 50e-6
_BUDGET_PER_CHARACTER = 1e-6

_MAX_CACHED_TEXTS = 20_000
_LONGEST = 100_000
_MOST_STEPS = 5_000
_STEPS_PER_CHARACTER = 10
_COUNT = re.compile(r"\{[0-9]*,?[0-9]*\}")
_TOKEN = re.compile(rf"\[\^?\]?(?:\[:\^?[\w =]+:\]|\\.|[^\]])*+\]|\\.|{_COUNT.pattern}|.", re.S)
# A comment, or the flag x, under which blanks and comments may stand even inside a count.
_COMMENTED = re.compile(r"\(\?(?:#|[a-zA-Z0-9]*x)")
# Recursion and full case folding, which `re` lacks, and which fill the memory.
_REFUSED = re.compile(r"(?:^|[^\\])(?:\\\\)*\(\?(?:R|[-+]?[0-9]|&|P[>&]|[a-zA-Z0-9]*[fV])")
# An expression that cannot be slow: it has no repeat, and at most two of `(` and `?`.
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
        self._budget = _MAX_BUDGET
        if len(pattern) > _LONGEST:
            raise ValueError(f"it has more than {_LONGEST:,} characters")
        if _REFUSED.search(pattern):
            raise ValueError("recursion and the flags f and V are not supported")
        steps = _steps(pattern)
        if steps > _MOST_STEPS + _STEPS_PER_CHARACTER * len(pattern):
            raise ValueError("its repeats are too large")
        try:
            compiled = _compile(pattern)
        except RecursionError as error:
            raise ValueError("it is nested too deeply") from error
        except Exception as error:  # not only regex.error, for flags that clash
            raise ValueError(getattr(error, "msg", None) or str(error)) from error
        # A short expression can compile to a large program. To save memory, such a program is not
        # kept, but compiled again when needed.
        self._compiled = compiled if steps <= _STEPS_PER_CHARACTER * len(pattern) else None
        # A harmless expression is not timed: reading the clock takes longer than its search.
        self._is_harmless = len(pattern) < 100 and _HARMLESS.fullmatch(pattern) is not None
        self._tried: set[str] = set()
        self._found: set[str] = set()

    def found_in(self, texts: Set[str]) -> Set[str]:
        """The `texts` that it matches. The same texts come up often, so results are cached."""
        if len(self._tried) > _MAX_CACHED_TEXTS:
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
        earned = _BUDGET_PER_SEARCH + _BUDGET_PER_CHARACTER * sum(map(len, texts))
        budget = min(self._budget, _MAX_BUDGET) + earned
        start = time.process_time()
        try:
            if budget <= 0:
                raise TimeoutError
            compiled = self._compiled or _compile(self.pattern)
            result = getattr(compiled, method)(*arguments, **more, timeout=budget)
            if method == "finditer":
                result = iter(list(result))
        except (TimeoutError, MemoryError) as error:
            self._budget = _MAX_BUDGET
            raise TooCostly(
                f"the regular expression {quote(self._written)} takes too long on "
                f"{quote(texts[-1])}; use fewer repeats, and none inside another"
            ) from error
        self._budget = budget - (time.process_time() - start)
        return result


class OptionRegex(Regex):
    """A `Regex` that can be used as an `re.Pattern`, for rule options of that type."""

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
    """Estimate the compiled program's size. `regex` unrolls each repeat to its minimum count."""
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
    """Comments can hide where a group starts, so assume a repeat covers all before it."""
    steps = len(pattern)
    for repeat in re.finditer(r"\+|\{((?:[0-9\s]|#.*)*)", pattern):
        count = "1" if repeat[0] == "+" else re.sub(r"#.*|\s", "", repeat[1]).lstrip("0")
        steps = min(steps * (1 + int(count[:12] or 0)), _LONGEST**2)
    return steps
