"""From a format's declaration to its reader."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from types import ModuleType

from ucslint.formats.reading import Request
from ucslint.model.formats import OURS, Format
from ucslint.source.source import Source

FORMATS = {format.name: format for format in OURS}


def read(format: Format, source: Source, request: Request) -> Iterator[object]:
    events: Iterator[object] = _reader(format.reader).read(source, request)
    return events


@cache
def _reader(name: str) -> ModuleType:
    return import_module(f"ucslint.formats.{name}")
