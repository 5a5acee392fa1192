"""Time the language server from a keystroke to its diagnostics. See docs/performance.md."""

import statistics
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

from tests.server.client import Editor


def seconds_after_keystroke(path, options, runs):
    """The median. A bracket in the middle of the file is deleted and typed again, in turn."""
    whole = path.read_text(encoding="utf-8")
    middle = whole.index(")", len(whole) // 2)
    broken = whole[:middle] + whole[middle + 1 :]
    samples = []
    with Editor(*options, folder=path.parent) as editor:
        on_opening = editor.open(path.name, whole)
        for text in [broken, whole] * runs:
            start = time.perf_counter()
            found = editor.change(path.name, text)
            samples.append(time.perf_counter() - start)
            if (found == on_opening) != (text is whole):
                sys.exit(f"the diagnostics do not follow the text of {path}")
    return statistics.median(samples)
