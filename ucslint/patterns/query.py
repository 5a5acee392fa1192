"""A pattern of either language, ready to be matched."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from ucslint.findings.finding import Finding, Span
from ucslint.plugins.declaration import Matches

# Comments may come first. In TGrep2, % is a relation and starts no pattern.
_GREW_START = re.compile(r"(?:\s|%.*+)*+(?:pattern|without|with|global)(?:\s|%.*+)*+\{")


class ExampleSentence(NamedTuple):
    """Where a sentence of an example starts, and the pattern's matches in it."""

    span: Span
    findings: Sequence[Finding]


class Query(Protocol):
    """`on` is the class of the blocks that it is matched on, and `scope` says the same in words.

    `remarks` warn its author, in each run, where TGrep2 or Grew would match differently.
    """

    on: type
    formats: Collection[str]
    scope: str
    example_name: str
    remarks: Sequence[str]

    def findings(self, block: Any, rule: str, message: str, advice: str) -> Matches: ...

    def in_example(self, text: str) -> Iterator[ExampleSentence]:
        """Match without Polars, which must not be imported before the workers are forked.

        Raises:
            ExampleError: The text cannot be read.
        """


@lru_cache(1024)
def query_of(match: str, suggest: str | None = None) -> Query:
    """Raises `PatternError` if `match` is wrong, and `SuggestError` if `suggest` is."""
    if _GREW_START.match(match):
        from ucslint.patterns.grew.query import GrewQuery

        return GrewQuery(match, suggest)
    from ucslint.patterns.tgrep.query import TgrepQuery

    return TgrepQuery(match, suggest)
