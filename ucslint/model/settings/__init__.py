"""Head rules and evaluation parameters: files of one statement a line."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ucslint.findings.finding import Span

__all__ = ["EvalParameters", "HeadRules", "Statement"]


class Statement(NamedTuple):
    """A line, its words, and the place of each."""

    line: int
    text: str
    words: Sequence[str]
    spans: Sequence[Span]

    def keyword(self, index: int) -> str:
        """A word in upper case; empty if the line has too few."""
        return self.words[index].upper() if index < len(self.words) else ""


@dataclass(frozen=True)
class HeadRules:
    """The rules, without comments: a category, a direction, and the children to look for."""

    rules: Sequence[Statement]
    is_whole: bool

    def first_rule_for(self) -> dict[str, Statement]:
        """By category in upper case. `S like S` gives no rule."""
        own = (
            each
            for each in reversed(self.rules)
            if (each.keyword(1), each.keyword(2)) != ("LIKE", each.keyword(0))
        )
        return {each.keyword(0): each for each in own}


@dataclass(frozen=True)
class EvalParameters:
    """Each of `settings` is a key with its values. `indented` are blank or comment lines."""

    settings: Sequence[Statement]
    indented: Sequence[Statement]
