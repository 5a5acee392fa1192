"""Reading an export file: the preamble here, the sentences in parts."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from ucslint.formats.export.outside import OutsideLines
from ucslint.formats.export.rows import Preamble, count_widths, usual_width
from ucslint.formats.export.sentences import read_run
from ucslint.formats.reading import Part, Request
from ucslint.formats.runs import whole_records, with_sample
from ucslint.source.lines import Block
from ucslint.source.source import Source

_BEFORE_BOS = re.compile(rb"\n(?=#BOS\s)")
_AT_BOS = re.compile(rb"^#BOS\s", re.M)
_CLOSED = re.compile(rb"\n#EOS\s")


def read(source: Source, request: Request) -> Iterator[object]:
    source.may_end_in_blank_line = True
    runs = whole_records(source, _BEFORE_BOS, _CLOSED)
    if (first := next(runs, None)) is None:
        return
    start = match.start() if (match := _AT_BOS.search(first.data)) else len(first.data)
    lines = first.data[:start].decode().split("\n")[:-1]
    outside = OutsideLines()
    yield from outside.read(lines, 1)
    sample, runs = with_sample(chain([Block(1 + len(lines), first.data[start:])], runs))
    stated = int(outside.version.version) + 2 if outside.version else None
    counts = count_widths(sample)
    width = usual_width(counts, stated)
    if outside.version:
        yield replace(outside.version, usual=width - 2)
    preamble = Preamble(width, counts[width] > 0, outside.tables)
    for run in runs:
        if run.data:
            yield Part(read_run, (run, preamble))
