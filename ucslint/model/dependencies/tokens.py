"""A sentence of `tokens` or `wordpos`."""

import re
from typing import NamedTuple

from ucslint.findings.finding import Span

__all__ = ["TokenLine"]


class TokenLine(NamedTuple):
    """A line whose tokens are separated by spaces."""

    line: int
    text: str

    def span(self, match: re.Match[str]) -> Span:
        """The place of a match in the text."""
        return Span.at(self.line, match.start() + 1, len(match[0]))
