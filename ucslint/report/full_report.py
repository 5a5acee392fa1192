"""The findings of the full report, and the totals and advice that end a long one."""

from typing import TextIO

from rich.console import Console
from rich.text import Text

from ucslint.findings.results import Report
from ucslint.findings.views import ArcView, TreeView
from ucslint.report import Options
from ucslint.report.advice import next_steps
from ucslint.report.diagnostic import render
from ucslint.report.order import surest_first
from ucslint.report.repeats import Repeats, with_repeats_counted
from ucslint.report.safety import plain
from ucslint.report.statistics import write_totals
from ucslint.report.terminal import STYLES, console_for
from ucslint.report.totals import by_rule

_LONG = 20


def write_findings(report: Report, out: TextIO, options: Options) -> None:
    console = console_for(out)
    diagnostics = surest_first(report.diagnostics)
    width, ascii_only, wrap = console.width, console.options.ascii_only, console.is_terminal
    has_repeats = False
    for each in diagnostics if options.in_full else with_repeats_counted(diagnostics):
        if isinstance(each, Repeats):
            text, has_repeats = _repeats(each), True
        else:
            text = render(each, width, draw=options.draw, ascii_only=ascii_only, wrap=wrap)
        _write(text, console, out)
    if has_repeats or len(diagnostics) + report.hidden >= _LONG:
        if options.totals:
            write_totals("Rule", by_rule(report), out)
        if options.advice:
            _write(_advice(report, options, has_repeats), console, out)


def _repeats(repeats: Repeats) -> Text:
    first = repeats.rest[0]
    return Text.assemble(
        (f"{first.severity}[{first.rule}]", STYLES[first.severity]),
        (f": {repeats.extent}\n", "bold"),
        (" --> ", "bold blue"),
        plain(repeats.places),
    )


def _advice(report: Report, options: Options, has_repeats: bool) -> Text:
    steps = next_steps(report, options.registry)
    if has_repeats:
        steps.append(("--max-per-rule 0", "shows those that were only counted"))
    views = (each._detail.view for each in report.diagnostics)
    if not options.draw and any(isinstance(view, TreeView | ArcView) for view in views):
        steps.append(("--draw", "draws each sentence around its fault"))
    count = sum(each.suggestion is not None for each in report.diagnostics)
    with_suggestions = f"; its key f applies a suggestion ({count:,} here)" if count else ""
    steps.append(("--interactive", f"goes through them one by one{with_suggestions}"))
    steps.append(("--output-format html", "makes a page to pass on"))
    size = max(len(what) for what, _ in steps)
    lines = (Text.assemble("  ", (what.ljust(size), "bold"), f"  {does}") for what, does in steps)
    return Text("\n").join([Text("Next:"), *lines])


def _write(text: Text, console: Console, out: TextIO) -> None:
    if console.color_system is None:
        out.write(text.plain + "\n\n")
    else:
        with console.capture() as capture:
            console.print(text, soft_wrap=True)
        out.write(capture.get() + "\n")
