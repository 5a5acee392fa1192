"""Undoing what a script or a spreadsheet has done to each line, to see what the file was."""

import re

_SAMPLE = 10_000
# Each pattern with its replacement, in this order.
_STEPS = (
    (r"\x1b\[[0-9;]*m", ""),  # colours
    (r"(?m)^(?:[\w./-]+:(?=\S)|[+\t]|(?:#|%%|;;|//) )", ""),  # by grep, diff or an editor
    (r"""(?m)^b?(['"])(.*)\1$""", r"\2"),  # a quoted line, or Python's repr of it
    (r"""(?m)^\[['"]|['"]\]$""", ""),  # Python's repr of a list of fields
    (r"""['"], ['"]|"?\t"?|\\t""", "\t"),
    (r"\\n", "\n"),
    (r" ?\t[ \t]*", "\t"),
)
_SEPARATORS = ";,|"


def unwrapped(head: str) -> str:
    text = head[:_SAMPLE]
    for pattern, replacement in _STEPS:
        text = re.sub(pattern, replacement, text)
    separator = max(_SEPARATORS, key=text.count)
    is_table = "\t" not in text and text.count(separator) > 2 * text.count("\n")
    return text.replace(separator, "\t") if is_table else text
