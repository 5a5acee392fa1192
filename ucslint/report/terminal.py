"""A rich console that prints text as it is."""

import re
from itertools import accumulate
from typing import TextIO

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

STYLES = {"error": "bold red", "warning": "bold yellow", "note": "bold cyan"}
USUAL = "bold green"

_WIDTH_OF_A_PIPE = 120
_MEASURER = Console(color_system=None)


def console_for(out: TextIO) -> Console:
    """Colour only on a terminal, and not there under NO_COLOR."""
    console = Console(file=out, markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        console.width = _WIDTH_OF_A_PIPE
    elif console.no_color:
        console = Console(file=out, markup=False, emoji=False, highlight=False, color_system=None)
    return console


def wrapped(text: Text, width: int) -> list[Text]:
    """Lines that are broken between words."""
    lines = [text] if text.cell_len <= width else _broken(text, width)
    for line in lines:
        line.rstrip()
    return lines


def _broken(text: Text, width: int) -> list[Text]:
    """Rich measures each word, which is slow, and needless where each character fills one cell."""
    if width > 0 and text.plain.isprintable():
        lines = re.findall(rf".{{0,{width - 1}}}[^ ](?: +|$)", text.plain)
        ends = list(accumulate(map(len, lines), initial=0))
        if ends[-1] == len(text) and all(cell_len(line) == len(line) for line in lines):
            return list(text.divide(ends[1:-1]))
    return list(text.wrap(_MEASURER, width))
