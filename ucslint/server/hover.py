"""What is shown when the pointer rests on a finding."""

import re
from collections.abc import Iterator, Sequence

from lsprotocol import types

from ucslint.findings.results import Diagnostic
from ucslint.findings.views import ArcView, TreeView, View
from ucslint.report import drawing
from ucslint.report.diagnostic import place_of_counterpart
from ucslint.server.checking import Checked
from ucslint.server.diagnostics import Mark
from ucslint.wording import visible

_WIDTH = 72
_MOST_FINDINGS = 3


def hover(marks: Sequence[Mark], checked: Checked, *, as_markdown: bool) -> types.Hover | None:
    """For each finding its message and drawing, and then the reason for its rule."""
    parts = []
    for finding, _ in marks[:_MOST_FINDINGS]:
        description = "\n".join(_description(finding))
        parts.append(_as_code(description) if as_markdown else description)
        if active := checked.rules.get(finding.rule):
            parts.append(active.rule.documentation)
    if not parts:
        return None
    kind = types.MarkupKind.Markdown if as_markdown else types.MarkupKind.PlainText
    return types.Hover(types.MarkupContent(kind, "\n\n".join(parts)), marks[0].shown.range)


def _description(finding: Diagnostic) -> Iterator[str]:
    yield f"{finding.rule}: {visible(finding.message)}"
    if finding.help:
        yield f"help: {visible(finding.help)}"
    yield from _picture(finding._detail.view)
    if usual := place_of_counterpart(finding):
        yield from ("", f"{visible(usual.message)}:")
        yield from _picture(finding._detail.counterpart)


def _picture(view: View | None) -> list[str]:
    if not isinstance(view, TreeView | ArcView):
        return []
    rows = (row.plain for row in drawing.draw(view, "", _WIDTH).rows)
    sentence = (line.plain for line in drawing.running_text(view, "", _WIDTH))
    return ["", *rows, "", *sentence]


def _as_code(text: str) -> str:
    """The fence is longer than any in the text, so nothing from a file is taken for Markdown."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"
