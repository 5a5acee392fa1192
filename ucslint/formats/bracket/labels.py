"""Reading labels that do not touch their bracket: `( NP`, and CorpusSearch's numbered `(2 NP`.

The bracket is moved up to the label, so that each label and word keeps its line and column.
"""

import re
from collections.abc import Iterator
from typing import Literal

from ucslint.findings.finding import Span
from ucslint.formats.places import Places
from ucslint.model.trees.brackets import DetachedLabels
from ucslint.model.trees.tree import MOVED

LabelNotation = Literal["spaced", "numbered"]

# A bracket, and what stands between it and its label. An outermost one may have no label.
_BEFORE_LABEL = {
    "spaced": re.compile(rb"\([ \t]++(?=[^\s()])"),
    "numbered": re.compile(rb"\([0-9]++(?: (?=[^\s()]++\s*+[^\s)])|(?=\s++\())"),
}


def with_plain_labels(data: bytes, notation: LabelNotation | None) -> bytes:
    if notation is None:
        return data
    return _BEFORE_LABEL[notation].sub(lambda found: b"(".rjust(len(found[0]), MOVED), data)


def detached_labels(record: bytes, line: int, notation: LabelNotation) -> DetachedLabels:
    pattern = _BEFORE_LABEL[notation]

    def spans() -> Iterator[Span]:
        places, offset, seen = Places(record.decode(), line), 0, 0
        for found in pattern.finditer(record):
            offset, seen = offset + len(record[seen : found.start()].decode()), found.start()
            yield places.span(offset, len(found[0].rstrip()))

    return DetachedLabels(notation == "numbered", len(pattern.findall(record)), spans)
