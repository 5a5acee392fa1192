"""Reading a file of ours that something else has overwritten, only to say what that is."""

from collections.abc import Iterator

from ucslint.formats.catalog import FORMATS
from ucslint.formats.content import Content
from ucslint.formats.reading import Records, Request
from ucslint.source import damage
from ucslint.source.source import Source


def read(source: Source, request: Request) -> Iterator[object]:
    what = Content(source, thorough=True).other_than(FORMATS[request.format])
    source.stop(damage.replaced(what or "something else", request.format))
    yield Records(0)
