"""The closing line: what was checked, found, skipped and hidden."""

import os
from collections import Counter
from typing import TextIO

from ucslint.findings.results import Report
from ucslint.wording import listing, plural


def closing_line(report: Report) -> str:
    files = Counter[str](file.status for file in report.files)
    checked = [file for file in report.files if file.status == "checked"]
    scope = f"Checked {plural(len(checked), 'file')}"
    asides = [plural(sum(file.records for file in checked), "record")] if checked else []
    if partial := sum(not file.complete for file in checked):
        asides.append(f"{plural(partial, 'file')} only in part")
    if asides:
        scope += f" ({'; '.join(asides)})"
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
    sentences = [f"{scope}: {listing(found) or 'no errors or warnings'}."]
    if alike := sum(file._looks_like_corpus for file in report.files):
        looks = "looks" if alike == 1 else "look"
        sentences.append(
            f"{plural(alike, 'skipped file')} {looks} like corpus data (--statistics lists why)."
        )
    if report.hidden:
        sentences.append(f"{report.hidden:,} hidden by the cap (--max-per-rule 0 shows all).")
    if any(each._detail.extent > 1 for each in report.diagnostics):
        sentences.append("Like findings are said once (--unfold lists each place).")
    if report.notes:
        listed = any(each.severity == "note" for each in report.diagnostics)
        sentences.append(
            f"{plural(report.notes, 'note')}{'' if listed else ' hidden (--notes shows them)'}."
        )
    if report.baselined:
        sentences.append(f"{plural(report.baselined, 'known finding')} excused by the baseline.")
    if report.mended:
        sentences.append(
            f"{plural(report.mended, 'baseline entry', 'baseline entries')} mended "
            "(--write-baseline drops them)."
        )
    return " ".join(sentences)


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
