"""The text at a finding: the window that reports show, and the identity that survives edits."""

import hashlib
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ucslint.findings.finding import Finding, Habit, Span
from ucslint.findings.results import Detail, Excerpt
from ucslint.source.source import Source

_MARGIN = 300
_LONG_LINE = 1000
_SAMPLE = 80


class Describer(NamedTuple):
    """Makes the `Detail` of a file's findings. `fatal` are those that stopped the reading."""

    source: Source
    texts: dict[int, str]
    fatal: Container[tuple[str, Span]]

    def details(self, wanted: Sequence[tuple[str, Finding, int]]) -> list[Detail]:
        """The `Detail` of each (rule, finding, number of places that it stands for)."""
        found = details([each[1:] for each in wanted], self.source, self.texts)
        return [
            detail._replace(is_fatal=True) if (rule, finding.span) in self.fatal else detail
            for (rule, finding, _), detail in zip(wanted, found, strict=True)
        ]

    def of_each(self, rule: str, findings: Iterable[Finding]) -> list[Detail]:
        return self.details([(rule, ungrouped(each), 1) for each in findings])


def group_of(finding: Finding, key: str | Habit | None) -> str | None:
    """The name that identifies a finding once it is folded with the others of its `key`."""
    return (finding.group or key.what) if isinstance(key, Habit) else key


def ungrouped(finding: Finding) -> Finding:
    """The same finding without its group, so that its own line identifies it."""
    return finding if finding.group is None else replace(finding, group=None)


def details(
    findings: Sequence[tuple[Finding, int]], source: Source, texts: dict[int, str]
) -> list[Detail]:
    """Describe each finding, given with the number of places it stands for.

    `texts` are lines that have been read already.
    """
    places: dict[int, list[tuple[int, Span, str]]] = {}
    anchored: dict[int, list[int]] = {}
    for index, (finding, _) in enumerate(findings):
        anchored.setdefault(finding.anchor or finding.span.line, []).append(index)
        places.setdefault(finding.span.line, []).append((index, finding.span, ""))
        for span, message, path in finding.related:
            if path is None:
                places.setdefault(span.line, []).append((index, span, message))
    excerpts: list[list[Excerpt]] = [[] for _ in findings]
    identities = [_identity(finding, "") for finding, _ in findings]
    for number, text in _lines({*places, *anchored}, source, texts):
        for index, span, label in places.get(number, ()):
            excerpts[index].append(_window(text, span, label))
        for index in anchored.get(number, ()):
            identities[index] = _identity(findings[index][0], text)
    return [
        Detail(
            *identity,
            extent,
            tuple(shown),
            finding.view,
            finding.fix,
            finding.size,
            finding.certainty,
            finding.counterpart,
            line=finding.span.line,
            message=finding.message,
        )
        for (finding, extent), identity, shown in zip(findings, identities, excerpts, strict=True)
    ]


def _lines(
    wanted: Iterable[int], source: Source, texts: dict[int, str]
) -> Iterable[tuple[int, str]]:
    numbers = sorted(wanted)
    if all(number in texts for number in numbers):
        return [(number, texts[number]) for number in numbers]
    return source.lines(numbers)


def _window(text: str, span: Span, label: str) -> Excerpt:
    start = min(span.column - 1, len(text))
    end = min(span.end_column - 1, len(text)) if span.end_line == span.line else len(text)
    left, right = max(start - _MARGIN, 0), start + 2 * _MARGIN
    window = text[left:right]
    return Excerpt(
        span.line, window, start - left, min(end, right) - left, label, left > 0, right < len(text)
    )


def _identity(finding: Finding, text: str) -> tuple[str, str]:
    """A fingerprint, and a sample of what it was made from.

    Baselines store the fingerprint, so its recipe is part of their format: the sentence id and
    the line's words, or the group for a finding that stands for many lines.
    """
    if finding.group is not None:
        return _fingerprint("", f"({finding.group})")
    record, text = finding.record or "", finding.identity or text
    return _fingerprint(record, "" if record and len(text) > _LONG_LINE else _single_spaced(text))


# One long line may have thousands of findings, so these two functions cache their last results.
@lru_cache(2)
def _single_spaced(text: str) -> str:
    return " ".join(text[: 100 * _LONG_LINE].split())


@lru_cache(2)
def _fingerprint(record: str, words: str) -> tuple[str, str]:
    digest = hashlib.sha256(f"{record}\n{words}".encode("utf-8", "surrogatepass")).hexdigest()
    return digest[:16], (f"{record}: {words}" if record else words)[:_SAMPLE]
