"""Reading CoNLL-X and CoNLL-U."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from ucslint.formats.dependency.lines import layout_of
from ucslint.formats.dependency.sentences import read_run
from ucslint.formats.reading import Part, Request
from ucslint.formats.runs import whole_records, with_sample
from ucslint.source.source import Source

# Not where the blank lines may be inside a sentence: after a comment or a range, or before a
# token 2 or higher or the rest of a row.
_BOUNDARY = re.compile(
    rb"(?m)^(?!#|[0-9]+-)[ \t]*+\S.*+\n(?:[ \t]*+\n)++(?=[^\n2-9])(?!1[0-9.]|0[0-9]| *\t)"
)
_SPACING = re.compile(r"[\t|]SpaceAfter=No")
_ENHANCED_ROOT = re.compile(r"\t0:root[\t|]")


def read(source: Source, request: Request) -> Iterator[object]:
    sample, runs = with_sample(whole_records(source, _BOUNDARY))
    top = "\n".join(sample)
    layout = layout_of(sample, request.format)._replace(
        marks_spacing=bool(_SPACING.search(top)), has_enhanced=bool(_ENHANCED_ROOT.search(top))
    )
    for run, following in pairwise(chain(runs, [None])):
        text = source.text(request.format, has_unread=False) if following is None else None
        is_unclosed = text is not None and not text.trailing_blank
        yield Part(read_run, (run, request.format, layout, is_unclosed))
    source.may_end_in_blank_line = True
