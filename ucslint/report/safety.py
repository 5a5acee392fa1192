"""Escaping text, so that a CI system that shows it does not read it as a command."""

import re

from ucslint.wording import visible

_COMMAND_AT_START = re.compile(r"(?m)^(\s*)::")


def plain(text: str) -> str:
    """Text without anything that a terminal or a CI runner would read as a command."""
    return inert(visible(text))


def inert(text: str) -> str:
    """Escape what GitHub's runner takes for a command: `::` that starts a line, and `##[`."""
    text = without_old_commands(text)
    return _COMMAND_AT_START.sub(r"\1\\::", text) if "::" in text else text


def without_old_commands(text: str) -> str:
    return text.replace("##[", "##\\[")


def markdown(text: str) -> str:
    """Text for a cell of a Markdown table. As code, it cannot become a link or a mention."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    # A table is cut into cells before code is recognised.
    cell = text.replace("|", "\N{BROKEN BAR}")
    return f"{fence} {cell} {fence}"
