"""One page that needs no network, to review findings and to pass them on."""

import base64
import hashlib
from collections import Counter
from collections.abc import Iterator
from importlib.resources import files
from typing import TextIO

from ucslint.findings.results import Diagnostic, Report
from ucslint.report import Options
from ucslint.report.closing import closing_line
from ucslint.report.order import surest_first
from ucslint.report.page import summary
from ucslint.report.page.finding import article
from ucslint.report.page.markup import text
from ucslint.version import __version__
from ucslint.wording import plural

START = r"(?s)<!doctype html>.*?<title>ucslint report"
MOST_FINDINGS = 3000
# In characters. Whole trees make up most of a page, which should be small enough to email.
_ROOM_FOR_WHOLE_SENTENCES = 5_000_000
_MOST_PROBLEMS = 50


def write(report: Report, out: TextIO, options: Options) -> None:
    is_unicode = (out.encoding or "utf-8").lower().replace("-", "") == "utf8"
    for part in _parts(report, options):
        out.write(part if is_unicode else part.encode("ascii", "xmlcharrefreplace").decode())


def _parts(report: Report, options: Options) -> Iterator[str]:
    listed = _evenly_by_rule(surest_first(report.diagnostics))
    articles, room, with_whole = [], _ROOM_FOR_WHOLE_SENTENCES, 0
    for number, each in enumerate(listed, 1):
        with_whole += room > 0
        element, taken = article(each, number, with_whole=room > 0)
        articles.append(element)
        room -= taken
    messages = (*report.problems, *report.remarks)
    notices = [*messages[:_MOST_PROBLEMS], *_left_out(report, len(listed), with_whole)]
    if len(messages) > _MOST_PROBLEMS:
        notices.append(f"Left out: {plural(len(messages) - _MOST_PROBLEMS, 'more problem')}.")
    style, script = (
        (files("ucslint.report.page") / name).read_text(encoding="ascii")
        for name in ("page.css", "page.js")
    )
    policy = (
        f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}; "
        "base-uri 'none'; form-action 'none'"
    )
    yield (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">\n'
        f'<meta name="generator" content="ucslint {__version__}">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>ucslint report</title><style>{style}</style></head>\n<body><header>"
        + ('<a class="skip" href="#findings">Skip to the findings</a>' if listed else "")
        + f"<h1>ucslint report</h1><p>{text(closing_line(report))}</p>\n"
        + "".join(f'<p class="notice">{text(notice)}</p>\n' for notice in notices)
        + f"</header><main>{summary.review(report)}{summary.totals(report, listed)}"
    )
    if listed:
        yield f'<section id="findings"><h2>Findings</h2>{summary.controls(listed)}'
        yield from articles
        yield f"</section>{summary.rules(listed, options.registry)}"
    yield f"</main><footer>Made by ucslint {__version__}.</footer>"
    yield f"<script>{script}</script></body></html>\n"


def _evenly_by_rule(diagnostics: list[Diagnostic]) -> list[Diagnostic]:
    """If there are too many, each rule keeps as many as any other, so that none is crowded out."""
    seen: Counter[str] = Counter()
    turns = []
    for index, each in enumerate(diagnostics):
        seen[each.rule] += 1
        turns.append((seen[each.rule], index))
    return [diagnostics[index] for index in sorted(n for _, n in sorted(turns)[:MOST_FINDINGS])]


def _left_out(report: Report, listed: int, with_whole: int) -> Iterator[str]:
    if report.hidden:
        yield (
            f"Left out: {plural(report.hidden, 'finding')} beyond the cap for each file and rule. "
            "The totals count them."
        )
    if beyond := len(report.diagnostics) - listed:
        yield (
            f"Left out: {plural(beyond, 'finding')} of the most frequent rules, since a page holds "
            f"{MOST_FINDINGS:,}. The totals count them. To see them, check fewer files or rules."
        )
    if with_whole < listed:
        yield (
            f"Left out: the drawing of the whole sentence after finding {with_whole:,}. "
            "The part around each fault is drawn."
        )


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
