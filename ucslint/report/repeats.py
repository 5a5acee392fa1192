"""Counting a finding that many files share, once it has been shown a few times."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ucslint.findings.results import ANNOTATION, Diagnostic
from ucslint.report.order import is_guess
from ucslint.wording import plural

_MANY_FILES = 10
_SHOWN = 3
_MOST_PLACES = 20
# What may differ between similar messages: a count in parentheses at the end, or a number
# with its noun. The digit in a label such as `OB1` is no number.
_COUNTS = re.compile(r" \([^()\"]*\d[^()\"]*\)$|(?<![\w-])\d[\d,.]*(?: \w+)?")


class Repeats(NamedTuple):
    """Findings that are only counted, since similar ones were shown."""

    rest: list[Diagnostic]

    @property
    def extent(self) -> str:
        files = len({each.path for each in self.rest})
        return f"{len(self.rest):,} more like this, in {plural(files, 'file')}"

    @property
    def places(self) -> str:
        """Each place if there are few, or else the first ones."""
        named = self.rest if len(self.rest) <= _MOST_PLACES else self.rest[:_SHOWN]
        places = ", ".join(f"{each.path}:{each.line}" for each in named)
        return places if len(named) == len(self.rest) else f"{places}, ..."


def with_repeats_counted(diagnostics: Sequence[Diagnostic]) -> Iterator[Diagnostic | Repeats]:
    """If many files have similar findings, show one from each of the first and count the rest.

    Each finding of the audit must be judged on its own, so those are never counted.
    """
    alike: dict[tuple[str, ...], list[Diagnostic]] = {}
    kinds = [
        (each.rule, each.severity, _shape(each)) if not is_guess(each) else ()
        for each in diagnostics
    ]
    for kind, each in zip(kinds, diagnostics, strict=True):
        alike.setdefault(kind, []).append(each)
    widespread = {
        kind
        for kind, members in alike.items()
        if kind and len({each.path for each in members}) >= _MANY_FILES
    }
    for kind, each in zip(kinds, diagnostics, strict=True):
        if kind not in widespread:
            yield each
        elif members := alike.pop(kind, None):
            shown: dict[str, Diagnostic] = {}
            rest = []
            for member in members:
                if len(shown) < _SHOWN and member.path not in shown:
                    shown[member.path] = member
                else:
                    rest.append(member)
            yield from shown.values()
            yield Repeats(rest)


def _shape(each: Diagnostic) -> str:
    """The message without what varies: counts and, for a change of annotation, quoted words."""
    message = re.sub('"[^"]*"', "", each.message) if each.rule == ANNOTATION else each.message
    return _COUNTS.sub("", message)
