"""The closing line: what was checked, found, skipped and hidden."""

import os
from collections import Counter
from collections.abc import Iterator
from typing import TextIO

from ucslint.findings.results import ANNOTATION, Report
from ucslint.wording import listing, plural


def closing_line(report: Report) -> str:
    files = Counter[str](file.status for file in report.files)
    checked = [file for file in report.files if file.status == "checked"]
    scope = f"Checked {plural(len(checked), 'changed file' if report._since else 'file')}"
    details = [plural(sum(file.records for file in checked), "record")] if checked else []
    if partial := sum(not file.complete for file in checked):
        details.append(f"{plural(partial, 'file')} only in part")
    if details:
        scope += f" ({'; '.join(details)})"
    scope += "".join(
        f", {word} {files[status]:,}"
        for status, word in (("skipped", "skipped"), ("failed", "failed on"))
        if files[status]
    )
    found = [
        plural(count, kind)
        for count, kind in ((report.errors, "error"), (report.warnings, "warning"))
        if count
    ]
    nothing = "no new errors or warnings" if report._since else "no errors or warnings"
    sentences = [f"{scope}: {listing(found) or nothing}."]
    if suspects := sum(file._looks_like_corpus for file in report.files):
        looks = "looks" if suspects == 1 else "look"
        sentences.append(
            f"{plural(suspects, 'skipped file')} {looks} like corpus data (--statistics lists why)."
        )
    if report.hidden:
        sentences.append(f"{report.hidden:,} hidden by the cap (--max-per-rule 0 shows all).")
    if any(each._detail.extent > 1 for each in report.diagnostics):
        sentences.append("Similar findings are shown once (--unfold lists each place).")
    differences = sum(file.totals.get((ANNOTATION, "note"), 0) for file in report.files)
    if differences:
        sentences.append(f"{plural(differences, 'difference')} in the annotation.")
    if notes := report.notes - differences:
        listed = any(e.severity == "note" and e.rule != ANNOTATION for e in report.diagnostics)
        sentences.append(
            f"{plural(notes, 'note')}{'' if listed else ' hidden (--notes shows them)'}."
        )
    return " ".join([*sentences, *_known(report)])


def _known(report: Report) -> Iterator[str]:
    if report._since:
        if report.baselined or report.mended:
            older = plural(report.baselined, "older finding")
            yield f"{older} left out; the change mended {report.mended:,}."
        return
    if report.baselined:
        yield f"{plural(report.baselined, 'known finding')} excused by the baseline."
    if report.mended:
        entries = plural(report.mended, "baseline entry", "baseline entries")
        yield f"{entries} mended (--write-baseline drops them)."


def fitted(line: str, out: TextIO) -> str:
    """A terminal would break a long line in the middle of a word. A pipe gets it whole."""
    try:
        width = os.get_terminal_size(out.fileno()).columns
    except (OSError, ValueError):
        return line
    if not 0 < width < len(line):
        return line
    from textwrap import fill

    return fill(line, width, break_long_words=False, break_on_hyphens=False)
